namespace SpecMock.Analyzers;

/// <summary>Judges the body that <c>WithBody</c> or <c>WithExactBody</c> asks of a request.</summary>
internal static class BodyMatcherCheck
{
    public static void Run(CheckContext check)
    {
        var step = check.Step;
        var body = check.Body;
        if (step.TargetMethod.TypeArguments is [var ownClass])
        {
            CheckOwnClass(ownClass, check);
            return;
        }

        var expected = step.Argument("body") ?? step.Argument("subset");
        var content = check.Operation.Details.Body?.Content;
        if (expected is null || content is null || content.Count == 0)
        {
            return;
        }

        // Fields of a form are compared as text, so only a model says what type they have.
        var isTyped = !step.TargetMethod.IsFromSpecMock();
        var canJudgeForms = isTyped && expected.Type.IsModel();
        if (!content.All(media => media.Kind == BodyKind.Json || (canJudgeForms && IsForm(media))))
        {
            return;
        }

        var hasOptions = !body.Flow.IsUnset(step.Argument("options"));

        // The request may have any of the declared media types, so the condition is wrong only if it is for each.
        var byMedia = content.Select(FindingsUnder).ToList();
        if (byMedia.TrueForAll(found => found.Count > 0))
        {
            check.Findings.AddRange(byMedia[0]);
        }

        // A check changes its value, so each media type reads its own.
        List<Finding> FindingsUnder(MediaType media)
        {
            var reader = new ExpressionReader(body, step);
            var value = hasOptions ? reader.ReadUnderOptions(expected) : reader.Read(expected);
            var trial = check.Fork();
            var values = new ValueCheck(trial, MessagePart.Body, Direction.Request)
            {
                IsTyped = isTyped,
                IsSubset = step.IsCallTo("WithBody"),
            };
            values.Run(value, media.Schema);
            return trial.Findings;
        }
    }

    private static void CheckOwnClass(ITypeSymbol type, CheckContext check)
    {
        if (!check.Body.Flow.IsUnset(check.Step.Argument("options")) || check.Operation.Details.Body is not { Content.Count: > 0 } body)
        {
            return;
        }

        check.Findings.AddRange(body.Content.Select(FindingsUnder).OrderBy(found => found.Count).First());

        List<Finding> FindingsUnder(MediaType media)
        {
            var project = check.Body.Project;
            var found = new List<Finding>();
            new OwnClassCheck(project.Serialized, check.Leniency, check.Step.MainArgument(), found).Run(
                type,
                project.ScopeOf(media.Schema)
            );
            return found;
        }
    }

    private static bool IsForm(MediaType media) => media.Kind is BodyKind.Form or BodyKind.Multipart;
}
