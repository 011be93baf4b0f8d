using Octokit;
using Octokit.Internal;

namespace SpecMock.Vendors.Tests;

public sealed class OctokitTests : IDisposable
{
    private static readonly Dictionary<string, Func<GitHubClient, Task<object>>> Calls = new()
    {
        ["create an issue"] = async client => (await client.Issue.Create("ada", "engine", new NewIssue("Crash"))).Title,
        ["read an issue"] = async client => (await client.Issue.Get("ada", "engine", 7)).Labels[0].Name,
        ["update an issue"] = async client =>
            (await client.Issue.Update("ada", "engine", 7, new IssueUpdate { State = ItemState.Closed })).Title,
        ["page through issues"] = async client => await client.Issue.GetAllForRepository("ada", "engine"),
        ["comment"] = async client => (await client.Issue.Comment.Create("ada", "engine", 7, "Seen")).Body,
        ["page through labels"] = async client => await client.Issue.Labels.GetAllForRepository("ada", "engine"),
        ["read a file in a folder"] = async client =>
            (await client.Repository.Content.GetAllContents("ada", "engine", "docs/notes/a.md"))[0].Content,
        ["create a file"] = async client =>
            (await client.Repository.Content.CreateFile("ada", "engine", "docs/a.md", new CreateFileRequest("Add", "text"))).Commit.Sha,
        ["read the readme"] = async client => (await client.Repository.Content.GetReadme("ada", "engine")).Content,
        ["get a user"] = async client => (await client.User.Get("ada")).Login,
        ["get the current user"] = async client => (await client.User.Current()).Login,
        ["get a repository"] = async client => (await client.Repository.Get("ada", "engine")).FullName,
        ["page through repositories"] = async client => await client.Repository.GetAllForUser("ada"),
        ["page through branches"] = async client => await client.Repository.Branch.GetAll("ada", "engine"),
        ["page through commits"] = async client => await client.Repository.Commit.GetAll("ada", "engine"),
        ["open a pull request"] = async client =>
            (await client.PullRequest.Create("ada", "engine", new NewPullRequest("Fix", "fix", "main"))).Title,
        ["page through pull requests"] = async client => await client.PullRequest.GetAllForRepository("ada", "engine"),
        ["get the latest release"] = async client => (await client.Repository.Release.GetLatest("ada", "engine")).TagName,
        ["search"] = async client => (await client.Search.SearchRepo(new SearchRepositoriesRequest("engine"))).Items,
    };

    private readonly HttpMock api = VendorMock.OfPackage("@octokit/openapi/generated/api.github.com.json");

    public static TheoryData<string> CallNames => [.. Calls.Keys];

    public void Dispose() => api.Dispose();

    [Theory]
    [MemberData(nameof(CallNames))]
    public Task An_ordinary_call_works(string call) => api.AssertWorks(Calls[call](Connect()));

    [Fact]
    public async Task A_route_that_the_document_lacks_needs_a_stub()
    {
        var client = Connect();
        await Assert.ThrowsAsync<UnmatchedRequestException>(() => client.Git.Reference.Get("ada", "engine", "heads/main"));

        // begin-snippet: sdk-undocumented
        api.OnGet("/repos/ada/engine/git/refs/heads/main").OffSpec().Reply(200, new { @ref = "refs/heads/main" });
        // end-snippet

        Assert.Equal("refs/heads/main", (await client.Git.Reference.Get("ada", "engine", "heads/main")).Ref);
    }

    private GitHubClient Connect()
    {
        // begin-snippet: sdk-octokit
        api.Waive("mediaType");
        var client = new GitHubClient(new Connection(new ProductHeaderValue("tests"), new HttpClientAdapter(api.CreateHandler)));
        // end-snippet
        return client;
    }
}
