namespace SpecMock;

/// <summary>Reads what a request writes to an item.</summary>
internal static class WrittenValues
{
    /// <summary>The steps of a JSON Patch; null for any other body.</summary>
    public static JsonArray? PatchOf(MockRequest request) => request.Body.Observe().Value as JsonArray;

    public static bool IsMergePatch(MockRequest request) =>
        request.Body.ContentType?.Contains("merge-patch", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>The members that the client may write, under the item's names for them.</summary>
    /// <exception cref="FakeRefusal">The body has members that the fake cannot read.</exception>
    public static JsonObject Of(MockRequest request, FakeOperation operation)
    {
        var written = InQuery(request, operation);
        var body = InBody(request, operation);
        var beside = body.Where(entry => operation.BesideWrapper.Any(member => member.Name == entry.Key));
        var within = (operation.Written.Get(body) as JsonObject ?? []).Where(entry => MayWrite(operation, entry.Key));
        foreach (var (name, value) in beside.Concat(within))
        {
            written[operation.MemberMeantBy(name)] = value?.DeepClone();
        }

        return written;
    }

    private static JsonObject InBody(MockRequest request, FakeOperation operation)
    {
        if (request.Body.IsEmpty || operation.Operation.Details.Body is null)
        {
            return [];
        }

        if (request.Body.Observe().Value is JsonObject body)
        {
            return body;
        }

        // An upload has no members to lose, but XML or YAML has.
        var media = DeclaredMedia.OfRequest(operation.Operation.Details, request.Body.ContentType, request.Leniency);
        var isUpload =
            media is not null && (media.Schema.AllowedTypes() & JsonTypes.String) != 0 && media.Schema.Parts().TrueForAll(HasNoMembers);
        return isUpload ? [] : throw new FakeRefusal(415, "The fake reads an item from a JSON object or a form, and this body is neither.");

        static bool HasNoMembers(Schema part) => part.Properties.Count == 0;
    }

    // Beside a JSON body, a query parameter steers the request and is no part of the item.
    private static JsonObject InQuery(MockRequest request, FakeOperation operation)
    {
        var written = new JsonObject();
        var details = operation.Operation.Details;
        if (details.Body?.Content.Any(media => media.Kind == BodyKind.Json) == true)
        {
            return written;
        }

        for (var i = 0; i < details.Parameters.Count; i++)
        {
            var member =
                details.Parameters[i].Location == ParameterLocation.Query
                    ? operation.Resource.Item.Member(details.Parameters[i].Name)
                    : null;
            if (member is not null && request.ReadParameter(i).Value is { } value)
            {
                written[member.Name] = value.DeepClone();
            }
        }

        return written;
    }

    private static bool MayWrite(FakeOperation operation, string name)
    {
        var schema = operation.Written.Shape;
        if (schema.Member(name) is { } declared)
        {
            return !declared.IsReadOnly && !declared.IsWriteOnly;
        }

        var takesAnyMember = schema.Members.Count == 0 || schema.Objects.Any(kind => kind.IsOpen);
        return takesAnyMember && operation.Resource.Item.Member(name)?.IsReadOnly != true;
    }
}
