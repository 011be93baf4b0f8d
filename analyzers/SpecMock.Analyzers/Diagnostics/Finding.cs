using System.Collections.Immutable;

namespace SpecMock.Analyzers;

/// <summary>A disagreement with the document. It becomes a diagnostic unless the stub turns out to be off-spec.</summary>
internal sealed record Finding(DiagnosticDescriptor Descriptor, WrittenPlace Place, string Text)
{
    public ImmutableDictionary<string, string?> Fixes { get; init; } = ImmutableDictionary<string, string?>.Empty;

    /// <summary>True for a call that throws whatever the checks say, so that <c>OffSpec()</c> is no cure.</summary>
    public bool AlwaysThrows { get; init; }

    /// <summary>The JSON pointer, for a finding inside a value.</summary>
    public string? Pointer { get; init; }

    public Finding With(string key, string? value) => value is null ? this : this with { Fixes = Fixes.SetItem(key, value) };

    /// <summary>Adds one of the <see cref="FixKeys"/> that say something by being present.</summary>
    public Finding WithFlag(string key, bool isSet = true) => isSet ? With(key, "") : this;
}
