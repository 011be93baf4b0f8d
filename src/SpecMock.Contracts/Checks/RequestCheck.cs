namespace SpecMock.Contracts;

/// <summary>Checks a whole request against its operation.</summary>
internal static class RequestCheck
{
    public static IReadOnlyList<Violation> Run(OperationDetails operation, IRequestData request)
    {
        var findings = new Findings(Direction.Request);
        var (path, count) = (operation.PlainPath, operation.Parameters.Count);
        for (var i = 0; i < count; i++)
        {
            if (i >= path.Length || !path[i].IsSurelyValid(request.PathValues[i]))
            {
                var isPresent = ParameterValues.TryRead(operation, i, request, out var value);
                findings.CheckParameter(operation.Parameters[i], isPresent, value);
            }
        }

        if (request.BodyBytes.Length > 0 || operation.Body is { Required: true })
        {
            CheckBody(operation, request, ref findings);
        }

        return findings.Result;
    }

    public static IReadOnlyList<Violation> RunSecurity(OperationDetails operation, IRequestData request)
    {
        var findings = new Findings(Direction.Request);
        if (operation.Security.Count > 0 && !operation.Security.Any(schemes => schemes.All(scheme => IsPresent(scheme, request))))
        {
            var choices = operation.Security.Select(schemes => string.Join(" and ", schemes.Select(Describe))).Distinct();
            findings.Add(MessagePart.Credentials, "security", "are missing; send " + string.Join(", or ", choices), operation.Position);
        }

        return findings.Result;
    }

    private static void CheckBody(OperationDetails operation, IRequestData request, ref Findings findings)
    {
        var contentType = request.HeaderFields.Header("Content-Type");
        if (operation.Body is not { Content.Count: > 0 } body)
        {
            if (request.BodyBytes.Length > 0)
            {
                findings.Add(MessagePart.Body, "body", "must be absent, since the operation declares none", operation.Position);
            }
        }
        else if (
            request.BodyBytes.Length == 0
            && (contentType is null || Bodies.KindOf(MediaTypes.Find(body.Content, contentType), contentType) == BodyKind.Json)
        )
        {
            findings.Add(MessagePart.Body, "body", "is required, but missing", body.Content[0].Position);
        }
        else
        {
            findings.CheckContent(body.Content, contentType, request.BodyBytes);
        }
    }

    private static bool IsPresent(SecurityScheme scheme, IRequestData request) =>
        scheme.Location switch
        {
            ParameterLocation.Query => request.QueryFields.ValuesOf(scheme.Name).Any(value => value.Length > 0),
            ParameterLocation.Cookie => request.CookieFields.ValuesOf(scheme.Name).Any(value => value.Length > 0),
            _ => request.HeaderFields.Header(scheme.Name)?.Trim() is { Length: > 0 } value
                && (scheme.Prefix is null || value.StartsWith(scheme.Prefix + " ", StringComparison.OrdinalIgnoreCase)),
        };

    private static string Describe(SecurityScheme scheme) =>
        scheme.Prefix is null ? "the " + MessagePart.Of(scheme.Location, scheme.Name) : $"the header '{scheme.Name}: {scheme.Prefix} …'";
}
