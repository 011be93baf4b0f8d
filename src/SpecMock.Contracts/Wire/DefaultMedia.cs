namespace SpecMock.Contracts;

/// <summary>Chooses the media type of a reply for which the user named none, for the engine and the analyzer alike.</summary>
internal static class DefaultMedia
{
    /// <summary>
    /// The declared type to send in place of the usual one; null to keep that. Only a body that was made from
    /// a value can take a type of another kind, and must then be written again.
    /// </summary>
    public static MediaType? Choose(IReadOnlyList<MediaType> declared, BodyKind kind, string usual, bool isValue)
    {
        if (declared.Count == 0)
        {
            return null;
        }

        if (MediaTypes.Find(declared, usual) is { } same)
        {
            return Charsets.IsUtf8(same.ConcreteName) ? null : same;
        }

        if (declared.FirstOrDefault(media => IsOfKind(media, kind)) is { } sameKind)
        {
            // A .png file is not a PDF for the document saying so.
            var isKnownFile = kind == BodyKind.Binary && usual != MediaTypes.Bytes;
            return isKnownFile ? null : sameKind;
        }

        if (usual == MediaTypes.Bytes)
        {
            return declared[0];
        }

        return isValue ? declared.FirstOrDefault(media => CanHoldValue(media) || media.Kind == BodyKind.JsonLines) : null;
    }

    // ASP.NET Core lists text/plain beside JSON for every model.
    public static bool CanHoldValue(MediaType media) =>
        media.Kind is BodyKind.Json or BodyKind.Form or BodyKind.Multipart
        || MediaTypes.Essence(media.ConcreteName) == MediaTypes.PlainText;

    private static bool IsOfKind(MediaType media, BodyKind kind) =>
        media.Kind == kind || (kind == BodyKind.Text && media.Kind is BodyKind.EventStream or BodyKind.JsonLines);
}
