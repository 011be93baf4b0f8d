namespace SpecMock.Hosting;

/// <summary>Checks a mapping against the mock's document when it is loaded. What only a request can show is left to the engine.</summary>
internal static class MappingCheck
{
    private const string Advice = "If that is on purpose, add \"metadata\": {\"offSpec\": true} to the mapping.";

    public static List<MappingProblem> Run(Mapping mapping, RouteSpec spec, MockReply? reply, HostedEngine engine)
    {
        var problems = new List<MappingProblem>();
        if (
            engine.Document == MockDocument.None
            || spec.Method is null
            || (mapping.Request["url"] ?? mapping.Request["urlPath"] ?? mapping.Request["urlPathTemplate"]) is not { } url
            || !Uri.TryCreate(engine.Site.BaseAddress.GetLeftPart(UriPartial.Authority) + url.Text, UriKind.Absolute, out var address)
        )
        {
            return problems;
        }

        var request = engine.CreateRequest(new HttpMethod(spec.Method), address, [], [], CancellationToken.None);
        if (request.Target is not { } operation)
        {
            problems.Add(
                MappingProblem.At(
                    url,
                    $"{spec.Method} {url.Text} is no operation of {engine.Document.File}. {engine.ExplainRouting(request)} {Advice}"
                )
            );
        }
        else if (request.Twins is null)
        {
            var violations = engine.CheckRequest(request).Where(violation => IsFixedBy(url, violation));
            problems.AddRange(violations.Select(violation => Describe(url, "request", violation)));
            var inReply = reply is null ? [] : engine.CheckReply(reply, operation);
            problems.AddRange(inReply.Select(violation => Describe(PlaceOf(violation, mapping.Response), "reply", violation)));
        }

        return problems;

        MappingProblem Describe(Node place, string subject, Violation violation) =>
            MappingProblem.At(
                place,
                $"The {subject} breaks the contract of {request.Target}: {violation.Describe()}. {Advice}{engine.WayPast(violation)}"
            );
    }

    private static bool IsFixedBy(Node url, Violation violation) =>
        (url.Key != "urlPathTemplate" && violation.Part.Kind == MessagePartKind.PathParameter)
        || (url.Key == "url" && violation.Part.Kind is MessagePartKind.QueryParameter or MessagePartKind.QueryString);

    private static Node PlaceOf(Violation violation, Node response)
    {
        if (violation.Part.Kind != MessagePartKind.Body)
        {
            return response[violation.Part.Kind == MessagePartKind.Status ? "status" : "headers"] ?? response;
        }

        var place = response.OneOf(ResponseDefinition.BodyFields) ?? response;
        foreach (var key in JsonPointer.Steps(violation.Pointer))
        {
            place = (place.IsArray && int.TryParse(key, out var index) ? place.Items.ElementAtOrDefault(index) : place.Find(key)) ?? place;
        }

        return place;
    }
}
