namespace SpecMock;

/// <summary>Makes the replies to requests that a fake has carried out.</summary>
internal static class SuccessReplies
{
    public static MockReply OfPage(ItemPage page, FakeOperation operation, MockRequest request)
    {
        var envelope = new PageEnvelope(page, operation, request);
        var reply = Create(operation, operation.Reply, envelope.Body(), envelope.Headers());
        return WithRelativeLinksAllowed(reply, operation, request);
    }

    public static MockReply OfItem(StoredItem item, FakeOperation operation, MockRequest request) =>
        Create(operation, operation.Reply, new ItemView(operation, operation.Reply, request).Body(item), []);

    public static MockReply OfCreation(StoredItem item, ItemHome home, FakeOperation operation, MockRequest request)
    {
        var layout = operation.ReplyToCreation;
        var body = new ItemView(operation, layout, request).Body(item);
        var declared = layout.Response?.Headers.FirstOrDefault(header =>
            header.Name.Equals("Location", StringComparison.OrdinalIgnoreCase)
        );
        var wantsLocation = declared is not null || layout.Status == 201 || body is null;
        if (!wantsLocation || operation.Resource.ItemOperation is not { } itemOperation)
        {
            return Create(operation, layout, body, []);
        }

        var url = request.Url.SpeltAs(itemOperation.Path, [.. home.Parents.Append(item.Id).Select(Uri.EscapeDataString)]).Uri;
        var absolute = ClientUrls.Of(url, request).GetLeftPart(UriPartial.Path);
        var location = declared is null || ValueShape.Of(declared).Accepts(absolute) ? absolute : url.AbsolutePath;
        return Create(operation, layout, body, [new Field("Location", location)]);
    }

    private static MockReply Create(FakeOperation operation, ReplyLayout layout, JsonNode? body, IEnumerable<Field> headers)
    {
        // The example has what the fake knows nothing of: required headers, and a body that is not JSON.
        var hasOtherBody = body is null && layout.Response?.Content.Count > 0;
        var needsExample = hasOtherBody || layout.Response?.Headers.Any(header => header.Required) == true;
        var reply = needsExample ? ExampleReplies.For(operation.Operation, layout.Status) : new MockReply(layout.Status);
        if (body is not null && ReplyCheck.CanHaveBody(operation.Operation, layout.Status))
        {
            var contentType = layout.Media?.ConcreteName ?? MediaTypes.Json;
            reply = reply.WithContent(Charsets.FromUtf8(WireJson.ToUtf8(body), contentType), contentType, isNegotiable: true);
        }

        reply = headers.Aggregate(reply, (before, header) => before.WithoutHeader(header.Name).WithHeader(header.Name, header.Value));

        // A document that declares only failures has nothing to hold a success against.
        return layout.Response is null ? reply.Unchecked() : reply;
    }

    /// <summary>Where a document's examples show relative links against its own <c>format: uri</c>, that one rule gives way.</summary>
    private static MockReply WithRelativeLinksAllowed(MockReply reply, FakeOperation operation, MockRequest request)
    {
        var links = operation.List.RelativeLinks;
        if (links.Count == 0)
        {
            return reply;
        }

        var waivers = links.Select(link => Waiver.Of(MockRule.Format, link.Steps.Aggregate("", JsonPointer.Append)));
        var leniency = waivers.Aggregate(request.Leniency, (all, waiver) => all.With(waiver));
        if (ReplyViolations.Find(reply, operation.Operation, isComplete: true, leniency).Count == 0)
        {
            reply.CheckedFor = operation.Operation;
        }

        return reply;
    }
}
