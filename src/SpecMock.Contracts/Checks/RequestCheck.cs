namespace SpecMock.Contracts;

/// <summary>Checks a whole request against its operation.</summary>
internal static class RequestCheck
{
    public static IReadOnlyList<Violation> Run(OperationDetails operation, IRequestData request, Leniency leniency)
    {
        var findings = new Findings(Direction.Request, leniency);
        var habits = operation.Habits | leniency.Habits;
        if (!request.IsPathExact && !habits.Has(Habits.PathsIgnoreCase))
        {
            findings.Add(MessagePart.Path, RuleNames.Case, "must have the document's letter case and trailing slash", operation.Position);
        }

        for (var i = 0; i < operation.Parameters.Count; i++)
        {
            var parameter = operation.Parameters[i];
            if (parameter.Location != ParameterLocation.Path || CheckSegment(parameter, request.PathValues[i], ref findings))
            {
                var isPresent = ParameterValues.TryRead(operation, i, request, leniency, out var value);
                findings.CheckParameter(parameter, isPresent, value);
            }
        }

        if (request.HasBody || operation.Body is { Required: true })
        {
            CheckBody(operation, request, habits, ref findings);
        }

        return findings.Result;
    }

    public static IReadOnlyList<Violation> RunSecurity(OperationDetails operation, IRequestData request, Leniency leniency)
    {
        var findings = new Findings(Direction.Request, leniency);
        var habits = operation.Habits | leniency.Habits;
        var isAuthorized = operation.Security.Any(schemes => schemes.All(scheme => IsPresent(scheme, request, habits)));
        if (operation.Security.Count > 0 && !isAuthorized)
        {
            var choices = operation.Security.Select(schemes => string.Join(" and ", schemes.Select(Describe))).Distinct();
            findings.Add(
                MessagePart.Credentials,
                RuleNames.Security,
                "are missing; send " + string.Join(", or ", choices),
                operation.Position
            );
        }

        return findings.Result;
    }

    /// <summary>False if there is no value left to check.</summary>
    private static bool CheckSegment(Parameter parameter, string raw, ref Findings findings)
    {
        if (raw.Length == 0)
        {
            findings.Add(MessagePart.Of(parameter), RuleNames.Segment, "is left out", parameter.Position);
        }
        else if (raw.Contains('/') && !parameter.SpansSegments && !SegmentTemplate.MeansRest(parameter.Name))
        {
            findings.Add(MessagePart.Of(parameter), RuleNames.Segment, "must be one segment, with any slash escaped", parameter.Position);
        }

        return raw.Length > 0;
    }

    private static void CheckBody(OperationDetails operation, IRequestData request, Habits habits, ref Findings findings)
    {
        var isEmpty = !request.HasBody;
        if (operation.Body is not { Content.Count: > 0 } body)
        {
            if (!isEmpty && !habits.Has(Habits.UndeclaredBodyIsIgnored))
            {
                findings.Add(MessagePart.Body, RuleNames.Body, "must be absent, since the operation declares none", operation.Position);
            }

            return;
        }

        // An empty form or text is a body, while empty JSON is none.
        var contentType = request.Content.ContentType;
        var media = DeclaredMedia.OfRequest(operation, contentType, findings.Leniency);
        if (isEmpty && (contentType is null || Bodies.KindOf(media, contentType) == BodyKind.Json))
        {
            findings.Add(MessagePart.Body, RuleNames.Body, "is required, but missing", body.Content[0].Position);
        }
        else if (media is null)
        {
            BodyCheck.AddWrongMediaType(body.Content, contentType, ref findings);
        }
        else if (body.Required || !StandsForNoBody(request.Content.Bytes, media, habits))
        {
            BodyCheck.Run(media, request.Content, habits, ref findings);
        }
    }

    private static bool StandsForNoBody(byte[] body, MediaType media, Habits habits) =>
        habits.Has(Habits.NullIsNoBody) && media.Kind == BodyKind.Json && body.AsSpan().SequenceEqual("null"u8);

    private static bool IsPresent(SecurityScheme scheme, IRequestData request, Habits habits)
    {
        var comparison = habits.Has(Habits.KeysIgnoreCase) ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        return scheme.Location switch
        {
            ParameterLocation.Query => request.QueryFields.ValuesOf(scheme.Name, comparison).Any(value => value.Length > 0),
            ParameterLocation.Cookie => request.CookieFields.ValuesOf(scheme.Name).Any(value => value.Length > 0),
            _ => HasPrefix(request.HeaderFields.Header(scheme.Name)?.Trim() ?? "", scheme.Prefix),
        };
    }

    private static bool HasPrefix(string header, string? prefix) =>
        prefix is null ? header.Length > 0 : header.StartsWith(prefix + " ", StringComparison.OrdinalIgnoreCase);

    private static string Describe(SecurityScheme scheme) =>
        scheme.Prefix is null ? "the " + MessagePart.Of(scheme.Location, scheme.Name) : $"the header '{scheme.Name}: {scheme.Prefix} …'";
}
