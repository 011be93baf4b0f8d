using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Reports <c>Reply(404)</c> where C# takes the number for the body (SPM111).</summary>
internal sealed class AmbiguousReplyRule(BodyContext body, Reporter reporter)
{
    /// <summary>True if it reported, in which case the body is not worth judging.</summary>
    public bool Run(IInvocationOperation step)
    {
        var isTypedReply = step.TargetMethod.Name == "Reply" && !step.TargetMethod.IsFromSpecMock();
        if (!isTypedReply || step.Arguments.IsEmpty || step.WrittenArguments().Count() > 1)
        {
            return false;
        }

        var argument = step.Arguments[0];
        if (argument.Syntax is not ArgumentSyntax { NameColon: null } written)
        {
            return false;
        }

        var value = argument.Value.AsWritten();
        var isInt = value.Type?.SpecialType == SpecialType.System_Int32;
        if (!isInt || !body.Flow.Alternatives(value).Any(LooksLikeStatus))
        {
            return false;
        }

        var message =
            $"The body of {body.OperationOf(step.Instance!)} can be a number, so this sends {written} as the body. "
            + $"Write Reply(status: {written}) or Reply(body: {written}).";
        reporter.Report(Descriptors.AmbiguousReply, written.GetLocation(), message);
        return true;
    }

    private static bool IsNamedLikeStatus(string name)
    {
        var plain = NearestName.Normalize(name);
        return plain.EndsWith("status", StringComparison.Ordinal) || plain.Contains("statuscode") || plain is "code" or "httpcode";
    }

    private bool LooksLikeStatus(IOperation number)
    {
        if (body.Flow.Constant(number) is int known)
        {
            return known is >= 100 and <= 599;
        }

        return number switch
        {
            IConversionOperation cast => cast.Operand.Type.SystemName() == "HttpStatusCode",
            ILocalReferenceOperation reference => IsNamedLikeStatus(reference.Local.Name) || HoldsCastStatus(reference),
            IParameterReferenceOperation reference => IsNamedLikeStatus(reference.Parameter.Name),
            IMemberReferenceOperation reference => IsNamedLikeStatus(reference.Member.Name),
            _ => false,
        };
    }

    private bool HoldsCastStatus(ILocalReferenceOperation local) =>
        body.Flow.Previous(local) is IConversionOperation cast && LooksLikeStatus(cast);
}
