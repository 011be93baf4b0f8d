using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>The shortest and the longest string or list of a branch.</summary>
internal static class SizeBounds
{
    // A larger limit mostly stands for none.
    private const int MaxLength = 10_000;
    private const int MaxItems = 100;

    public static IEnumerable<Replacement> Of(ChangeBranch branch) =>
        branch.Types switch
        {
            JsonTypes.String => OfString(branch),
            JsonTypes.Array => OfList(branch),
            JsonTypes.Any when branch.Shape.Parts.Exists(part => part.Items is not null) => OfList(branch),
            _ => [],
        };

    private static IEnumerable<Replacement> OfString(ChangeBranch branch)
    {
        var least = branch.Shape.Least(part => part.MinLength);
        var most = branch.Shape.Most(part => part.MaxLength);

        // A format rules the empty string out, even one that the validator does not know.
        if (least == 0 && branch.Shape.Format is null)
        {
            yield return new Replacement(
                ChangeKind.Bound,
                "\"\"",
                "empty",
                branch.PositionOf(part => part.Types != JsonTypes.Any),
                "least"
            );
        }

        if (least is > 0 and <= MaxLength && StringOf(branch, least) is { } shortest)
        {
            var position = branch.PositionOf(part => part.MinLength is not null);
            yield return new Replacement(ChangeKind.Bound, shortest, $"at its least length, {least}", position, "least");
        }

        if (most <= MaxLength && StringOf(branch, most) is { } longest)
        {
            var position = branch.PositionOf(part => part.MaxLength is not null);
            yield return new Replacement(ChangeKind.Bound, longest, $"at its greatest length, {most}", position, "greatest");
        }
    }

    private static IEnumerable<Replacement> OfList(ChangeBranch branch)
    {
        var least = branch.Shape.Least(part => part.MinItems);
        var most = branch.Shape.Most(part => part.MaxItems);
        if (least == 0)
        {
            yield return new Replacement(ChangeKind.EmptyList, "[]", "empty", branch.PositionOf(part => part.Items is not null));
        }

        if (least is > 0 and <= MaxItems && ListOf(branch, least) is { } shortest)
        {
            var position = branch.PositionOf(part => part.MinItems is not null);
            yield return new Replacement(ChangeKind.Bound, shortest, $"at its least length, {least}", position, "least");
        }

        if (most <= MaxItems && ListOf(branch, most) is { } longest)
        {
            var position = branch.PositionOf(part => part.MaxItems is not null);
            yield return new Replacement(ChangeKind.Bound, longest, $"at its greatest length, {most}", position, "greatest");
        }
    }

    private static string? StringOf(ChangeBranch branch, int length)
    {
        var json = branch.ExampleWith(new Schema { MinLength = length, MaxLength = length });
        var value = JsonText.Parse(json);
        return value.ValueKind == JsonValueKind.String && JsonText.Length(JsonText.Of(value)) == length ? json : null;
    }

    private static string? ListOf(ChangeBranch branch, int count)
    {
        var json = branch.ExampleWith(new Schema { MinItems = count, MaxItems = count });
        var value = JsonText.Parse(json);
        return value.ValueKind == JsonValueKind.Array && value.GetArrayLength() == count ? json : null;
    }
}
