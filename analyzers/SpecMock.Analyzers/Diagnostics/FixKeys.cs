namespace SpecMock.Analyzers;

/// <summary>The properties by which a diagnostic tells the code fixes what they can do.</summary>
internal static class FixKeys
{
    /// <summary>The declared statuses that could stand at the location, likeliest first, with commas between.</summary>
    public const string Statuses = nameof(Statuses);

    /// <summary>Those of <see cref="Statuses"/> that need a body.</summary>
    public const string StatusesWithBody = nameof(StatusesWithBody);

    /// <summary>A JSON object with a valid value for each member that the object at the location lacks.</summary>
    public const string MissingMembers = nameof(MissingMembers);

    /// <summary>The name that the one at the location was probably meant to be.</summary>
    public const string NearestName = nameof(NearestName);

    /// <summary>Present when the fault is one that the typed reply makes impossible.</summary>
    public const string TypedReplyHelps = nameof(TypedReplyHelps);

    /// <summary>The calls of <c>Waive</c> that lift the finding, as they would follow the route.</summary>
    public const string Waivers = nameof(Waivers);

    /// <summary>Present when <c>OffSpec()</c> on the route at the first additional location makes the code right.</summary>
    public const string OffSpecHelps = nameof(OffSpecHelps);
}
