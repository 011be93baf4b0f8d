namespace SpecMock.OpenApi.Profiles;

/// <summary>Gives a contract the profile that the user named, or else the one that its document shows.</summary>
internal static class ProfileChoice
{
    private static readonly IFramework[] Frameworks = [new AspNetCore()];

    public static IReadOnlyList<string> Names { get; } = [.. Frameworks.Select(framework => framework.Name), Profile.Standard.Name];

    public static bool IsKnown(string name) => Names.Contains(name, StringComparer.OrdinalIgnoreCase);

    public static void Apply(Contract contract, IEnumerable<Schema> schemas, Node document, string? named)
    {
        var (framework, reason) = named is null ? Recognise(document) : (Find(named), "it was asked for");
        contract.ProfileReason = reason;
        if (framework is null)
        {
            contract.OtherProfiles = [.. Frameworks.Select(other => new Profile(other.Name, other.HabitsOf(document)))];
            return;
        }

        var habits = framework.HabitsOf(document);
        contract.Profile = new Profile(framework.Name, habits);
        foreach (var operation in contract.Operations)
        {
            operation.Details.Habits = habits;
        }

        foreach (var schema in schemas)
        {
            schema.Habits = habits;
        }
    }

    private static IFramework? Find(string name) =>
        Array.Find(Frameworks, framework => framework.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static (IFramework? Framework, string Reason) Recognise(Node document)
    {
        foreach (var framework in Frameworks)
        {
            if (framework.FindEvidence(document) is { } evidence)
            {
                return (framework, evidence);
            }
        }

        return (null, "the document bears the marks of no known framework");
    }
}
