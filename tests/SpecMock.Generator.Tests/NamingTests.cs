using SpecMock.OpenApi;
using SpecMock.Reading;

namespace SpecMock.Generator.Tests;

public class NamingTests
{
    [Theory]
    [InlineData("GET /users, GET /users/{id}", "Users.Get(), Users.Get(id)")]
    [InlineData("POST /v1/users/{id}/api-keys", "Users.ApiKeys.Post(id)")]
    [InlineData("GET /api/v2/users, GET /health", "Users.Get(), Health.Get()")]
    [InlineData("GET /v1/users, GET /v2/users", "V1.Users.Get(), V2.Users.Get()")]
    [InlineData(
        "GET /issues/comments/{comment_id}, GET /issues/{number}/comments",
        "Issues.Comments.GetByCommentId(commentId), Issues.Comments.GetByNumber(number)"
    )]
    [InlineData("GET /r/{repo}/a/b/{x}, GET /r/{repo}/a/{y}/b", "R.A.B.GetByX(repo, x), R.A.B.GetByY(repo, y)")]
    [InlineData("GET /, GET /users, GET /users/", "Get(), Users.Get(), Users.GetWithSlash()")]
    [InlineData("GET /files/{id}, GET /files/{id}.pdf", "Files.Get(id), Files.GetPdf(id)")]
    [InlineData("POST /jobs/{name}:cancel, GET /people({id})/photo", "Jobs.Cancel.Post(name), People.Photo.Get(id)")]
    [InlineData("GET /lost-items, GET /lost_items", "LostItems.Get(), LostUnderscoreItems.Get()")]
    [InlineData("GET /2fa/{class}/{ID}", "_2fa.Get(@class, id)")]
    public void Routes_are_named_from_method_and_path(string operations, string calls) =>
        Assert.Equal(calls, string.Join(", ", Calls(operations, prefix: null)));

    [Theory]
    [InlineData("/rest/latest", "Users.Get()")]
    [InlineData("/", "Rest.Latest.Users.Get()")]
    public void A_path_prefix_replaces_the_default(string prefix, string call) =>
        Assert.Equal([call], Calls("GET /rest/latest/users", prefix));

    [Theory]
    [InlineData("petstore-v3.yaml", null, "Tests.PetstoreV3Mock")]
    [InlineData("OpenAPI.YAML", null, "Tests.TideTablesMock")]
    [InlineData("swagger.yml", null, "Tests.TideTablesMock")]
    [InlineData("swagger.yml", "MockName=GitHub", "Tests.GitHubMock")]
    [InlineData("shop.yaml", "MockName=", "Tests.ShopMock")]
    [InlineData("shop.yaml", "MockNamespace=My-Co.event.Fakes", "My_Co.event.Fakes.ShopMock")]
    public void The_mock_is_named_by_metadata_file_or_title(string file, string? metadata, string expected)
    {
        var project = new TestProject().WithFile(
            file,
            "openapi: 3.1.0\ninfo: {title: Tide tables}\npaths: {}",
            metadata is null ? [] : [metadata]
        );

        Assert.Equal(expected, new Compiled(project).NewMock().GetType().FullName);
    }

    [Fact]
    public void Filters_leave_only_the_kept_operations_and_what_they_reach()
    {
        var compiled = new Compiled(
            new TestProject().WithFileFromDisk(
                Repository.PathOf("specs/shop.yaml"),
                "MockInclude=/users/**, /orders/**",
                "MockExclude=/users,/users/*"
            )
        );

        Assert.Equal(["GET /orders/{id}"], compiled.NewMock().Operations().Select(operation => operation.ToString()));
        Assert.Equal(["Order", "OrderLinesItem", "Problem"], compiled.Models.Select(model => model.Name).Order());
    }

    [Fact]
    public void A_new_operation_that_shares_components_renames_nothing()
    {
        var before = File.ReadAllText(Repository.PathOf("specs/frameworks.yaml"));
        var after = before.Replace(
            "paths:\n",
            """
            paths:
              /aaa:
                get:
                  parameters: [{$ref: '#/components/parameters/Sort'}]
                  responses: {400: {$ref: '#/components/responses/Failure'}}

            """
        );

        Assert.ProperSubset(Names(after), Names(before));

        static HashSet<string> Names(string document) => [.. Surface.Names(new TestProject().WithFile("frameworks.yaml", document))];
    }

    [Fact]
    public void An_internal_mock_exports_nothing() =>
        Assert.Empty(
            new Compiled(new TestProject().WithFileFromDisk(Repository.PathOf("specs/studio.yaml"), "MockAccessibility=Internal"))
                .Assembly
                .ExportedTypes
        );

    [Fact]
    public Task A_path_can_share_its_name_with_a_method() =>
        Compiled.RunAsync(
            new TestProject().WithFile(
                "shop.yaml",
                Document(
                    "POST /verify, POST /dispose, GET /, GET /get, DELETE /users/{id}, POST /users/delete, GET /shop-mock, GET /to-string"
                )
            ),
            "",
            """
            using var api = new ShopMock();
            api.Verify.Post().Reply(201).Expect(Called.Once);
            api.Dispose.Post().Reply();
            api.Get().Reply();
            api.Get.Get().Reply();
            api.Users.Delete("1").Reply(202);
            api.Users.Delete.Post().Reply(203);
            using var http = api.CreateClient();
            Check((int)(await http.PostAsync("verify", null)).StatusCode == 201);
            Check((int)(await http.DeleteAsync("users/1")).StatusCode == 202);
            Check((int)(await http.PostAsync("users/delete", null)).StatusCode == 203);
            api.Verify();
            """
        );

    [Fact]
    public Task A_template_may_repeat_a_name_or_hold_a_query() =>
        Compiled.RunAsync(
            new TestProject().WithFile(
                "shop.yaml",
                Document("GET /a/{id}/b/{id}, GET /files?action=copy, GET /files?action=move")
                    + "  '/export?file={name}': {get: {parameters: [{name: name, in: path, required: true, schema: {type: integer}}]}}"
            ),
            "",
            """
            using var api = new ShopMock();
            api.A.B.Get("1", "2").Reply(201);
            api.Export.Get().WithQuery(file: 7).Reply(202);
            api.Files.GetActionCopy().Reply(203);
            api.Files.GetActionMove().Reply(204);
            using var http = api.CreateClient();
            Check((int)(await http.GetAsync("a/1/b/2")).StatusCode == 201);
            Check((int)(await http.GetAsync("export?file=7")).StatusCode == 202);
            Check((int)(await http.GetAsync("files?action=copy")).StatusCode == 203);
            Check((int)(await http.GetAsync("files?x=1&action=move")).StatusCode == 204);
            """
        );

    [Fact]
    public void Every_public_type_of_the_engine_starts_with_Mock_or_is_a_name_that_models_avoid()
    {
        // The list of names cannot grow, since that would rename a user's model.
        var types = typeof(HttpMock).Assembly.ExportedTypes.Where(type =>
            type is { Namespace: "SpecMock", IsGenericType: false, IsNested: false }
        );
        var others = types.Select(type => type.Name).Where(name => !name.StartsWith("Mock", StringComparison.Ordinal));

        Assert.All(others, name => Assert.Equal(name + "Model", ClashingNames.Avoid(name)));
    }

    private static string Document(string operations) =>
        "openapi: 3.1.0\npaths:\n"
        + string.Concat(
            operations
                .Split(", ")
                .Select(operation => operation.Split(' '))
                .GroupBy(parts => parts[1])
                .Select(path => $"  '{path.Key}': {{{string.Join(", ", path.Select(parts => parts[0].ToLowerInvariant() + ": {}"))}}}\n")
        );

    private static IEnumerable<string> Calls(string operations, string? prefix)
    {
        var contract = DocumentReader.Read(Path.GetFullPath("/shop.yaml"), _ => Document(operations), new ReadOptions(), default).Contract!;
        var routes = new RouteTree(contract, "ShopMock", prefix).Routes;
        return operations.Split(", ").Select(operation => routes.Single(route => route.Operation.ToString() == operation).Call);
    }
}
