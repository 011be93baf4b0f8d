using SpecMock.Generator;

namespace SpecMock.Cli;

internal static class RoutesCommand
{
    // One very long path must not push every call off the screen.
    private const int MaxColumnWidth = 60;

    public static Command Create()
    {
        var document = Arguments.Document(isRequired: true);
        var prefix = new Option<string>("--path-prefix")
        {
            HelpName = "path",
            Description = "The project's MockPathPrefix: the part of paths left out of names.",
        };
        var include = new Option<string>("--include") { HelpName = "globs", Description = "The project's MockInclude: the paths to keep." };
        var exclude = new Option<string>("--exclude")
        {
            HelpName = "globs",
            Description = "The project's MockExclude: the paths to leave out.",
        };
        var overlays = Arguments.Overlays();
        var command = new Command("routes", "List each operation beside the C# call that stubs it.")
        {
            document,
            prefix,
            include,
            exclude,
            overlays,
        };
        var fake = new FakeArguments("List the resources that serve --stateful and ReplyWithState() infer, in place of the calls.");
        fake.AddTo(command, document, holdsItems: false);
        command.SetAction(given =>
        {
            var path = given.GetRequiredValue(document)!;
            var options = new ReadOptions
            {
                Include = given.GetValue(include),
                Exclude = given.GetValue(exclude),
                Overlays = Arguments.FullPaths(given, overlays),
            };
            if (fake.Read(given) is { } settings)
            {
                ShowResources(path, options, settings);
                return;
            }

            Run(path, given.GetValue(prefix), options);
        });
        return command;
    }

    private static void ShowResources(string path, ReadOptions options, FakeSettings settings)
    {
        using var mock = ToolMock.Create(LoadedDocument.Read(path, options), new ContractSettings(options, Waivers: []), new MockOptions());
        Console.WriteLine(settings.StartOn(mock));
    }

    private static void Run(string path, string? prefix, ReadOptions options)
    {
        var contract = LoadedDocument.Read(path, options).Contract;
        var routes = new RouteTree(contract, MockNames.For(path, contract.Title, name: null, @namespace: null).Mock, prefix).Routes;
        var width = Math.Min(MaxColumnWidth, routes.Select(route => route.Operation.Path.Length).DefaultIfEmpty().Max());
        foreach (var route in routes)
        {
            Console.WriteLine($"{route.Operation.Method, -7} {route.Operation.Path.PadRight(width)}  api.{route.Call}");
        }
    }
}
