namespace SpecMock.Tests.Docs;

public sealed class CrudSampleTests
{
    [Fact]
    public async Task The_sample_keeps_its_users_and_refuses_changes_by_a_customer()
    {
        var run = await Command.RunAsync("dotnet", AppContext.BaseDirectory, ["Crud.dll"]);

        Assert.Equal(
            """
            Admin creates: 201 {"id":2,"name":"Ada"}
            Customer creates: 403 {"title":"Only an admin may change users"}
            Admin renames: 200 {"id":2,"name":"Ada L."}
            Customer deletes: 403 {"title":"Only an admin may change users"}
            Customer lists: 200 [{"id":1,"name":"Grace"},{"id":2,"name":"Ada L."}]
            Admin deletes: 204
            Customer reads: 404 {"title":"Not Found","detail":"/users has no item '1'."}
            Left: Ada L.
            """,
            run.Succeeded().TrimEnd()
        );
    }
}
