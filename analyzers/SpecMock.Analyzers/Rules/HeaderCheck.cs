namespace SpecMock.Analyzers;

/// <summary>Judges the values that a reply gives to declared headers (SPM106).</summary>
internal static class HeaderCheck
{
    public static void Run(ReplyDraft reply, int status, CheckContext check)
    {
        var operation = check.Operation;

        // A typed method's headers are those of its own response, which a more exact one may have replaced.
        if (operation.Details.FindResponse(status) == reply.Response)
        {
            CheckTyped(reply, check);
        }

        foreach (var same in reply.Headers.GroupBy(header => header.Name, StringComparer.OrdinalIgnoreCase))
        {
            // A repeated header is judged as one list, so all its values must be known.
            var texts = same.Select(header => check.Body.Flow.Constant(header.Value) as string).ToList();
            var isAlsoTyped = reply.TypedHeaders.Any(typed => typed.Header.Name.Equals(same.Key, StringComparison.OrdinalIgnoreCase));
            if (texts.Contains(null) || isAlsoTyped)
            {
                continue;
            }

            Field[] fields = [.. texts.Select(text => new Field(same.Key, text!))];
            var violations = ReplyCheck.Headers(operation, status, fields, bodyLength: null, isComplete: false, check.Leniency);
            var place = same.Last().Value.Syntax;
            check.Findings.AddRange(violations.Select(violation => Finding.Of(Descriptors.WrongHeader, place, violation)));
        }
    }

    private static void CheckTyped(ReplyDraft reply, CheckContext check)
    {
        foreach (var (header, argument) in reply.TypedHeaders)
        {
            var value = new ExpressionReader(check.Body, reply.Call).Read(argument);
            var isLeftOut = value.IsNull;
            if (isLeftOut)
            {
                continue;
            }

            var values = new ValueCheck(check, MessagePart.Of(header), Direction.Response)
            {
                IsTyped = true,
                Descriptor = Descriptors.WrongHeader,
            };
            values.Run(value, header.Schema);
        }
    }
}
