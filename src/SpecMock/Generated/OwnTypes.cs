namespace SpecMock.Generated;

/// <summary>What a typed route does with objects and classes of the user's own, and the checks of their members' names.</summary>
internal sealed class OwnTypes(MockEngine engine, RouteSpec route)
{
    private readonly Operation operation = route.Operation!;
    private readonly Leniency leniency = engine.State.Waivers.OfMock.With(route.Leniency);

    /// <summary>The example of a status, by default the main one, with the members laid over it.</summary>
    public MockReply ReplyLike(int? status, object members, JsonSerializerOptions? options)
    {
        ArgumentNullException.ThrowIfNull(members);
        if (MockReply.WhyNoValue(members) is { } advice)
        {
            throw new ArgumentException("ReplyLike takes an object or a list to write as JSON. " + advice, nameof(members));
        }

        var given = new GivenValue(members, options);
        IReadOnlyList<Violation> unlisted = [];
        var reply = ExampleReplies.Changed(operation, status, LayOver) ?? WithoutExample(status, given);
        if (unlisted.Count > 0)
        {
            throw new ViolationErrors(engine.Document, engine.Secrets, engine.Advice).OfReply(reply, operation, route, unlisted, _ =>
                unlisted
            );
        }

        return ExampleHeaders.KeepOnOrigin(reply, engine.Site.BaseAddress);

        JsonNode? LayOver(JsonNode? example, Schema schema)
        {
            if (given.Json is JsonObject && IsSequence(status))
            {
                throw new ArgumentException(
                    $"{operation} answers with a sequence, so ReplyLike takes a list of its items.",
                    nameof(members)
                );
            }

            var isChecked = engine.Options.CheckReplies && !route.IsOffSpec;
            unlisted = isChecked ? given.FindUnlisted(schema, example, leniency) : [];
            return TagOrder.Apply(Layering.OverExample(given.Json, example, schema, leniency), schema);
        }
    }

    /// <summary>Refuses a class that has a misspelt member whichever media type the request has.</summary>
    public void Check(OwnBodyCondition condition)
    {
        if (!engine.Options.CheckRequests || route.IsOffSpec || operation.Details.Body is not { Content.Count: > 0 } body)
        {
            return;
        }

        var misspelt = body.Content.Select(media => condition.FindMisspelt(media.Schema, leniency)).MinBy(found => found.Count)!;
        if (misspelt.Count == 0)
        {
            return;
        }

        var shown = misspelt.ConvertAll(one => new ContractViolation(one, one.Describe() + engine.Advice.WayPast(one)));
        var subject = $"The class {condition.Class.Name} of the stub at {route.Site} has a member that no request to {operation} sets";
        var message = $"{subject}:\n  {string.Join("\n  ", shown)}";
        throw new ContractViolationException(message, new MockOperation(operation), isInRequest: false, shown);
    }

    private bool IsSequence(int? status) =>
        ExampleReplies.ResponseOf(operation, status)!.Content.All(media => media.SequenceItem is not null);

    // The check of the reply says what is wrong with such a status or body, unless that is waived.
    private MockReply WithoutExample(int? status, GivenValue given)
    {
        var main = operation.Details.MainResponse;
        return MockReply.Of(status ?? (main is null ? 200 : operation.Details.StatusOf(main)), given.Json);
    }
}
