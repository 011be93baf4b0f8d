namespace SpecMock.Generator;

/// <summary>Finds the types of an operation's parameters, body and replies.</summary>
internal sealed class RouteTyping(TypeMapper types)
{
    public OperationSpec Build(NamedRoute route)
    {
        var details = route.Operation.Details;
        var parameters = Parameters(details.Parameters, route.Stem);
        var body = details.Body?.Content is [var preferred, ..] ? BodyType(preferred, route.Stem + "Body") : null;
        var replies = details.Responses.SelectMany(response => Replies(route, response)).ToList();
        return new OperationSpec(route, parameters, body, replies);
    }

    private static string SuffixOf(MediaType media) =>
        media.Kind switch
        {
            BodyKind.Form => "Form",
            BodyKind.Multipart => "Multipart",
            BodyKind.EventStream => "Events",
            BodyKind.JsonLines when !media.IsTypedAsText => "Lines",
            _ => SuffixOf(MediaTypes.Essence(media.ConcreteName)),
        };

    private static string SuffixOf(string essence)
    {
        var subtype = Identifiers.Suffix(essence.Substring(essence.IndexOf('/') + 1));
        return essence switch
        {
            "text/plain" => "Text",
            MediaTypes.Bytes => "Bytes",
            _ => subtype.Length > 0 ? subtype : "Other",
        };
    }

    private static bool HasBody(Operation operation, Response response)
    {
        var status = response.IsExact ? response.Status : 200;
        return response.Content.Count > 0 && ReplyCheck.CanHaveBody(operation, status);
    }

    private static bool IsSequence(MediaType media) =>
        media.Kind is BodyKind.EventStream or BodyKind.JsonLines && media.ItemSchema is not null;

    // Mapped in sorted order, so that the names of inline types do not depend on the document's order.
    private ParameterSpec[] Parameters(IReadOnlyList<Parameter> parameters, string stem)
    {
        var specs = new ParameterSpec[parameters.Count];
        var sortedIndexes = Enumerable
            .Range(0, parameters.Count)
            .OrderBy(index => parameters[index].Location)
            .ThenBy(index => parameters[index].Name, StringComparer.Ordinal);
        foreach (var index in sortedIndexes)
        {
            var parameter = parameters[index];
            var type = types.Map(parameter.Schema, stem + Identifiers.Continuation(parameter.Name));
            specs[index] = new ParameterSpec(parameter, index, type);
        }

        return specs;
    }

    private IEnumerable<ReplySpec> Replies(NamedRoute route, Response response)
    {
        var key = response.IsDefault ? "Default" : response.Key;
        var isMain = response == route.Operation.Details.MainResponse;
        var stem = isMain ? $"{route.Stem}Response" : $"{route.Stem}Response{key}";
        var headers = Parameters(response.Headers, stem);
        if (!HasBody(route.Operation, response))
        {
            yield return new ReplySpec(response, "Reply" + key, ReplySpec.NoMedia, Body: null, Item: null, headers);
            yield break;
        }

        var suffixes = new NameScope();
        for (var i = 0; i < response.Content.Count; i++)
        {
            var media = response.Content[i];
            var isPreferred = i == 0;
            if (!isPreferred && IsNegotiated(response.Content[0], media))
            {
                continue;
            }

            var suffix = isPreferred ? "" : suffixes.Take(SuffixOf(media));
            var item = IsSequence(media) ? ItemType(media, stem + suffix) : null;
            var whole = item is null || media.IsTypedAsText ? BodyType(media, stem + suffix) : null;
            yield return new ReplySpec(response, "Reply" + key + suffix, i, whole, item, headers);
        }
    }

    // The engine rewrites a JSON value in these types when Accept asks, so they need no method of their own.
    private bool IsNegotiated(MediaType preferred, MediaType other) =>
        preferred.Kind == BodyKind.Json && DefaultMedia.CanHoldValue(other) && types.Inspector.AreAlike(preferred.Schema, other.Schema);

    private TypeRef ItemType(MediaType sequence, string hint) => types.Map(sequence.ItemSchema!, hint + "Item");

    private TypeRef BodyType(MediaType media, string hint)
    {
        if (media.Kind == BodyKind.Binary || types.Inspector.Core(media.Schema).Format == "binary")
        {
            return TypeRef.Bytes;
        }

        if (IsSequence(media) && !media.IsTypedAsText)
        {
            return new ListRef(ItemType(media, hint));
        }

        var valueTypes = SchemaInspector.ValueTypes(media.Schema);
        var isTypedBySchema = media.Kind switch
        {
            BodyKind.Json => true,
            BodyKind.Form or BodyKind.Multipart => (valueTypes & (JsonTypes.Object | JsonTypes.Array)) != 0,
            BodyKind.Text => valueTypes is JsonTypes.Integer or JsonTypes.Number or JsonTypes.Boolean,
            _ => false,
        };
        return isTypedBySchema ? types.Map(media.Schema, hint) : TypeRef.String;
    }
}
