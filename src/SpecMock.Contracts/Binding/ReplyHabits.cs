namespace SpecMock.Contracts;

/// <summary>What a service with certain habits sends, beyond what its document declares.</summary>
internal static class ReplyHabits
{
    private const string Utf8 = "; charset=utf-8";

    private static readonly string[] ProblemMembers = ["type", "title", "status", "detail", "instance"];

    /// <summary>OpenAPI 3.1 lets an operation leave its responses unsaid, and some generators have a way of their own.</summary>
    public static bool MaySendAnything(OperationDetails operation, Habits habits)
    {
        if (operation.Responses is not [{ Key: "200" } only])
        {
            return operation.Responses.Count == 0;
        }

        return only.Content switch
        {
            [] => habits.Has(Habits.BareOkIsUndescribed),
            [{ Name: MediaTypes.Bytes }] => habits.Has(Habits.BytesOkIsUndescribed),
            _ => false,
        };
    }

    /// <summary>The declared media types, then any that the service sends without saying so.</summary>
    public static IReadOnlyList<MediaType> ContentOf(Response response, Habits habits)
    {
        if (ProblemMedia(response, habits) is not { } problem)
        {
            return TextMedia(response, habits) is { } text ? [.. response.Content, text] : response.Content;
        }

        // NotFound("No such order") sends its string in place of a problem.
        return habits.Has(Habits.TextGoesUndeclared)
            ? [.. response.Content, problem, problem.As(MediaTypes.PlainText, BodyKind.Text)]
            : [.. response.Content, problem];
    }

    /// <summary>The media type that the service gives a value of this response; null where only Accept decides.</summary>
    public static MediaType? Choose(Response response, Habits habits, string? accept)
    {
        if (ProblemMedia(response, habits) is { } problem)
        {
            return problem;
        }

        if (!habits.Has(Habits.StringsAreText) || response.Content is not [{ Kind: BodyKind.Json } json, ..])
        {
            return null;
        }

        // A header that also accepts anything is a browser's, and is ignored.
        var text = TextMedia(response, habits);
        var offered = response.Content.Where(media => media.Kind == BodyKind.Json);
        var wanted = AcceptHeader.AcceptsAnything(accept) ? null : FirstAmongBest(text is null ? offered : offered.Prepend(text), accept!);
        var hasOtherKinds = response.Content.Any(media => media.Kind != BodyKind.Json && media.Name != MediaTypes.PlainText);
        return wanted ?? text ?? (hasOtherKinds ? null : json);
    }

    public static bool HasDefaultProblem(Response response, Habits habits) =>
        response.Key[0] is '4' or '5' or 'd' && ProblemMedia(response, habits) is not null;

    public static bool IsProblem(Schema schema) => FieldNames.DeclaredBy([schema]).IsSupersetOf(ProblemMembers);

    private static MediaType? FirstAmongBest(IEnumerable<MediaType> offered, string accept) =>
        MediaTypes.Negotiate(offered.OrderBy(media => AcceptHeader.PositionOf(accept, media.ConcreteName)), accept);

    private static MediaType? ProblemMedia(Response response, Habits habits) =>
        habits.Has(Habits.SendsProblems) && response.Content is [{ Kind: BodyKind.Json } json, ..] && IsProblem(json.Schema)
            ? json.As(MediaTypes.Problem, BodyKind.Json)
            : null;

    private static MediaType? TextMedia(Response response, Habits habits)
    {
        if (!habits.Has(Habits.StringsAreText) || response.Content is not [{ Kind: BodyKind.Json } json, ..] || !IsPlainString(json.Schema))
        {
            return null;
        }

        var isDeclared = habits.Has(Habits.TextGoesUndeclared) || response.Content.Any(media => media.Name == MediaTypes.PlainText);
        return isDeclared ? json.As(MediaTypes.PlainText + Utf8, BodyKind.Text) : null;
    }

    // A GUID, a date or an enum is no string to the service.
    private static bool IsPlainString(Schema schema) =>
        (schema.AllowedTypes() & ~JsonTypes.Null) == JsonTypes.String
        && schema.Parts().TrueForAll(part => part.Format is null && part.Enum is null && part.Pattern is null);
}
