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
        var momentRepeats = AncestorsInsideScope(moment).Any(outer => outer.IsFunction() || outer is ILoopOperation);
        return uses.Exposures.Exists(exposure => exposure != followed && MayRunFirst(exposure));

        bool MayRunFirst(IOperation exposure)
        {
            var standsAbove = exposure.Syntax.SpanStart < moment.Syntax.Span.End;
            return momentRepeats || standsAbove || AncestorsInsideScope(exposure).Any(outer => outer is ILocalFunctionOperation);
        }

        IEnumerable<IOperation> AncestorsInsideScope(IOperation operation) =>
            operation.Ancestors().Where(outer => !outer.Syntax.Span.Contains(declaration));
    }

    /// <summary>SpecMock and its models copy what they are given, so handing an object to them keeps it as it is.</summary>
    public static bool OnlyReads(IOperation value) =>
        value.Parent switch
        {
            IConversionOperation { OperatorMethod: null } => OnlyReads(value.Parent),
            IArrayInitializerOperation or IArrayCreationOperation or IAnonymousObjectCreationOperation => OnlyReads(value.Parent),
            IConversionOperation { OperatorMethod.ContainingType: var owner } => owner.IsModel() || owner.IsMatcher(),
            IArgumentOperation { Parent: IInvocationOperation call } => CopiesArguments(call.TargetMethod.ContainingType),
            ISimpleAssignmentOperation { Parent: IAnonymousObjectCreationOperation creation } => OnlyReads(creation),
            ISimpleAssignmentOperation assignment => assignment.Value == value && SetsModelProperty(assignment),
            IPropertyReferenceOperation read => read.Type.IsScalar() && !LocalUses.IsWritten(read),
            IInvocationOperation call => call.TargetMethod.Name is "ToJson" or "HasKey" && value.Type.IsModel(),
            IWithOperation => value.Type.IsModel(),
            IReturnOperation exit => CallbackOf(exit) is { } callback && OnlyReads(callback),
            { Syntax: CollectionExpressionSyntax } collection => OnlyReads(collection),
            _ => false,
        };

    private static bool CopiesArguments(ITypeSymbol owner) => owner.IsRoute() || owner.IsTypedRequest() || owner.IsReply();

    private static bool SetsModelProperty(ISimpleAssignmentOperation assignment) =>
        assignment.Target is IPropertyReferenceOperation { Property: var property }
        && !property.IsIndexer
        && property.ContainingType.IsModel();

    private static IDelegateCreationOperation? CallbackOf(IReturnOperation exit)
    {
        var function = exit.Ancestors().FirstOrDefault(outer => outer.IsFunction());
        return function?.Parent as IDelegateCreationOperation;
    }
}
