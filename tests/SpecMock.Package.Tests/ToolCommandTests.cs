namespace SpecMock.Package.Tests;

[Collection(nameof(Packages))]
public sealed class ToolCommandTests(Packages packages)
{
    private readonly UserProject project = new UserProject(packages, "tool-" + Guid.NewGuid().ToString("N")).CopySpec("shop.yaml");

    [Fact]
    public async Task The_help_texts_are_as_recorded()
    {
        var texts = new List<string>();
        foreach (var command in new[] { "--help", "serve --help", "record --help", "check --help", "routes --help" })
        {
            texts.Add($"$ specmock {command}\n{(await RunAsync(command)).Succeeded().TrimEnd()}\n");
        }

        var recorded = Repository.PathOf("tests/SpecMock.Package.Tests/ToolHelp.txt");
        var actual = string.Join('\n', texts);
        if ((await File.ReadAllTextAsync(recorded)).ReplaceLineEndings("\n") != actual)
        {
            await File.WriteAllTextAsync(Path.ChangeExtension(recorded, "received.txt"), actual);
            Assert.Fail("The help has changed. If that is meant, replace ToolHelp.txt with ToolHelp.received.txt.");
        }
    }

    [Fact]
    public async Task Routes_lists_each_operation_beside_its_call() =>
        Assert.Contains("GET     /users/{id}   api.Users.Get(id)\n", (await RunAsync("routes shop.yaml")).Succeeded());

    [Fact]
    public async Task Check_prints_every_problem_with_its_place()
    {
        Assert.Equal(
            "The profile is Standard, since the document bears the marks of no known framework.\n"
                + "0 errors and 0 warnings in 6 operations.\n",
            (await RunAsync("check shop.yaml")).Succeeded()
        );
        project
            .Write("mappings/a.json", "{\"request\": {\"method\": \"GET\", \"url\": \"/users/1\"},\n \"response\": {\"status\": 500}}")
            .Write("mappings/b.json", """{"prority": 1}""");

        var result = await RunAsync("check shop.yaml --mappings .");

        Assert.Equal(1, result.ExitCode);
        Assert.Matches(@"a\.json\(2,25\): error: .*status.*\n.*b\.json\(1,13\): error: .*'priority'.*\n2 errors", result.Output);
    }

    [Theory]
    [InlineData("serve missing.yaml", 1, "specmock: The file missing.yaml does not exist.")]
    [InlineData("serve shop.yaml --mappings missing --port 0", 1, "missing does not exist.")]
    [InlineData("check broken.yaml", 1, "broken.yaml(2,")]
    [InlineData("serve --port 70000", 2, "--port must be a whole number from 0 to 65535")]
    [InlineData("serve --wacth", 2, "There is no option '--wacth'")]
    [InlineData("serve --cors-origin localhost:5173", 2, "is not an origin")]
    [InlineData("check", 2, "Name a document, a folder with --mappings, or both.")]
    [InlineData("check shop.yaml --profile Spring", 2, "--profile: The profile must be ")]
    [InlineData("serve shop.yaml --waive requird", 2, "'requird' is no rule that can be waived. Did you mean 'required'?")]
    [InlineData("record --target http://127.0.0.1:1 --waive status:/a", 2, "its waiver takes no place")]
    [InlineData("record --target example", 2, "must be an http or https URL")]
    public async Task A_mistake_gets_a_plain_message(string command, int exitCode, string message)
    {
        project.Write("broken.yaml", "openapi: 3.0.3\npaths: [");
        var result = await RunAsync(command);

        Assert.Contains(message, result.Output);
        Assert.DoesNotContain("Exception", result.Output);
        Assert.Equal(exitCode, result.ExitCode);
    }

    private Task<Command> RunAsync(string command) => ToolProcess.RunAsync(packages, project.Folder, command.Split(' '));
}
