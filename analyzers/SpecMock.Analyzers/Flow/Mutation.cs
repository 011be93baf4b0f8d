using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>Decides whether the object in a local is still as it was made when a stub reads it.</summary>
internal static class Mutation
{
    /// <param name="uses">The local.</param>
    /// <param name="followed">The mention that leads to the stub.</param>
    /// <param name="moment">The call that reads the object.</param>
    public static bool CanPrecede(LocalUses uses, IOperation followed, IOperation moment)
    {
        var declaration = uses.Declarator!.Syntax.Span;

        // A callback or a loop can run again after code that stands below it.
        var repeats = moment
            .Ancestors()
            .Any(outer => (outer.IsFunction() || outer is ILoopOperation) && !outer.Syntax.Span.Contains(declaration));
        return uses.Exposures.Exists(reference =>
            reference != followed
            && (
                repeats
                || reference.Syntax.SpanStart < moment.Syntax.Span.End
                || reference.Ancestors().Any(outer => outer is ILocalFunctionOperation && !outer.Syntax.Span.Contains(declaration))
            )
        );
    }

    /// <summary>SpecMock and its models copy what they are given, so handing an object to them keeps it as it is.</summary>
    public static bool OnlyReads(IOperation value) =>
        value.Parent switch
        {
            IConversionOperation { OperatorMethod: null }
            or IArrayInitializerOperation
            or IArrayCreationOperation
            or IAnonymousObjectCreationOperation => OnlyReads(value.Parent),
            IConversionOperation { OperatorMethod.ContainingType: var owner } => owner.IsModel() || owner.IsMatcher(),
            IArgumentOperation { Parent: IInvocationOperation { TargetMethod.ContainingType: var owner } } => owner.IsRoute()
                || owner.IsTypedRequest()
                || owner.IsReply(),
            ISimpleAssignmentOperation { Parent: IAnonymousObjectCreationOperation creation } => OnlyReads(creation),
            ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Property: { IsIndexer: false } property } } assignment =>
                assignment.Value == value && property.ContainingType.IsModel(),
            IPropertyReferenceOperation read => read.Type.IsScalar() && !LocalUses.IsWritten(read),
            IInvocationOperation call => call.TargetMethod.Name is "ToJson" or "HasKey" && value.Type.IsModel(),
            IWithOperation => value.Type.IsModel(),
            IReturnOperation exit => exit.Ancestors().FirstOrDefault(outer => outer.IsFunction())?.Parent
                is IDelegateCreationOperation callback
                && OnlyReads(callback),
            { Syntax: CollectionExpressionSyntax } collection => OnlyReads(collection),
            _ => false,
        };
}
