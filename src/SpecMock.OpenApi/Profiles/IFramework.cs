namespace SpecMock.OpenApi.Profiles;

/// <summary>A framework whose services have a profile. To add one, implement this and list it in <see cref="ProfileChoice"/>.</summary>
internal interface IFramework
{
    string Name { get; }

    /// <summary>What shows that the framework wrote this document, as a phrase; null without good evidence.</summary>
    string? FindEvidence(Node document);

    /// <summary>They may depend on which of the framework's generators wrote the document.</summary>
    Habits HabitsOf(Node document);
}
