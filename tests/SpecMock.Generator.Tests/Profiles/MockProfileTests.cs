namespace SpecMock.Generator.Tests;

public sealed class MockProfileTests
{
    [Theory]
    [InlineData("Orders", "", false)]
    [InlineData("Orders", "AspNetCore", true)]
    [InlineData("Orders", "aspnetcore", true)]
    [InlineData("Orders | v1", "", true)]
    [InlineData("Orders | v1", "Standard", false)]
    public async Task The_item_overrides_what_the_document_shows(string title, string profile, bool ignoresCase)
    {
        using var mock = new Compiled(Project(title, profile)).NewMock();
        using var http = mock.CreateClient();
        mock.ReplyWithExamples();

        var error = await Record.ExceptionAsync(() => http.GetAsync("api/orders"));

        if (ignoresCase)
        {
            Assert.Null(error);
        }
        else
        {
            Assert.Contains("MockProfile=\"AspNetCore\"", Assert.IsType<UnmatchedRequestException>(error).Message);
        }
    }

    [Fact]
    public void An_unknown_profile_is_an_error_that_lists_the_known_ones()
    {
        var error = Assert.Single(Project("Orders", "Rails").Generate().Diagnostics);

        Assert.Equal("SPM012", error.Id);
        Assert.Contains("MockProfile must be AspNetCore or Standard, but is 'Rails'.", error.GetMessage(null));
    }

    [Theory]
    [InlineData("microsoft.json")]
    [InlineData("swashbuckle.json")]
    [InlineData("nswag.json")]
    public void A_profile_changes_no_generated_name_or_type(string document)
    {
        var path = Repository.PathOf("tests/SpecMock.AspNetCore.Tests/Documents/" + document);

        var standard = Surface.Of(new TestProject().WithFileFromDisk(path, "MockProfile=Standard"));
        var aspNetCore = Surface.Of(new TestProject().WithFileFromDisk(path, "MockProfile=AspNetCore"));

        Assert.Contains("Models.Shipment :", standard);
        Assert.Equal(standard, aspNetCore);
    }

    private static TestProject Project(string title, string profile) =>
        new TestProject().WithFile(
            "orders.yaml",
            $$"""
            openapi: 3.1.0
            info: {title: '{{title}}'}
            paths:
              /api/Orders:
                get:
                  responses:
                    '204': {description: None.}
            """,
            "MockProfile=" + profile
        );
}
