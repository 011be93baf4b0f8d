using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Checks the body of a request or a reply against the media type as which it is read.</summary>
internal static class BodyCheck
{
    public static void AddWrongMediaType(IReadOnlyList<MediaType> declared, string? contentType, ref Findings findings)
    {
        var names = string.Join(" or ", declared.Select(other => other.Name));
        var message = contentType is null ? $"is missing, and must be {names}" : $"must be {names}";
        findings.Add(MessagePart.ContentType, RuleNames.MediaType, message, declared[0].Position, contentType);
    }

    public static void RunOnReply(MediaType media, string? contentType, byte[] bytes, ref Findings findings)
    {
        using var body = new WireBody(bytes, contentType);
        Run(media, body, Habits.None, ref findings);
    }

    /// <summary>The habits are for a request, which they may rewrite.</summary>
    public static void Run(MediaType media, WireBody body, Habits habits, ref Findings findings)
    {
        try
        {
            Check(media, body, habits, ref findings);
        }
        catch (JsonException error)
        {
            findings.Add(MessagePart.Body, RuleNames.Syntax, $"is not valid JSON ({WireJson.Explain(error)})", media.Position);
        }
        catch (FormatException error)
        {
            findings.Add(MessagePart.Body, RuleNames.Syntax, $"is not valid multipart: {error.Message}", media.Position);
        }
    }

    private static void Check(MediaType media, WireBody body, Habits habits, ref Findings findings)
    {
        var kind = Bodies.KindOf(media, body.ContentType);
        var isSequence = kind is BodyKind.JsonLines or BodyKind.EventStream or BodyKind.Multipart && media.SequenceItem is not null;
        if (isSequence)
        {
            var items = Bodies.Read(body, media)!.AsArray();
            for (var i = 0; i < items.Count; i++)
            {
                findings.Validate(MessagePart.Body, media.SequenceItem!, WireJson.ToElement(items[i]), itemIndex: i);
            }
        }
        else if (kind == BodyKind.Json && media.Schema.Format != "binary")
        {
            CheckJson(media, body, habits, ref findings);
        }
        else if (IsDescribedText(kind, media, body.ContentType))
        {
            var value = Bodies.Read(body, media, habits);
            findings.Validate(MessagePart.Body, media.Schema, WireJson.ToElement(value), isFromText: true);
        }

        if (kind == BodyKind.Multipart && findings.Direction == Direction.Request && !MultipartReader.IsList(media))
        {
            PartCheck.Run(MultipartParser.Parse(body.Bytes, body.ContentType ?? ""), media, habits, ref findings);
        }
    }

    private static bool IsDescribedText(BodyKind kind, MediaType media, string? contentType)
    {
        const JsonTypes Structures = JsonTypes.Object | JsonTypes.Array;
        return kind switch
        {
            BodyKind.Form or BodyKind.Multipart => (media.Schema.AllowedTypes() & Structures) != 0,
            BodyKind.Text when MediaTypes.Essence(contentType ?? "") == MediaTypes.PlainText => (
                TextValues.TypesOf([media.Schema]) & Structures
            ) == 0,
            _ => false,
        };
    }

    private static void CheckJson(MediaType media, WireBody body, Habits habits, ref Findings findings)
    {
        var json = body.Json;
        var isPatch = JsonPatches.IsMisdescribed(media, body.ContentType, isList: json.ValueKind == JsonValueKind.Array);
        var schema = isPatch ? JsonPatches.Schema : media.Schema;
        findings.Validate(MessagePart.Body, schema, ValueBinder.BindJson(json, schema, habits));
    }
}
