namespace SpecMock.Cli;

internal static class CheckCommand
{
    public static Command Create()
    {
        var document = Arguments.Document(isRequired: false);
        var mappings = Arguments.Mappings("A folder of WireMock's or WireMock.Net's mappings, to check alone or against the document.");
        var templating = Arguments.GlobalTemplating();
        var strict = new Option<bool>("--strict") { Description = "Fail on warnings too." };
        var command = new Command(
            "check",
            "Print the problems in a document and its mappings as file(line,column). Exits with 1 if there is an error."
        )
        {
            document,
            mappings,
            templating,
            strict,
        };
        var contract = new ContractArguments();
        contract.AddTo(command);
        command.Validators.Add(result =>
        {
            if (result.GetResult(document) is not { Tokens.Count: > 0 } && result.GetResult(mappings) is null)
            {
                result.AddError("Name a document, a folder with --mappings, or both.");
            }
        });
        command.SetAction(given =>
        {
            var report = new CheckReport(contract.Read(given), given.GetValue(templating));
            report.Run(given.GetValue(document), given.GetValue(mappings));
            var hasFailed = report.Errors > 0 || (given.GetValue(strict) && report.Warnings > 0);
            return hasFailed ? ExitCodes.Failed : ExitCodes.Succeeded;
        });
        return command;
    }
}
