namespace SpecMock;

/// <summary>How one operation lists a resource: its filters and paging, and the envelope around its items.</summary>
internal sealed class ListLayout
{
    private const int EnvelopeDepth = 3;

    public ListLayout(FakeOperation operation)
    {
        var resource = operation.Resource;
        var media = operation.Reply.Media;
        Body = ValueShape.Of(media?.Schema ?? Schema.Any);
        Items = ItemWrappers.ListIn(Body, resource.Path.Name, resource.Item) ?? MemberPath.Root(Body);
        ShowsWholeItems = media is null || Items.Shape.Element.IsSameAs(resource.Item);

        var query = QueryValue.AllOf(operation.Operation).ToList();
        Paging = new PagingParameters(query, Body);
        var others = query.Except(Paging.All).ToList();
        Filters = [.. others.Select(value => FilterBy(value, resource)).OfType<ListFilter>()];
        HasOtherQuery = Filters.Count < others.Count;
        Facts = FindFacts();
        RelativeLinks = FindRelativeLinks(media);
    }

    public ValueShape Body { get; }

    /// <summary>Where in the body the list is.</summary>
    public MemberPath Items { get; }

    /// <summary>False if the list has a schema of its own for them, such as a summary.</summary>
    public bool ShowsWholeItems { get; }

    public PagingParameters Paging { get; }

    public IReadOnlyList<ListFilter> Filters { get; }

    /// <summary>True if some query parameter neither pages nor filters.</summary>
    public bool HasOtherQuery { get; }

    public IReadOnlyList<(MemberPath Member, PageFact Fact)> Facts { get; }

    /// <summary>The links to write without an origin, since the document's examples do and clients then add their own.</summary>
    public IReadOnlyList<MemberPath> RelativeLinks { get; }

    private static ListFilter? FilterBy(QueryValue value, FakeResource resource)
    {
        // A time in a query is mostly a bound, as is a name that ends in a sign.
        if (value.Shape.IsTime || value.Key.AsSpan().ContainsAny("<>!~"))
        {
            return null;
        }

        // filter[name] and ids count as name and id.
        var name = value.Shape.PlainName;
        var bare = value.Key.StartsWith("filter[", StringComparison.Ordinal) ? Spelling.Plain(value.Key["filter".Length..]) : name;
        var members = MemberPath.Root(resource.Item).Members().Where(member => IsComparable(member.Shape)).ToList();
        var member = members.Find(member => member.Shape.PlainName == bare) ?? members.Find(member => IsListOf(member.Shape));
        return member is null || !IsComparable(value.Shape) ? null : new ListFilter(value, member);

        bool IsListOf(ValueShape single) =>
            (value.Shape.IsList && Spelling.IsPluralOf(bare, single.PlainName))
            || (single.IsList && Spelling.IsPluralOf(single.PlainName, bare));
    }

    private static bool IsComparable(ValueShape shape) => shape.IsList ? shape.Element.IsScalar : shape.IsScalar;

    private bool IsAboutPage(MemberPath member) =>
        member.Steps.SkipLast(1).All(holder => Items.Steps.Contains(holder) || PageFacts.CanHoldFacts(holder));

    private List<(MemberPath Member, PageFact Fact)> FindFacts()
    {
        var facts = new List<(MemberPath Member, PageFact Fact)>();
        foreach (var member in MemberPath.Root(Body).Descendants(EnvelopeDepth).Where(IsAboutPage))
        {
            if (PageFacts.Of(member.Steps, member.Shape, takesCursor: Paging.After is not null) is { } fact)
            {
                facts.Add((member, fact));
            }
        }

        // A count is the page's beside a total, and is the total where it stands alone.
        var hasTotal = facts.Exists(entry => entry.Fact == PageFact.Total);
        return hasTotal ? facts : facts.ConvertAll(entry => entry.Fact == PageFact.Count ? (entry.Member, PageFact.Total) : entry);
    }

    private List<MemberPath> FindRelativeLinks(MediaType? media)
    {
        var links = Facts.Where(entry => entry.Fact.IsLink()).Select(entry => entry.Member).ToList();
        var examples = (media?.Examples ?? [])
            .Select(example => example.Value)
            .Concat(Body.Schemas[0].Parts().SelectMany(part => part.Examples));
        var shown = examples.SelectMany(example => links.Select(link => link.Get(example)));
        return shown.Any(link => link.ValueKind == JsonValueKind.String && JsonText.Of(link).StartsWith('/')) ? links : [];
    }
}

/// <summary>A query parameter that keeps the items whose member has its value.</summary>
internal sealed record ListFilter(QueryValue Parameter, MemberPath Member);
