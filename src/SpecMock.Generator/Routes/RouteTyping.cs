namespace SpecMock.Generator;

/// <summary>Finds the types of an operation's parameters, body and replies.</summary>
internal sealed class RouteTyping(TypeMapper types)
{
    public RouteSpec Build(NamedRoute route)
    {
        var details = route.Operation.Details;
        return new RouteSpec(
            route,
            Parameters(details.Parameters, route.Stem),
            details.Body is { Content: [var preferred, ..] } ? BodyType(preferred, route.Stem + "Body") : null,
            [.. details.Responses.SelectMany(response => Replies(route, response))]
        );
    }

    private static string SuffixOf(MediaType media) =>
        media.Kind switch
        {
            BodyKind.Form => "Form",
            BodyKind.Multipart => "Multipart",
            BodyKind.EventStream => "Events",
            BodyKind.JsonLines => "Lines",
            _ => MediaTypes.Essence(media.ConcreteName) switch
            {
                "text/plain" => "Text",
                MediaTypes.Bytes => "Bytes",
                var type => Identifiers.Suffix(type.Substring(type.IndexOf('/') + 1)) is { Length: > 0 } subtype ? subtype : "Other",
            },
        };

    private ParameterSpec[] Parameters(IReadOnlyList<Parameter> parameters, string stem) =>
        [
            .. parameters
                .Select((parameter, index) => (Parameter: parameter, Index: index))
                .OrderBy(pair => pair.Parameter.Location)
                .ThenBy(pair => pair.Parameter.Name, StringComparer.Ordinal)
                .Select(pair => new ParameterSpec(
                    pair.Parameter,
                    pair.Index,
                    types.Map(pair.Parameter.Schema, stem + Identifiers.Pascal(pair.Parameter.Name).TrimStart('_'))
                ))
                .OrderBy(spec => spec.Index),
        ];

    private IEnumerable<ReplySpec> Replies(NamedRoute route, Response response)
    {
        var key = response.IsDefault ? "Default" : response.Key;
        var stem = route.Stem + "Response" + (response == route.Operation.Details.MainResponse ? "" : key);
        var headers = Parameters(response.Headers, stem);
        if (response.Content.Count == 0 || !ReplyCheck.CanHaveBody(route.Operation, response.IsExact ? response.Status : 200))
        {
            yield return new ReplySpec(response, "Reply" + key, -1, null, IsSequence: false, headers);
            yield break;
        }

        var suffixes = new NameScope();
        for (var i = 0; i < response.Content.Count; i++)
        {
            var media = response.Content[i];
            if (i == 0 || !IsNegotiated(response.Content[0], media))
            {
                var suffix = i == 0 ? "" : suffixes.Take(SuffixOf(media));
                var isSequence = media is { Kind: BodyKind.EventStream or BodyKind.JsonLines, ItemSchema: not null };
                var type = isSequence ? types.Map(media.ItemSchema!, stem + suffix + "Item") : BodyType(media, stem + suffix);
                yield return new ReplySpec(response, "Reply" + key + suffix, i, type, isSequence, headers);
            }
        }
    }

    // The engine rewrites a JSON value in these types when Accept asks, so they need no method of their own.
    private bool IsNegotiated(MediaType preferred, MediaType other) =>
        preferred.Kind == BodyKind.Json && DefaultMedia.CanHoldValue(other) && types.Shapes.AreAlike(preferred.Schema, other.Schema);

    private TypeRef BodyType(MediaType media, string hint)
    {
        var valueTypes = SchemaShapes.ValueTypes(media.Schema);
        return media.Kind switch
        {
            _ when media.Kind == BodyKind.Binary || types.Shapes.Core(media.Schema).Format == "binary" => TypeRef.Bytes,
            BodyKind.Json => types.Map(media.Schema, hint),
            BodyKind.Form or BodyKind.Multipart when (valueTypes & (JsonTypes.Object | JsonTypes.Array)) != 0 => types.Map(
                media.Schema,
                hint
            ),
            BodyKind.JsonLines or BodyKind.EventStream when media.ItemSchema is { } item => new ListRef(types.Map(item, hint + "Item")),
            BodyKind.Text when valueTypes is JsonTypes.Integer or JsonTypes.Number or JsonTypes.Boolean => types.Map(media.Schema, hint),
            _ => TypeRef.String,
        };
    }
}
