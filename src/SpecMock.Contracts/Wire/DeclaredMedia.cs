namespace SpecMock.Contracts;

/// <summary>Finds the declared media type as which a message is read.</summary>
internal static class DeclaredMedia
{
    /// <summary>Null if the operation takes no body of this type.</summary>
    public static MediaType? OfRequest(OperationDetails operation, string? contentType, Leniency leniency)
    {
        var declared = operation.Body?.Content ?? [];
        var habits = operation.Habits | leniency.Habits;
        if (habits.Has(Habits.RelatedMediaTypesAreTaken) && contentType is not null && MediaTypes.Find(declared, contentType) is null)
        {
            return FindRelated(declared, contentType, habits) ?? Of(declared, contentType, leniency);
        }

        return Of(declared, contentType, leniency);
    }

    public static MediaType? Of(IReadOnlyList<MediaType> declared, string? contentType, Leniency leniency)
    {
        var found = MediaTypes.Find(declared, contentType ?? MediaTypes.Bytes);
        var isMislabelled = found is null && declared.Count > 0 && leniency.Waives(RuleNames.MediaType);
        return isMislabelled ? Likeliest(declared, contentType ?? MediaTypes.Bytes) : found;
    }

    private static MediaType Likeliest(IReadOnlyList<MediaType> declared, string contentType) =>
        declared.FirstOrDefault(media => media.Kind == MediaTypes.KindOf(contentType)) ?? declared[0];

    private static MediaType? FindRelated(IReadOnlyList<MediaType> declared, string contentType, Habits habits)
    {
        var kind = MediaTypes.KindOf(contentType);
        if (kind == BodyKind.Form && habits.Has(Habits.MultipartIsMeant))
        {
            return null;
        }

        if (kind is BodyKind.Form or BodyKind.Multipart)
        {
            return declared.FirstOrDefault(media => media.Kind is BodyKind.Form or BodyKind.Multipart)?.As(contentType, kind);
        }

        var isUnlistedText = habits.Has(Habits.TextGoesUndeclared) && MediaTypes.Essence(contentType) == "text/json";
        return isUnlistedText || MediaTypes.Covers("application/*+json", contentType) ? MediaTypes.Find(declared, MediaTypes.Json) : null;
    }
}
