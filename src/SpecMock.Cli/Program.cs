using System.CommandLine.Help;
using SpecMock.Cli;

var root = new Command("specmock", "Serves, records and checks mocks of an OpenAPI document.")
{
    new HelpOption(),
    new VersionOption(),
    ServeCommand.Create(),
    RecordCommand.Create(),
    CheckCommand.Create(),
    RoutesCommand.Create(),
};

// A file name may start with @, and commands handle Ctrl+C themselves.
var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Errors.Count > 0 && args.Length > 0)
{
    var command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
    Console.Error.WriteLine(
        $"specmock: {string.Join(" ", parsed.Errors.Select(error => error.Message))}\nRun 'specmock {command}--help' to see the usage."
    );
    return ExitCodes.WrongUsage;
}

try
{
    return await parsed.InvokeAsync(
        new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null }
    );
}
catch (Exception error) when (UserErrors.Describe(error) is { } message)
{
    Console.Error.WriteLine(message);
    return ExitCodes.Failed;
}
