using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Reports <c>Reply(404)</c> where C# takes the number for the body (SPM111).</summary>
internal sealed class AmbiguousReplyRule(BodyContext body, Reporter reporter)
{
    /// <summary>True if it reported, in which case the body is not worth judging.</summary>
    public bool Run(IInvocationOperation step)
    {
        if (
            step.TargetMethod.Name != "Reply"
            || step.TargetMethod.IsFromSpecMock()
            || step.Arguments is not [{ Syntax: ArgumentSyntax { NameColon: null } written, Value: var argument }, ..]
            || argument.AsWritten() is not { Type.SpecialType: SpecialType.System_Int32 } number
            || step.WrittenArguments().Count() > 1
            || !body.Flow.Alternatives(number).Any(LooksLikeStatus)
        )
        {
            return false;
        }

        reporter.Report(
            Descriptors.AmbiguousReply,
            written.GetLocation(),
            $"The body of {body.OperationOf(step.Instance!)} can be a number, so this sends {written} as the body. Write Reply(status: {written}) or Reply(body: {written})."
        );
        return true;
    }

    private static bool IsNamedLikeStatus(string name) =>
        NearestName.Normalize(name) is var plain
        && (plain.EndsWith("status", StringComparison.Ordinal) || plain.Contains("statuscode") || plain is "code" or "httpcode");

    private bool LooksLikeStatus(IOperation number) =>
        body.Flow.Constant(number) is int known
            ? known is >= 100 and <= 599
            : number switch
            {
                IConversionOperation cast when cast.Operand.Type.SystemName() == "HttpStatusCode" => true,
                ILocalReferenceOperation reference when IsNamedLikeStatus(reference.Local.Name) => true,
                IParameterReferenceOperation reference => IsNamedLikeStatus(reference.Parameter.Name),
                IMemberReferenceOperation reference => IsNamedLikeStatus(reference.Member.Name),
                ILocalReferenceOperation reference => body.Flow.Previous(reference) is IConversionOperation origin
                    && LooksLikeStatus(origin),
                _ => false,
            };
}
