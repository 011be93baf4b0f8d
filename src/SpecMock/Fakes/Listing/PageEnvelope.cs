namespace SpecMock;

/// <summary>Writes a page as its operation declares it: the items, and what the envelope and the headers say about them.</summary>
internal sealed class PageEnvelope(ItemPage page, FakeOperation operation, MockRequest request)
{
    private readonly ListLayout layout = operation.List;
    private readonly PageLinks links = new(page, operation.List.Paging, ClientUrls.Of(request.Uri, request));
    private readonly ValueFitter fitter = new(request.Leniency);

    public JsonNode Body()
    {
        var items = new JsonArray([.. page.Items.Select(Show)]);
        if (layout.Items.Steps.Count == 0)
        {
            return items;
        }

        var envelope = new JsonObject();
        foreach (var (member, fact) in layout.Facts)
        {
            AddFact(envelope, member, fact);
        }

        // The items join last, so that they are not fitted a second time.
        layout.Items.Set(envelope, new JsonArray());
        envelope = Complete(envelope, layout.Body);
        layout.Items.Set(envelope, items);
        return envelope;
    }

    public IEnumerable<Field> Headers()
    {
        if (links.Header() is { } link)
        {
            yield return new Field("Link", link);
        }

        foreach (var header in operation.Reply.Response?.Headers ?? [])
        {
            if (PageFacts.OfHeader(header.Name) is { } fact && ValueOf(fact) is { } value)
            {
                yield return new Field(header.Name, Uri.EscapeDataString(WireJson.ToPlainText(value)));
            }
        }
    }

    private static JsonObject Complete(JsonObject envelope, ValueShape shape)
    {
        foreach (var member in shape.Members.Where(member => member.Objects.Count > 0 && envelope[member.Name] is JsonObject))
        {
            envelope[member.Name] = Complete(envelope[member.Name]!.AsObject(), member);
        }

        var kind = shape.Objects.MaxBy(kind => kind.Members.Count(member => envelope.ContainsKey(member.Name)))!;
        return ValueFitter.Complete(envelope, kind);
    }

    private JsonObject Show(StoredItem item) =>
        layout.ShowsWholeItems ? item.ToNode() : fitter.Fit(item.ToNode(), layout.Items.Shape.Element);

    private void AddFact(JsonObject envelope, MemberPath member, PageFact fact)
    {
        var link = LinkOf(fact);
        if (link is not null && layout.RelativeLinks.Contains(member))
        {
            member.Set(envelope, link.PathAndQuery);
            return;
        }

        JsonNode?[] forms = link is null ? [ValueOf(fact)] : [link.AbsoluteUri, link.PathAndQuery];
        if (forms[0] is null)
        {
            AddNothing(envelope, member);
            return;
        }

        foreach (var form in forms)
        {
            if (fitter.TryFit(form, member.Shape, out var fitted))
            {
                member.Set(envelope, fitted);
                return;
            }
        }
    }

    /// <summary>A required cursor must not get its example, or a client would never stop.</summary>
    private void AddNothing(JsonObject envelope, MemberPath member)
    {
        var holder = member.Steps.SkipLast(1).Aggregate(layout.Body, (shape, step) => shape.Member(step)!);
        if (member.Shape.Accepts(null))
        {
            member.Set(envelope, null);
        }
        else if (holder.Objects.Any(kind => kind.Requires(member.Shape)) && member.Shape.PlainName != "href")
        {
            JsonNode nothing = member.Shape.IsNumber ? 0 : "";
            if (member.Shape.Accepts(nothing))
            {
                member.Set(envelope, nothing);
            }
        }
    }

    private Uri? LinkOf(PageFact fact) =>
        fact switch
        {
            PageFact.SelfLink => links.Self,
            PageFact.NextLink => links.Next,
            PageFact.PreviousLink => links.Previous,
            PageFact.FirstLink => links.First,
            PageFact.LastLink => links.Last,
            _ => null,
        };

    private JsonNode? ValueOf(PageFact fact) =>
        fact switch
        {
            PageFact.Total => page.All.Count,
            PageFact.Count => page.Count,
            PageFact.Remaining => page.All.Count - page.NextStart,
            PageFact.PageCount => page.PageCount,
            PageFact.PageNumber => PageAt(page.Start),
            PageFact.Size => page.Size == int.MaxValue ? page.Count : page.Size,
            PageFact.Offset => page.Start,
            PageFact.End => page.Start + Math.Max(0, page.Count - 1),
            PageFact.HasNext => page.IsBackwards ? page.HasPrevious : page.HasNext,
            PageFact.HasPrevious => page.HasPrevious,
            PageFact.IsFirst => !page.HasPrevious,
            PageFact.IsLast => !page.HasNext,
            PageFact.IsEmpty => page.Count == 0,
            PageFact.Succeeded => true,
            PageFact.FirstId => page.Items.FirstOrDefault()?.Id,
            PageFact.LastId => page.Count == 0 ? null : page.CursorOf(page.Start + page.Count),
            PageFact.NextNumber => NumberOf(page.NextStart),
            PageFact.PreviousNumber => NumberOf(page.PreviousStart),
            PageFact.NextCursor => page.NextStart is { } next ? page.CursorOf(next) : null,
            PageFact.PreviousCursor => PreviousCursor(),
            _ => null,
        };

    private long? PageAt(long? start) => (start / page.Size) + layout.Paging.FirstPage;

    private long? NumberOf(long? start) => layout.Paging.Page is null ? start : PageAt(start);

    // It goes back in the parameter for the items before, if there is one.
    private string? PreviousCursor()
    {
        if (page.PreviousStart is not { } start)
        {
            return null;
        }

        return layout.Paging.Before is null ? page.CursorOf(start) : page.Items.FirstOrDefault()?.Id;
    }
}
