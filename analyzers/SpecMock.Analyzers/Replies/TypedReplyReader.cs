namespace SpecMock.Analyzers;

/// <summary>Reads generated methods such as <c>Reply404(body)</c>, whose names tell their response.</summary>
internal static class TypedReplyReader
{
    private const string Prefix = "Reply";

    public static string MethodOf(Response response) => Prefix + (response.IsDefault ? "Default" : response.Key);

    /// <summary>The reply of a callback that returns only the body.</summary>
    public static ReplyDraft Main(IOperation body, Operation operation) =>
        new(body)
        {
            Response = operation.Details.MainResponse,
            Source = BodySource.Typed,
            Body = body,
            ContentType = PreferredMedia(operation.Details.MainResponse)?.ConcreteName,
        };

    public static ReplyDraft? Read(IInvocationOperation call, Operation operation)
    {
        var method = call.TargetMethod;
        if (ResponseOf(method, operation) is not { } response)
        {
            return null;
        }

        var body = call.Argument("body") ?? call.Argument("items");
        var media = body is null ? null : MediaOf(method, response);
        return new ReplyDraft(call)
        {
            Status = call.Argument("status"),
            Response = response,
            Source = SourceOf(body, media),
            Body = body,
            ContentType = media?.ConcreteName,
            TypedHeaders = response.Headers.Count == 0 ? [] : [.. call.ArgumentsFor(response.Headers, method.FirstNamedParameter())],
        };
    }

    /// <summary>The methods of a response's other media types have a suffix.</summary>
    public static bool UsesPreferredMedia(IMethodSymbol method)
    {
        var endsInStatus = method.Name.Length == (Prefix + "200").Length;
        return endsInStatus || method.Name is Prefix or Prefix + "Default";
    }

    private static Response? ResponseOf(IMethodSymbol method, Operation operation)
    {
        if (method.Name == Prefix)
        {
            return operation.Details.MainResponse;
        }

        return operation.Details.Responses.FirstOrDefault(response => method.Name.StartsWith(MethodOf(response), StringComparison.Ordinal));
    }

    private static BodySource SourceOf(IOperation? body, MediaType? media)
    {
        if (body is null)
        {
            return BodySource.None;
        }

        return media is null ? BodySource.Unknown : BodySource.Typed;
    }

    private static MediaType? PreferredMedia(Response? response) => response?.Content is [var preferred, ..] ? preferred : null;

    // Methods follow the order of the media types. Where some types got none, the order cannot tell which.
    private static MediaType? MediaOf(IMethodSymbol method, Response response)
    {
        if (UsesPreferredMedia(method))
        {
            return PreferredMedia(response);
        }

        var names = method
            .ContainingType.GetMembers()
            .Select(member => member.Name)
            .Where(name => name.StartsWith(MethodOf(response), StringComparison.Ordinal))
            .Distinct()
            .ToList();
        return names.Count == response.Content.Count ? response.Content[names.IndexOf(method.Name)] : null;
    }
}
