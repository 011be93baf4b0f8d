using SpecMock.OpenApi.Profiles;

namespace SpecMock.Cli;

/// <summary>The options that say how a document is read, and which of its rules are not checked.</summary>
internal sealed class ContractArguments
{
    private readonly Option<string> profile = new("--profile")
    {
        HelpName = "name",
        Description = $"How the service treats messages: {string.Join(" or ", ProfileChoice.Names)}. By default the document decides.",
    };

    private readonly Option<string[]> waive = new("--waive")
    {
        HelpName = "rule[:place]",
        Description = "A rule not to check, everywhere or at a JSON pointer or parameter. Repeatable.",
    };

    private readonly Option<string[]> overlays = Arguments.Overlays();

    public ContractArguments()
    {
        profile.Validators.Add(result => Arguments.Check(result, names => Array.ForEach(names, CheckProfile)));
        waive.Validators.Add(result => Arguments.Check(result, texts => Array.ForEach(texts, text => Mapping.ParseWaiver(text))));
    }

    public void AddTo(Command command)
    {
        command.Options.Add(overlays);
        command.Options.Add(profile);
        command.Options.Add(waive);
    }

    public ContractSettings Read(ParseResult given) =>
        new(
            new ReadOptions { Profile = given.GetValue(profile), Overlays = Arguments.FullPaths(given, overlays) },
            Array.ConvertAll(given.GetValue(waive) ?? [], Mapping.ParseWaiver)
        );

    private static void CheckProfile(string name)
    {
        if (!ProfileChoice.IsKnown(name))
        {
            throw new ArgumentException($"The profile must be {string.Join(" or ", ProfileChoice.Names)}, but is '{name}'.");
        }
    }
}
