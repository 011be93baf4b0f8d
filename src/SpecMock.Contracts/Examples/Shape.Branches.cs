namespace SpecMock.Contracts;

// Narrowing a shape by choosing among its unions, conditions and subtypes.
internal sealed partial class Shape
{
    private const int MaxShapes = 64;
    private const int MaxDecisions = 32;
    private const int MaxSteps = MaxShapes * MaxDecisions;

    /// <summary>The first ways to choose among the branches, in the document's order, leaving out those that no type fits.</summary>
    public IEnumerable<Shape> Resolve() => ResolveAll().Take(MaxShapes);

    private IEnumerable<Shape> ResolveAll()
    {
        var pending = new Stack<Shape>([this]);
        for (var steps = 0; pending.Count > 0 && steps < MaxSteps; steps++)
        {
            var shape = pending.Pop();
            if (shape.Types == JsonTypes.None)
            {
                continue;
            }

            var options = shape.decided.Count < MaxDecisions ? shape.NextOptions() : null;
            if (options is null)
            {
                yield return shape;
                continue;
            }

            foreach (var option in options.Take(MaxShapes).Reverse())
            {
                pending.Push(option);
            }
        }
    }

    /// <summary>The shapes that the first open decision leads to; null if none is open.</summary>
    private IEnumerable<Shape>? NextOptions() => Parts.Select(OptionsOf).FirstOrDefault(options => options is not null);

    private IEnumerable<Shape>? OptionsOf(Schema part)
    {
        if (IsOpen(part.OneOf))
        {
            return Eligible(part.OneOf).Select(branch => With([branch], part.OneOf, rivals: part.OneOf.Where(other => other != branch)));
        }

        if (IsOpen(part.AnyOf))
        {
            return Eligible(part.AnyOf).Select(branch => With([branch], part.AnyOf, rivals: []));
        }

        if (part.If is { } condition && !decided.Contains(part))
        {
            var whenMet = With([condition, part.Then ?? Schema.Any], part, rivals: []);
            var otherwise = With([part.Else ?? Schema.Any], part, rivals: [condition]);
            return [whenMet, otherwise];
        }

        if (part.Discriminator is { } discriminator && NeedsSubtype(part, discriminator))
        {
            var subtypes = discriminator.Mapping.Select(entry => entry.Link.Target);
            return subtypes.Append(part).Select(subtype => With([subtype], discriminator, rivals: []));
        }

        var triggered = part.Dependencies.FirstOrDefault(dependency => !decided.Contains(dependency) && Required.Contains(dependency.Name));
        return triggered is null ? null : [With([triggered.Schema], triggered, rivals: [])];
    }

    private bool IsOpen(IReadOnlyList<Schema> branches) => branches.Count > 0 && !decided.Contains(branches);

    /// <summary>Whether the part is a base schema none of whose subtypes is in this shape yet.</summary>
    private bool NeedsSubtype(Schema part, Discriminator discriminator)
    {
        var isBase = discriminator.Mapping.Count > 0 && part.OneOf.Count == 0 && part.AnyOf.Count == 0;
        return isBase && !decided.Contains(discriminator) && !TagsFor(discriminator.Property).Any();
    }

    /// <summary>A subtype whose base lists it as a branch has made the choice already.</summary>
    private IEnumerable<Schema> Eligible(IReadOnlyList<Schema> branches)
    {
        var own = branches.FirstOrDefault(branch => branch.Ref is not null && Parts.Contains(branch.Ref.Target));
        return own is null ? branches : [own];
    }

    private Shape With(IEnumerable<Schema> schemas, object? decision, IEnumerable<Schema> rivals)
    {
        List<Schema> parts = [.. Parts];
        foreach (var schema in schemas)
        {
            SchemaParts.Include(parts, schema);
        }

        var forbidden = parts.Skip(Parts.Count).Select(part => part.Not).OfType<Schema>();
        List<object> decisions = decision is null ? decided : [.. decided, decision];
        return new Shape(parts, decisions, [.. Rivals, .. rivals, .. forbidden]);
    }
}
