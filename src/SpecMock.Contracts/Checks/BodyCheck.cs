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

    /// <summary>The habits are for a request, which they may rewrite.</summary>
    public static void Run(MediaType media, string? contentType, byte[] body, Habits habits, ref Findings findings)
    {
        try
        {
            Check(media, contentType, body, habits, ref findings);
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

    private static void Check(MediaType media, string? contentType, byte[] body, Habits habits, ref Findings findings)
    {
        var kind = Bodies.KindOf(media, contentType);
        var isSequence = kind is BodyKind.JsonLines or BodyKind.EventStream or BodyKind.Multipart && media.SequenceItem is not null;
        if (isSequence)
        {
            var items = Bodies.Read(body, contentType, media)!.AsArray();
            for (var i = 0; i < items.Count; i++)
            {
                findings.Validate(MessagePart.Body, media.SequenceItem!, WireJson.ToElement(items[i]), itemIndex: i);
            }
        }
        else if (kind == BodyKind.Json && media.Schema.Format != "binary")
        {
            CheckJson(media, contentType, body, habits, ref findings);
        }
        else if (IsDescribedText(kind, media, contentType))
        {
            var value = Bodies.Read(body, contentType, media, habits);
            findings.Validate(MessagePart.Body, media.Schema, WireJson.ToElement(value), isFromText: true);
        }

        if (kind == BodyKind.Multipart && findings.Direction == Direction.Request && !MultipartReader.IsList(media))
        {
            PartCheck.Run(MultipartParser.Parse(body, contentType ?? ""), media, habits, ref findings);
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

    private static void CheckJson(MediaType media, string? contentType, byte[] body, Habits habits, ref Findings findings)
    {
        using var json = WireJson.Open(Charsets.ToUtf8(body, contentType));
        var isPatch = JsonPatches.IsMisdescribed(media, contentType, isList: json.RootElement.ValueKind == JsonValueKind.Array);
        var schema = isPatch ? JsonPatches.Schema : media.Schema;
        findings.Validate(MessagePart.Body, schema, ValueBinder.BindJson(json.RootElement, schema, habits));
    }
}
