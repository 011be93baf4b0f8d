namespace SpecMock.Analyzers;

/// <summary>Reads the replies that a call on a route can lead to.</summary>
internal sealed class ReplyReader(BodyContext body, Operation operation)
{
    private const int MaxChanges = 8;

    private readonly ValueFlow flow = body.Flow;

    /// <summary>One reply for most calls, and one for each way out of a callback.</summary>
    public IEnumerable<ReplyDraft> Read(IInvocationOperation step)
    {
        if (!step.TargetMethod.IsFromSpecMock())
        {
            return Listed(TypedReplyReader.Read(step, operation));
        }

        if (step.Argument("compute") is { } callback)
        {
            return ReadCallback(step, callback);
        }

        if (step.Argument("reply") is { } reply)
        {
            return ReadPrepared(reply);
        }

        return Listed(step.IsCallTo("ReplyLike") ? ReadLike(step) : LooseReplyReader.Read(step, flow));
    }

    private static ReplyDraft[] Listed(ReplyDraft? reply) => reply is null ? [] : [reply];

    private static IOperation WithoutTask(IOperation value)
    {
        if (value.AsWritten() is not IInvocationOperation { Arguments: [var result] } call)
        {
            return value;
        }

        var isFromResult = call.IsCallTo("FromResult") && call.TargetMethod.ContainingType.SystemName() == "Task";
        return isFromResult ? result.Value : value;
    }

    private ReplyDraft ReadLike(IInvocationOperation step) =>
        new(step)
        {
            Status = step.Argument("status"),
            Response = step.Argument("status") is null ? operation.Details.MainResponse : null,
            Source = BodySource.Serialized,
            Body = step.Argument("members"),
            OpenKind = BodyKind.Json,
            ContentType = MediaTypes.Json,
            HasOptions = !flow.IsUnset(step.Argument("options")),
            IsOverExample = true,
        };

    private IEnumerable<ReplyDraft> ReadCallback(IInvocationOperation step, IOperation callback)
    {
        var values = ReturnedBy(callback)
            .OfType<IOperation>()
            .SelectMany(value => flow.Alternatives(value))
            .Select(WithoutTask)
            .SelectMany(value => flow.Alternatives(value));

        // The base class whose callbacks return only a body has that body's type as a third type argument.
        var returnsBody = step.TargetMethod.ContainingType.Arity == 3;
        if (!returnsBody)
        {
            return values.SelectMany(value => ReadPrepared(value));
        }

        return values.Where(value => value.Type.SystemName() != "Task").Select(value => TypedReplyReader.Main(value, operation));
    }

    private IEnumerable<IOperation?> ReturnedBy(IOperation callback)
    {
        var function = (flow.Origin(callback) as IDelegateCreationOperation)?.Target;
        if (function is IAnonymousFunctionOperation lambda)
        {
            // The walk meets the last statement first.
            var exits = lambda.Body.WithoutFunctions().OfType<IReturnOperation>().Reverse();
            return exits.Select(exit => exit.ReturnedValue);
        }

        return function is IMethodReferenceOperation reference ? [flow.Members.Of(reference.Method)] : [];
    }

    /// <summary>Reads an expression of the type MockReply.</summary>
    private IEnumerable<ReplyDraft> ReadPrepared(IOperation reply, int changes = 0)
    {
        if (changes > MaxChanges)
        {
            return [];
        }

        var calls = flow.Alternatives(reply).Select(flow.Origin).OfType<IInvocationOperation>();
        return calls.SelectMany(call => ReadPreparingCall(call, changes));
    }

    private IEnumerable<ReplyDraft> ReadPreparingCall(IInvocationOperation call, int changes)
    {
        var owner = call.TargetMethod.ContainingType;
        if (owner.IsTypedRequest())
        {
            var isForThisOperation = body.Types.OperationOf(owner) == operation;
            return isForThisOperation ? Listed(TypedReplyReader.Read(call, operation)) : [];
        }

        if (!owner.IsReply())
        {
            return [];
        }

        if (call.TargetMethod.IsStatic)
        {
            return Listed(LooseReplyReader.Read(call, flow));
        }

        return ReadPrepared(call.Instance!, changes + 1).SelectMany(before => Listed(Change(before, call)));
    }

    private ReplyDraft? Change(ReplyDraft reply, IInvocationOperation call) =>
        call.TargetMethod.Name switch
        {
            "WithHeader" => reply.WithHeader(call, flow),
            "WithStatus" => reply with
            {
                Status = call.Argument("status"),
                Response = null,
                TypedHeaders = [],
                Source = reply.Source == BodySource.Typed ? BodySource.Serialized : reply.Source,
            },
            "WithReasonPhrase" or "WithCookie" or "CutOffAfter" => reply,
            "WithJson" or "WithoutHeader" => reply with { Source = BodySource.Unknown, Headers = [], TypedHeaders = [] },
            _ => null,
        };
}
