namespace SpecMock.OpenApi.Tests;

public sealed class FilterTests
{
    private const string Document = """
        openapi: 3.1.0
        paths:
          /users: {get: {}}
          /users/{id}: {get: {}}
          /users/{id}/keys: {get: {}}
          /usersettings: {get: {}}
        components: {schemas: {A: {}}}
        """;

    [Theory]
    [InlineData("/users/**", null, "/users /users/{id} /users/{id}/keys")]
    [InlineData("/users/*", null, "/users/{id}")]
    [InlineData("/users*", null, "/users /usersettings")]
    [InlineData("**/keys, users", null, "/users /users/{id}/keys")]
    [InlineData("/users/**/keys", null, "/users/{id}/keys")]
    [InlineData("/users/**,/users", "/users/{id}", "/users /users/{id}/keys")]
    [InlineData("", "/users/**", "/usersettings")]
    public void Globs_choose_the_paths(string include, string? exclude, string paths)
    {
        var contract = ReadFiles(new ReadOptions { Include = include, Exclude = exclude }, ("api.yaml", Document)).Clean();

        Assert.Equal(paths.Split(' '), contract.Operations.Select(operation => operation.Path));
        Assert.Empty(contract.Components);
    }

    [Fact]
    public void A_glob_that_matches_nothing_is_a_warning() =>
        ReadFiles(new ReadOptions { Exclude = "/user/**" }, ("api.yaml", Document))
            .Reports(ProblemKind.UnusedFilter, 2, 1, "'/user/**' in MockExclude");

    [Fact]
    public void Flaws_that_kept_operations_do_not_reach_are_quiet()
    {
        const string Flawed = """
            openapi: 3.1.0
            paths: {/a: {get: {}}, /b: {$ref: missing.yaml}}
            components: {schemas: {A: {type: strnig}, B: {$ref: 'https://example.test/b'}}}
            """;

        Assert.Single(ReadFiles(new ReadOptions { Include = "/a" }, ("api.yaml", Flawed)).Clean().Operations);
    }
}
