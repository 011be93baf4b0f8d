namespace SpecMock.Analyzers;

/// <summary>Reads the replies that a call on a route can lead to.</summary>
internal sealed class ReplyReader(BodyContext body, Operation operation)
{
    private readonly ValueFlow flow = body.Flow;

    /// <summary>One reply for most calls, and one for each way out of a callback.</summary>
    public IEnumerable<ReplyDraft> Read(IInvocationOperation step)
    {
        if (!step.TargetMethod.IsFromSpecMock())
        {
            return Listed(TypedReplies.Read(step, operation));
        }

        return step.Argument("compute") is { } callback ? ReadCallback(step, callback)
            : step.Argument("reply") is { } reply ? ReadPrepared(reply, 0)
            : Listed(ReadLoose(step));
    }

    private static ReplyDraft[] Listed(ReplyDraft? reply) => reply is null ? [] : [reply];

    private static IOperation WithoutTask(IOperation value) =>
        value.AsWritten() is IInvocationOperation { TargetMethod: { Name: "FromResult" } method, Arguments: [var result] }
        && method.ContainingType.SystemName() == "Task"
            ? result.Value
            : value;

    private IEnumerable<ReplyDraft> ReadCallback(IInvocationOperation step, IOperation callback)
    {
        var function = (flow.Origin(callback) as IDelegateCreationOperation)?.Target;
        var returned = function switch
        {
            IAnonymousFunctionOperation lambda => lambda
                .Body.WithoutFunctions()
                .OfType<IReturnOperation>()
                .Select(exit => exit.ReturnedValue)
                .Reverse(),
            IMethodReferenceOperation reference => [flow.Members.Of(reference.Method)],
            _ => [],
        };
        var values = returned
            .OfType<IOperation>()
            .SelectMany(value => flow.Alternatives(value))
            .Select(WithoutTask)
            .SelectMany(value => flow.Alternatives(value));
        var returnsBody = step.TargetMethod.ContainingType.Arity == 3;
        return returnsBody
            ? values.Where(value => value.Type.SystemName() != "Task").Select(value => TypedReplies.Main(value, operation))
            : values.SelectMany(value => ReadPrepared(value, 0));
    }

    /// <summary>Reads an expression of the type MockReply.</summary>
    private IEnumerable<ReplyDraft> ReadPrepared(IOperation reply, int depth) =>
        depth > 8
            ? []
            : flow.Alternatives(reply)
                .Select(flow.Origin)
                .OfType<IInvocationOperation>()
                .SelectMany(call =>
                    call.TargetMethod switch
                    {
                        var method when method.ContainingType.IsTypedRequest() => Listed(
                            body.Types.OperationOf(method.ContainingType) == operation ? TypedReplies.Read(call, operation) : null
                        ),
                        var method when !method.ContainingType.IsReply() => [],
                        { IsStatic: true } => Listed(ReadLoose(call)),
                        _ => ReadPrepared(call.Instance!, depth + 1).SelectMany(before => Listed(Change(before, call))),
                    }
                );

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

    /// <summary>Reads a loose method of a route, or the factory of MockReply that it stands for.</summary>
    private ReplyDraft? ReadLoose(IInvocationOperation call)
    {
        var reply = new ReplyDraft(call) { Status = call.Argument("status") };
        reply = call.TargetMethod.Name switch
        {
            _ when reply.Status is null => null,
            "ReplyExample" => reply with { Source = BodySource.Unknown },
            "Reply" or "Of" => call.Argument("body") is not { } value
                ? reply
                : Open(BodySource.Serialized, value, BodyKind.Json, MediaTypes.Json),
            "ReplyJson" or "Json" => Open(BodySource.Text, call.Argument("json"), BodyKind.Json, MediaTypes.Json),
            "ReplyText" or "Text" => Open(BodySource.Text, call.Argument("text"), BodyKind.Text, "text/plain; charset=utf-8"),
            "ReplyBytes" or "Bytes" => Open(BodySource.Opaque, call.Argument("bytes"), BodyKind.Binary, MediaTypes.Bytes),
            "Stream" => Open(BodySource.Opaque, call.Argument("open"), BodyKind.Binary, MediaTypes.Bytes),

            // MockReply.File takes its path from the working folder, which the build does not know.
            "ReplyFile"
            or "File" when flow.Constant(call.Argument("path")) is string path && path.IndexOfAny(Path.GetInvalidPathChars()) < 0 => Open(
                call.TargetMethod.IsStatic ? BodySource.Opaque : BodySource.File,
                call.Argument("path"),
                MediaTypes.KindOf(MediaTypes.OfFile(path)),
                MediaTypes.OfFile(path)
            ),
            _ => reply with { Source = BodySource.Unknown },
        };
        return call.Argument("mediaType") is { } mediaType && !flow.IsUnset(mediaType) ? reply?.WithContentType(mediaType, flow) : reply;

        ReplyDraft Open(BodySource source, IOperation? content, BodyKind kind, string usualType) =>
            reply with
            {
                Source = source,
                Body = content,
                OpenKind = kind,
                ContentType = usualType,
                HasOptions = !flow.IsUnset(call.Argument("options")),
            };
    }
}
