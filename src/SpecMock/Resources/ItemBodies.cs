namespace SpecMock;

/// <summary>Finds the bodies of an operation that may hold items.</summary>
internal static class ItemBodies
{
    /// <summary>Null if the document declares none, as some do for a delete.</summary>
    public static Response? SuccessOf(Operation operation, bool isCreation)
    {
        var successes = operation.Details.Responses.Where(response => response.Key[0] == '2');
        return successes.FirstOrDefault(response => (response.Key == "201") == isCreation)
            ?? successes.FirstOrDefault()
            ?? operation.Details.Responses.FirstOrDefault(response => response.IsDefault);
    }

    public static MediaType? JsonOf(Response? response) => response?.Content.FirstOrDefault(media => media.Kind == BodyKind.Json);

    /// <summary>Null if a success has no JSON.</summary>
    public static ValueShape? OfReply(Operation operation)
    {
        var media = JsonOf(SuccessOf(operation, isCreation: operation.Method == "POST"));
        return media is null ? null : ValueShape.Of(media);
    }

    public static ValueShape OfRequest(Operation operation)
    {
        var declared = operation.Details.Body?.Content ?? [];
        var media = declared.FirstOrDefault(media => media.Kind is BodyKind.Json or BodyKind.Form or BodyKind.Multipart);
        return media is null ? ValueShape.Of(Schema.Any) : ValueShape.Of(media);
    }

    /// <summary>True if the document leaves it open what a success sends.</summary>
    public static bool IsUndescribed(Operation operation) => ReplyHabits.MaySendAnything(operation.Details, operation.Details.Habits);
}
