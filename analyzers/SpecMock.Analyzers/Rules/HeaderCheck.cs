namespace SpecMock.Analyzers;

/// <summary>Judges the values that a reply gives to declared headers (SPM106).</summary>
internal static class HeaderCheck
{
    public static void Run(ReplyDraft reply, int status, Operation operation, BodyContext body, List<Finding> findings)
    {
        // A typed method's headers are those of its own response, which a more exact one may have replaced.
        if (operation.Details.FindResponse(status) == reply.Response)
        {
            CheckTyped(reply, body, findings);
        }

        foreach (var same in reply.Headers.GroupBy(header => header.Name, StringComparer.OrdinalIgnoreCase))
        {
            // A repeated header is judged as one list, so all its values must be known.
            var texts = same.Select(header => body.Flow.Constant(header.Value) as string).ToList();
            var isAlsoTyped = reply.TypedHeaders.Any(typed => typed.Header.Name.Equals(same.Key, StringComparison.OrdinalIgnoreCase));
            if (texts.Contains(null) || isAlsoTyped)
            {
                continue;
            }

            Field[] fields = [.. texts.Select(text => new Field(same.Key, text!))];
            var violations = ReplyCheck.Headers(operation, status, fields, isComplete: false, Leniency.None);
            var place = same.Last().Value.Syntax;
            findings.AddRange(violations.Select(violation => new Finding(Descriptors.WrongHeader, place, violation.Describe())));
        }
    }

    private static void CheckTyped(ReplyDraft reply, BodyContext body, List<Finding> findings)
    {
        foreach (var (header, argument) in reply.TypedHeaders)
        {
            var value = new ExpressionReader(body, reply.Call).Read(argument);
            var isLeftOut = value.IsNull;
            if (isLeftOut)
            {
                continue;
            }

            var check = new ValueCheck(body.Project, MessagePart.Of(header), Direction.Response)
            {
                IsTyped = true,
                Descriptor = Descriptors.WrongHeader,
            };
            check.Run(value, header.Schema, findings);
        }
    }
}
