namespace SpecMock.Contracts;

/// <summary>A request as it was on the wire, after routing found its operation.</summary>
internal interface IRequestData
{
    /// <summary>One for each name in the operation's template, still percent-encoded; empty for one that was left out.</summary>
    string[] PathValues { get; }

    /// <summary>False if the path reached its operation only in another letter case, or with another trailing slash.</summary>
    bool IsPathExact { get; }

    /// <summary>Without the question mark.</summary>
    string QueryText { get; }

    IReadOnlyList<Field> QueryFields { get; }

    IReadOnlyList<Field> HeaderFields { get; }

    IReadOnlyList<Field> CookieFields { get; }

    bool HasBody { get; }

    /// <summary>Decompressed.</summary>
    WireBody Content { get; }
}
