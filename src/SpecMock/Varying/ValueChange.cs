namespace SpecMock;

/// <summary>A change to one value of a reply's JSON.</summary>
internal sealed class ValueChange(BodyChange change, int status) : ReplyChange(KindOf(change.Replacement.Kind), status)
{
    public override string Pointer => change.Place.Pointer;

    public override int Depth => change.Place.Depth;

    public override string Label => change.Replacement.Label;

    public static IEnumerable<ReplyChange> AllOf(NotedCall call, MockVariations sets)
    {
        var reply = call.Reply;
        if ((sets & ~MockVariations.Failures) == MockVariations.None || SchemaOf(call) is not { } schema)
        {
            return [];
        }

        try
        {
            return BodyChange
                .AllOf(schema, JsonOf(reply), call.Request.Leniency, IsWanted)
                .Select(change => new ValueChange(change, reply.Status));
        }
        catch (JsonException)
        {
            // A body that is malformed on purpose has no values.
            return [];
        }

        bool IsWanted(Replacement replacement) => sets.HasFlag(replacement.IsOfFuture ? MockVariations.Future : MockVariations.Allowed);
    }

    public override string Describe() =>
        $"{change}, {(Set == MockVariations.Future ? "which a later release may send" : AllowedBy(change.Replacement.Position))}";

    public override MockReply? ApplyTo(MockReply reply)
    {
        try
        {
            if (reply.Status != Status || change.ApplyTo(JsonOf(reply)) is not { } json)
            {
                return null;
            }

            return ReplyBodies.Replace(reply, Charsets.FromUtf8(json, reply.ContentType), reply.ContentType);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>Null unless the reply is JSON that the document describes.</summary>
    private static Schema? SchemaOf(NotedCall call)
    {
        var reply = call.Reply;
        var details = call.Operation.Details;
        var hasWholeBody =
            reply.Content.Length > 0 && !ReplyFraming.IsStreamed(reply) && ReplyCheck.CanHaveBody(call.Operation, reply.Status);
        if (!hasWholeBody || details.FindResponse(reply.Status) is not { } response)
        {
            return null;
        }

        var media = DeclaredMedia.Of(ReplyHabits.ContentOf(response, details.Habits), reply.ContentType, call.Request.Leniency);
        var isJson = media is not null && Bodies.KindOf(media, reply.ContentType) == BodyKind.Json && media.Schema.Format != "binary";
        return isJson ? media!.Schema : null;
    }

    private static byte[] JsonOf(MockReply reply)
    {
        var plain = ContentCodings.Decode(reply.Content, reply.HeaderFields.Header("Content-Encoding"));
        var utf8 = Charsets.ToUtf8(plain, reply.ContentType);
        var unmarked = WireJson.SkipByteOrderMark(utf8);
        return unmarked.Length == utf8.Length ? utf8 : unmarked.ToArray();
    }

    private static MockChangeKind KindOf(ChangeKind kind) =>
        kind switch
        {
            ChangeKind.Absent => MockChangeKind.Absent,
            ChangeKind.Null => MockChangeKind.Null,
            ChangeKind.EmptyList => MockChangeKind.EmptyList,
            ChangeKind.EnumValue => MockChangeKind.EnumValue,
            ChangeKind.UnionBranch => MockChangeKind.UnionBranch,
            ChangeKind.Present => MockChangeKind.Present,
            ChangeKind.Bound => MockChangeKind.Bound,
            ChangeKind.UnknownEnumValue => MockChangeKind.UnknownEnumValue,
            ChangeKind.UnknownDiscriminator => MockChangeKind.UnknownDiscriminator,
            ChangeKind.UnknownMember => MockChangeKind.UnknownMember,
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
}
