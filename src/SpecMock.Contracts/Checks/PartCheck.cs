namespace SpecMock.Contracts;

/// <summary>Checks what a schema cannot say of the parts of a request: their media types, and that a file is one.</summary>
internal static class PartCheck
{
    public static void Run(IReadOnlyList<BodyPart> parts, MediaType media, Habits habits, ref Findings findings)
    {
        foreach (var group in MultipartReader.Sort(parts, media, habits).GroupBy(entry => entry.Member, entry => entry.Part))
        {
            var shape = FieldShape.Of(group.Key, media);
            if (group.FirstOrDefault(part => !HasDeclaredType(part, shape)) is { } other)
            {
                findings.AddAtMember(
                    group.Key,
                    RuleNames.MediaType,
                    $"must be a part of type {shape.ContentType}",
                    media.Position,
                    other.ContentType
                );
            }
            else if (shape.HoldsOnlyFiles && group.Any(part => IsPlainField(part, shape)))
            {
                findings.AddAtMember(
                    group.Key,
                    RuleNames.MediaType,
                    "must be a file, but is a plain field with no file name",
                    media.Position
                );
            }
        }
    }

    // A part that names no type claims none, and bytes are anything.
    private static bool HasDeclaredType(BodyPart part, FieldShape shape) =>
        part.ContentType is null
        || shape.ContentType is null
        || shape
            .ContentType.Split(',')
            .Any(range => MediaTypes.Essence(range) == MediaTypes.Bytes || MediaTypes.Covers(range, part.ContentType));

    private static bool IsPlainField(BodyPart part, FieldShape shape)
    {
        var isText = MediaTypes.Essence(part.ContentType ?? MediaTypes.PlainText) == MediaTypes.PlainText;
        return part.FileName is null && isText && shape.ContentType?.Contains(MediaTypes.PlainText) != true;
    }
}
