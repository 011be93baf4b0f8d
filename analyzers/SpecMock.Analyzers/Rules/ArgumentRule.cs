using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace SpecMock.Analyzers;

/// <summary>Reports an argument for which a call throws, whatever the document says and the checks are (SPM112).</summary>
internal sealed class ArgumentRule(ValueFlow flow, Reporter reporter)
{
    public static bool Concerns(IMethodSymbol method) =>
        method.Name is WaiverCalls.Method or "Fail" or "WithBody" && method.IsFromSpecMock();

    public void Run(IInvocationOperation call)
    {
        var finding = call.TargetMethod.Name switch
        {
            WaiverCalls.Method => CheckWaiver(call),
            "Fail" => CheckFailureStatus(call) ?? CheckFailureBody(call),
            _ => CheckSubset(call),
        };
        if (finding is not null && !IsMeantToThrow(call))
        {
            reporter.Report(finding);
        }
    }

    /// <summary>True in a lambda that is given to a method such as <c>Assert.Throws</c>.</summary>
    private static bool IsMeantToThrow(IOperation call) =>
        call.Ancestors()
            .SkipWhile(outer => !outer.IsFunction())
            .OfType<IInvocationOperation>()
            .Any(outer => outer.TargetMethod.Name.Contains("Throw"));

    private static Finding Refusal(IOperation argument, string text) => new(Descriptors.RefusedArgument, argument.Syntax, text);

    private static Finding? CheckFailureBody(IInvocationOperation call)
    {
        var body = call.Argument("body")?.AsWritten();
        if (body?.Type?.WithoutNullable().SystemName() != "TimeSpan")
        {
            return null;
        }

        var finding = Refusal(body!, $"A TimeSpan is no body. Write retryAfter: {body!.Syntax}.");
        var canBeNamed = body.Syntax.Parent is ArgumentSyntax { NameColon: null } && call.Argument("retryAfter") is null;
        return finding.With(
            canBeNamed ? new Rewrite("Send it as Retry-After", new TextSpan(body.Syntax.SpanStart, 0), "retryAfter: ") : null
        );
    }

    private Finding? CheckFailureStatus(IInvocationOperation call)
    {
        var statuses = call.Argument("status") is { } argument ? flow.Alternatives(argument) : [];
        var wrong = statuses.FirstOrDefault(status => flow.Constant(status) is int number && !FailRewrite.IsFailure(number));
        if (wrong is null)
        {
            return null;
        }

        const string Advice = "For another that the document omits, use Waive(\"status\") and Reply.";
        return Refusal(wrong, $"Fail takes a status from 400 to 599, but this is {flow.Constant(wrong)}. {Advice}");
    }

    private Finding? CheckWaiver(IInvocationOperation call)
    {
        var ruleArgument = call.Argument("rule");
        if (ruleArgument is null || flow.Constant(ruleArgument) is not string rule)
        {
            return null;
        }

        if (!Waiver.TryCreate(rule, place: null, out _, out var problem))
        {
            var nearest = NearestName.Find(rule, RuleNames.All);
            return Refusal(ruleArgument, problem).With(nearest is null ? null : Rewrite.ToText(nearest, ruleArgument));
        }

        var placeArgument = call.Argument("place");
        if (flow.Constant(placeArgument) is not string place || Waiver.TryCreate(rule, place, out _, out problem))
        {
            return null;
        }

        return Refusal(placeArgument!, problem);
    }

    private static Finding? CheckSubset(IInvocationOperation call)
    {
        if (call.Argument("subset")?.AsWritten() is not { Type.SpecialType: SpecialType.System_String } text)
        {
            return null;
        }

        var finding = Refusal(
            text,
            "WithBody takes an object. For text use WithBodyText(text), and for JSON WithBody(JsonNode.Parse(json))."
        );
        var model = call.SemanticModel!;
        var isProse = text.ConstantValue.Value is string known && !WireJson.TryParseNode(known, out _);
        if (isProse || model.Compilation.GetTypeByMetadataName("System.Text.Json.Nodes.JsonNode") is not { } node)
        {
            return finding;
        }

        var parsed = $"{node.ToMinimalDisplayString(model, text.Syntax.SpanStart)}.Parse({text.Syntax})!";
        return finding.With(new Rewrite("Match it as JSON", text.Syntax.Span, parsed));
    }
}
