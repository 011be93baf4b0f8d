namespace SpecMock.Contracts;

internal struct ValidationOptions(Direction direction)
{
    /// <summary>With <see cref="HasUnknowns"/>, this string may be any value, or absent if it is a property's value.</summary>
    public const string UnknownValue = "specmock:unknown-value:7f3a9c";

    /// <summary>With <see cref="HasUnknowns"/>, an object with a property of this name may have further members.</summary>
    public const string UnknownMembers = "specmock:unknown-members:7f3a9c";

    // Inverted, so that the default value of the struct asserts formats.
    private readonly bool ignoreFormats;

    public Direction Direction { get; set; } = direction;

    public bool AssertFormats
    {
        get => !ignoreFormats;
        init => ignoreFormats = !value;
    }

    /// <summary>The value is only partly known, as when it is read from source code.</summary>
    public bool HasUnknowns { get; set; }

    /// <summary>Null for none.</summary>
    public Leniency? Leniency { get; set; }

    /// <summary>Where the value stands, for waivers and violations.</summary>
    public MessagePart Part { get; set; }

    /// <summary>Set when the value is one item of a body that is a sequence.</summary>
    public int? ItemIndex { get; set; }

    /// <summary>The value was read from a URL, a header or a form, and not from JSON.</summary>
    public bool IsFromText { get; set; }

    /// <summary>Judges as a plain JSON Schema validator would, for which overlapping <c>oneOf</c> branches fail.</summary>
    public bool IgnoreDiscriminators { get; set; }
}
