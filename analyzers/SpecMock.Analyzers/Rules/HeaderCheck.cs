namespace SpecMock.Analyzers;

/// <summary>Judges the values that a reply gives to declared headers (SPM106).</summary>
internal static class HeaderCheck
{
    public static void Run(ReplyDraft reply, int status, Operation operation, BodyContext body, List<Finding> findings)
    {
        foreach (var (header, value) in operation.Details.FindResponse(status) == reply.Response ? reply.TypedHeaders : [])
        {
            // Null leaves the header out.
            if (new ValueReader(body, reply.Call).Read(value) is { IsNull: false } given)
            {
                new ValueCheck(body.Project, MessagePart.Of(header), Direction.Response)
                {
                    IsTyped = true,
                    Descriptor = Descriptors.WrongHeader,
                }.Run(given, header.Schema, findings);
            }
        }

        // A repeated header is judged as one list, so all its values must be known.
        foreach (var same in reply.Headers.GroupBy(header => header.Name, StringComparer.OrdinalIgnoreCase))
        {
            Field[] fields =
            [
                .. same.Select(header => body.Flow.Constant(header.Value)).OfType<string>().Select(text => new Field(same.Key, text)),
            ];
            if (
                fields.Length == same.Count()
                && !reply.TypedHeaders.Any(typed => typed.Header.Name.Equals(same.Key, StringComparison.OrdinalIgnoreCase))
            )
            {
                var violations = ReplyCheck.Headers(operation, status, fields, isComplete: false);
                findings.AddRange(
                    violations.Select(violation => new Finding(Descriptors.WrongHeader, same.Last().Value.Syntax, violation.Describe()))
                );
            }
        }
    }
}
