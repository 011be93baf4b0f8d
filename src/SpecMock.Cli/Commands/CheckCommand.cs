namespace SpecMock.Cli;

internal static class CheckCommand
{
    public static Command Create()
    {
        var document = Arguments.Document(isRequired: true);
        var mappings = Arguments.Mappings("A folder with WireMock's mappings/ and __files/, to check against the document.");
        var strict = new Option<bool>("--strict") { Description = "Fail on warnings too." };
        var command = new Command(
            "check",
            "Print the problems in a document and its mappings as file(line,column). Exits with 1 if there is an error."
        )
        {
            document,
            mappings,
            strict,
        };
        var contract = new ContractArguments();
        contract.AddTo(command);
        command.SetAction(given =>
            Run(given.GetRequiredValue(document)!, contract.Read(given), given.GetValue(mappings), given.GetValue(strict))
        );
        return command;
    }

    private static int Run(string path, ContractSettings settings, string? folder, bool isStrict)
    {
        IReadOnlyList<object> warnings = [],
            errors = [];
        var counts = "";
        try
        {
            var loaded = LoadedDocument.Read(path, settings.Reading);
            Console.WriteLine($"The profile is {loaded.Contract.Profile.Name}, since {loaded.Contract.ProfileReason}.");
            warnings = loaded.Warnings;
            using var mock = ToolMock.Create(loaded, settings, new MockOptions());
            counts =
                $" in {Wording.Count(loaded.Contract.Operations.Count, "operation")}"
                + (folder is null ? "" : " and " + Wording.Count(mock.LoadMappings(folder).Count, "mapping"));
        }
        catch (ProblemException error)
        {
            errors = [error.Problem];
        }
        catch (MockMappingException error)
        {
            errors = error.Problems;
        }

        foreach (var problem in warnings.Concat(errors))
        {
            Console.WriteLine(problem);
        }

        Console.WriteLine($"{Wording.Count(errors.Count, "error")} and {Wording.Count(warnings.Count, "warning")}{counts}.");
        return errors.Count > 0 || (isStrict && warnings.Count > 0) ? ExitCodes.Failed : ExitCodes.Succeeded;
    }
}
