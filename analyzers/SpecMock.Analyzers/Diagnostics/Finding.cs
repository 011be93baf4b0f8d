using System.Collections.Immutable;

namespace SpecMock.Analyzers;

/// <summary>A disagreement with the document. It becomes a diagnostic unless the stub turns out to be off-spec.</summary>
internal sealed record Finding(DiagnosticDescriptor Descriptor, WrittenPlace Place, string Text)
{
    public ImmutableDictionary<string, string?> Fixes { get; init; } = ImmutableDictionary<string, string?>.Empty;

    /// <summary>True for code that fails whatever the checks say, so that neither a waiver nor <c>OffSpec()</c> is a cure.</summary>
    public bool AlwaysFails { get; init; }

    /// <summary>The JSON pointer, for a finding inside a value.</summary>
    public string? Pointer { get; init; }

    /// <summary>What follows the text: the narrowest way past the rule.</summary>
    public string WayPast { get; init; } = "";

    public Profile? LiftingProfile { get; init; }

    public string Message
    {
        get
        {
            // A text that ends in a question needs no full stop before the advice.
            var advice = ProfileNote + (AlwaysFails ? "" : WayPast);
            return Text + (Text.EndsWith("?", StringComparison.Ordinal) ? advice.TrimStart('.') : advice);
        }
    }

    private string ProfileNote =>
        LiftingProfile?.Name is { } name ? ". " + ViolationText.ProfileTakesIt(name, ViolationText.ProfileSettingInCode(name)) : "";

    public static Finding Of(DiagnosticDescriptor descriptor, WrittenPlace place, Violation violation) =>
        new Finding(descriptor, place, violation.Describe()) { Pointer = violation.Pointer, WayPast = violation.WayPastInCode() }.With(
            FixKeys.Waivers,
            Waiver.NarrowestFor(violation)?.AsCode()
        );

    /// <summary>Adds a waiver to those that it takes to lift the finding.</summary>
    public Finding Needing(Waiver waiver)
    {
        var code = waiver.AsCode();
        var before = Fixes.TryGetValue(FixKeys.Waivers, out var known) ? known : "";
        if (before!.Contains(code))
        {
            return this;
        }

        var lead = WayPast.Length == 0 ? ". To allow it: " : WayPast;
        return With(FixKeys.Waivers, before + code) with { WayPast = lead + code };
    }

    public bool IsAtPlaceOf(Finding other) => Pointer == other.Pointer && Place.ToLocation() == other.Place.ToLocation();

    public Finding With(Rewrite? rewrite) => rewrite is null ? this : this with { Fixes = rewrite.AddTo(Fixes) };

    /// <summary>The same finding at another place, where only the fixes that change the route still fit.</summary>
    public Finding MovedTo(WrittenPlace place) =>
        this with
        {
            Place = place,
            Fixes = Fixes.RemoveRange(Fixes.Keys.Where(key => key != FixKeys.Waivers)),
        };

    public Finding With(string key, string? value) => value is null ? this : this with { Fixes = Fixes.SetItem(key, value) };

    /// <summary>Adds one of the <see cref="FixKeys"/> that say something by being present.</summary>
    public Finding WithFlag(string key, bool isSet = true) => isSet ? With(key, "") : this;
}
