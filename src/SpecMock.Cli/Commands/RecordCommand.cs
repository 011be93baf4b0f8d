namespace SpecMock.Cli;

internal static class RecordCommand
{
    public static Command Create()
    {
        var document = Arguments.Document(
            isRequired: false,
            "The service's OpenAPI document, whose security schemes name further credentials."
        );
        var target = new Option<string>("--target")
        {
            HelpName = "url",
            Required = true,
            Description = "The real service. Each request's path is appended to it.",
        };
        var mappings = Arguments.Mappings("The folder to write mappings/ and __files/ into.");
        var headers = new Option<string[]>("--match-header")
        {
            HelpName = "name",
            Description = "A request header that playback must match too. Repeatable.",
        };
        var keep = new Option<bool>("--keep-credentials") { Description = "Save credentials as they are." };
        var shared = new ServerArguments();
        mappings.DefaultValueFactory = _ => ".";
        target.Validators.Add(result => Arguments.Check(result, urls => Array.ForEach(urls, url => MockSite.ParseAddress(url))));
        var command = new Command(
            "record",
            "Pass requests on to a real service, and save each exchange as a mapping file without its credentials."
        )
        {
            document,
            target,
            mappings,
            headers,
            keep,
        };
        var contract = new ContractArguments();
        contract.AddTo(command);
        shared.AddTo(command);
        command.SetAction(
            async (given, _) =>
            {
                var folder = given.GetRequiredValue(mappings);
                var url = new Uri(given.GetRequiredValue(target));
                var settings = contract.Read(given);
                var loaded = given.GetValue(document) is { } path ? LoadedDocument.Read(path, settings.Reading) : null;
                using var mock = ToolMock.Create(loaded, settings, shared.MockOptions(given), shared.Cors(given));
                using var recording = mock.StartRecording(
                    folder,
                    new()
                    {
                        Target = url,
                        MatchHeaders = given.GetValue(headers) ?? [],
                        KeepCredentials = given.GetValue(keep),
                    }
                );
                return await ServerLifetime.RunAsync(mock, shared.ServerOptions(given), _ =>
                    $"  Recording {new HostedEngine(mock).Secrets.Mask(url)} into {new MappingFolder(folder).Mappings}"
                );
            }
        );
        return command;
    }
}
