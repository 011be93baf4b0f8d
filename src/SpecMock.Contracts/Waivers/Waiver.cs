using System.Diagnostics.CodeAnalysis;

namespace SpecMock.Contracts;

/// <summary>Leave to break one rule: everywhere, at a JSON pointer of a body, or in a parameter or header.</summary>
internal sealed class Waiver
{
    private readonly string[]? steps;

    private Waiver(string rule, string? place)
    {
        Rule = rule;
        Place = place;
        steps = place is not null && IsPointer(place) ? JsonPointer.Steps(place) : null;
    }

    public string Rule { get; }

    /// <summary>Null for everywhere.</summary>
    public string? Place { get; }

    public bool HasPointer => steps is not null;

    /// <summary>The <paramref name="problem"/> is a sentence for the user.</summary>
    public static bool TryCreate(
        string rule,
        string? place,
        [NotNullWhen(true)] out Waiver? waiver,
        [NotNullWhen(false)] out string? problem
    )
    {
        var reported = RuleNames.AsReported(rule);
        problem = RuleNames.All.Contains(reported) ? FindProblemWithPlace(reported, place) : DescribeUnknown(rule);
        waiver = problem is null ? new Waiver(reported, place) : null;
        return waiver is not null;
    }

    /// <summary>For a rule and place that SpecMock itself names.</summary>
    public static Waiver Of(string rule, string? place = null) => new(rule, place);

    /// <summary>The waiver that lets this violation through and the least besides; null if it is of a kind that none can.</summary>
    public static Waiver? NarrowestFor(Violation violation)
    {
        if (!RuleNames.All.Contains(violation.Rule) || violation.Part.Kind == MessagePartKind.ExampleName)
        {
            return null;
        }

        var isPlaceless = RuleNames.PlacesOf(violation.Rule) == WaiverPlaces.None || violation.Part.Kind == MessagePartKind.ContentType;
        return new Waiver(violation.Rule, isPlaceless ? null : violation.Part.Name ?? violation.WaiverPointer ?? violation.Pointer);
    }

    /// <summary>A waiver of a parameter reaches all that is inside it. A pointer reaches one value of a body.</summary>
    public bool Covers(string rule, MessagePart part, ValuePath? path)
    {
        if (rule != Rule)
        {
            return false;
        }

        if (Place is null)
        {
            return true;
        }

        if (part.Name is { } name)
        {
            return string.Equals(name, Place, StringComparison.OrdinalIgnoreCase);
        }

        return steps is not null && path is not null && path.Matches(steps);
    }

    /// <summary>As it is pasted after a mock or a route.</summary>
    public string AsCode() => Place is null ? $".Waive(\"{Rule}\")" : $".Waive(\"{Rule}\", {JsonText.Quote(Place)})";

    /// <summary>As it is pasted on the tool's command line.</summary>
    public string AsFlag()
    {
        var text = Place is null ? Rule : $"{Rule}:{Place}";
        var isSafeInShell = text.All(character => char.IsLetterOrDigit(character) || "/:_-.".Contains(character));
        return isSafeInShell ? "--waive " + text : $"--waive '{text.Replace("'", @"'\''")}'";
    }

    private static bool IsPointer(string place) => place.Length == 0 || place[0] == '/';

    private static string DescribeUnknown(string rule)
    {
        var advice = NearestName.Find(rule, RuleNames.All) is { } nearest
            ? $"Did you mean '{nearest}'?"
            : $"The rules are {string.Join(", ", RuleNames.All)}.";
        return $"'{rule}' is no rule that can be waived. {advice}";
    }

    private static string? FindProblemWithPlace(string rule, string? place)
    {
        if (place is null)
        {
            return null;
        }

        return RuleNames.PlacesOf(rule) switch
        {
            WaiverPlaces.None => $"The rule '{rule}' holds for a whole message, so its waiver takes no place. Remove '{place}'.",
            WaiverPlaces.Parameter when IsPointer(place) => $"The place of the rule '{rule}' is a parameter's name, but is '{place}'.",
            WaiverPlaces.Pointer when !IsPointer(place) => $"The place of the rule '{rule}' is a part of the body, as in '/{place}'.",
            _ when place.StartsWith("#/", StringComparison.Ordinal) || place.StartsWith("$.", StringComparison.Ordinal) =>
                $"The place '{place}' is no JSON pointer into a body. Write it as in '/items/*/name'.",
            _ => null,
        };
    }
}
