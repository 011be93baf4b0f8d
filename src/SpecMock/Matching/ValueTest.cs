using System.Text.RegularExpressions;

namespace SpecMock;

/// <summary>Where a value first departs from a test.</summary>
internal sealed record Difference(string Pointer, ValueTest Expected, Observed Actual);

/// <summary>What a <see cref="Matcher"/> does.</summary>
internal abstract class ValueTest
{
    public abstract bool Matches(Observed value);

    public abstract string Describe(Secrets? secrets);

    public virtual Difference? Compare(Observed value) => Matches(value) ? null : new Difference("", this, value);
}

internal sealed class PresenceTest(bool present) : ValueTest
{
    public bool WantsValue => present;

    public override bool Matches(Observed value) => value.IsPresent == present;

    public override string Describe(Secrets? secrets) => present ? "any value" : "nothing";
}

internal sealed class PredicateTest<T>(Func<T, bool> predicate, string text) : ValueTest
{
    public override bool Matches(Observed value)
    {
        var wantsList = value.IsText && typeof(T) != typeof(string) && typeof(T).IsAssignableTo(typeof(System.Collections.IEnumerable));
        var readings = wantsList && value.Value is JsonValue single ? [new JsonArray(single.DeepClone())] : value.Readings;

        // A copy, so that a predicate cannot change the request that later stubs see.
        return readings
            .OfType<JsonNode>()
            .Any(node => JsonValues.TryRead(node.DeepClone(), typeof(T), out var typed) && predicate((T)typed!));
    }

    public override string Describe(Secrets? secrets) => text;
}

internal sealed class RegexTest(Regex pattern) : ValueTest
{
    public override bool Matches(Observed value) =>
        value.Readings.Any(node => node is JsonValue && pattern.IsMatch(WireJson.ToPlainText(node)));

    public override string Describe(Secrets? secrets) => $"text matching /{pattern}/";
}

internal sealed class NotTest(ValueTest inner) : ValueTest
{
    public override bool Matches(Observed value) => !inner.Matches(value);

    public override string Describe(Secrets? secrets) => "anything but " + inner.Describe(secrets);
}

internal sealed class ContainingTest(ValueTest[] wanted) : ValueTest
{
    public override bool Matches(Observed value)
    {
        var items = value.Value as JsonArray ?? (value.IsText ? value.Readings : null);
        return items is not null && wanted.All(test => items.Any(item => test.Matches(new Observed(true, item, value.IsText))));
    }

    public override string Describe(Secrets? secrets) =>
        "an array with " + string.Join(" and ", wanted.Select(test => test.Describe(secrets)));
}
