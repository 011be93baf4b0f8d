namespace SpecMock.Hosting;

/// <summary>Checks a mapping against the mock's document when it is loaded. What only a request can show is left to the engine.</summary>
internal sealed class MappingCheck(Mapping mapping, RouteSpec route, MappingReply reply, MappingStore store)
{
    private const string OffSpecAdvice = "If that is on purpose, add \"metadata\": {\"offSpec\": true} to the mapping.";

    private readonly HostedEngine engine = store.Engine;

    public List<MappingProblem> Run() => engine.Document == MockDocument.None ? [] : [.. mapping.Targets().SelectMany(Check)];

    private static bool IsFixedBy(MappingTarget target, Violation violation) =>
        violation.Part.Kind switch
        {
            MessagePartKind.PathParameter => target.FixesPath,
            MessagePartKind.QueryParameter or MessagePartKind.QueryString => target.FixesQuery,
            _ => false,
        };

    private IEnumerable<MappingProblem> Check(MappingTarget target)
    {
        if (!Uri.TryCreate(engine.Site.BaseAddress.GetLeftPart(UriPartial.Authority) + target.Url, UriKind.Absolute, out var address))
        {
            return [];
        }

        var request = engine.CreateRequest(new HttpMethod(target.Method), address, [], [], CancellationToken.None);
        if (request.Target is not { } operation)
        {
            var message = $"{target.Method} {target.Url} is no operation of {engine.Document.File}. {engine.ExplainRouting(request)}";
            var waivesPaths = route.Leniency.WaivesAnywhere(RuleNames.Case) || route.Leniency.WaivesAnywhere(RuleNames.Segment);
            return target.MustBeOperation && !waivesPaths ? [MappingProblem.At(target.Place, $"{message} {OffSpecAdvice}")] : [];
        }

        if (request.Twins is not null)
        {
            return [];
        }

        var inRequest = route.TakesInvalidRequests
            ? []
            : engine.CheckRequest(request, route.Leniency).Where(found => IsFixedBy(target, found));
        return
        [
            .. inRequest.Select(violation => Describe(target.Place, "request", operation, violation)),
            .. CheckReply(operation).Select(violation => Describe(PlaceOf(violation), "reply", operation, violation)),
        ];
    }

    private IEnumerable<Violation> CheckReply(Operation operation)
    {
        if (reply.Fixed is not null)
        {
            return engine.CheckReply(reply.Fixed, operation, route.Leniency);
        }

        // Of a template, only the status is known.
        var violations = reply.Status is { } status ? engine.CheckReply(new MockReply(status), operation, route.Leniency) : [];
        return violations.Where(violation => violation.Part.Kind == MessagePartKind.Status);
    }

    private MappingProblem Describe(Node place, string subject, Operation operation, Violation violation)
    {
        var cause =
            $"The {subject} breaks the contract of {operation}: {violation.Describe()}{store.Settings.Pinpoint(violation.Position)}.";
        if (Waiver.NarrowestFor(violation) is not { } waiver)
        {
            return MappingProblem.At(place, $"{cause} {OffSpecAdvice}");
        }

        var entry = JsonText.Quote(waiver.Place is null ? waiver.Rule : $"{waiver.Rule}:{waiver.Place}");
        var advice = $"To allow it in this mapping, add \"metadata\": {{\"waive\": [{entry}]}}, or {{\"offSpec\": true}} for no checks.";
        return MappingProblem.At(place, $"{cause} {advice}{engine.WayPast(violation)}");
    }

    private Node PlaceOf(Violation violation)
    {
        var (status, headers, body) = reply.Places;
        if (violation.Part.Kind != MessagePartKind.Body)
        {
            return (violation.Part.Kind == MessagePartKind.Status ? status : headers) ?? mapping.Response;
        }

        var place = body ?? mapping.Response;
        foreach (var key in JsonPointer.Steps(violation.Pointer))
        {
            var child = place.IsArray && int.TryParse(key, out var index) ? place.Items.ElementAtOrDefault(index) : place.Find(key);
            place = child ?? place;
        }

        return place;
    }
}
