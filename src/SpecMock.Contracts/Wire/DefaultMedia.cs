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
        if (declared.Count == 0 || MediaTypes.Find(declared, usual) is not null)
        {
            return null;
        }

        if (
            declared.FirstOrDefault(media =>
                media.Kind == kind || (kind == BodyKind.Text && media.Kind is BodyKind.EventStream or BodyKind.JsonLines)
            ) is
            { } sameKind
        )
        {
            // A .png file is not a PDF for the document saying so.
            return kind == BodyKind.Binary && usual != MediaTypes.Bytes ? null : sameKind;
        }

        return usual == MediaTypes.Bytes ? declared[0]
            : isValue ? declared.FirstOrDefault(CanHoldValue)
            : null;
    }

    // ASP.NET Core lists text/plain beside JSON for every model.
    public static bool CanHoldValue(MediaType media) =>
        media.Kind is BodyKind.Json or BodyKind.Form or BodyKind.Multipart || MediaTypes.Essence(media.ConcreteName) == "text/plain";
}
