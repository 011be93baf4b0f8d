using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>How a local begins, and every place where it is mentioned.</summary>
internal sealed class LocalUses
{
    private bool? isReassigned;

    public List<ILocalReferenceOperation> References { get; } = [];

    /// <summary>The mentions through which the local's object could be changed.</summary>
    public List<ILocalReferenceOperation> Exposures => field ??= References.FindAll(reference => !Mutation.OnlyReads(reference));

    public IVariableDeclaratorOperation? Declarator { get; private set; }

    /// <summary>The value that the local holds for all its life; null if it has none or several.</summary>
    public IOperation? OnlyValue
    {
        get
        {
            if (Declarator is null || Declarator.Symbol.IsRef)
            {
                return null;
            }

            isReassigned ??= References.Exists(IsWritten);
            return isReassigned.Value ? null : Declarator.Initializer?.Value;
        }
    }

    public static Dictionary<ILocalSymbol, LocalUses> In(IOperation body)
    {
        var locals = new Dictionary<ILocalSymbol, LocalUses>(SymbolEqualityComparer.Default);
        foreach (var operation in body.Descendants())
        {
            if (operation.Kind == OperationKind.LocalReference && operation is ILocalReferenceOperation reference)
            {
                Of(reference.Local).References.Add(reference);
            }
            else if (operation.Kind == OperationKind.VariableDeclarator && operation is IVariableDeclaratorOperation declarator)
            {
                Of(declarator.Symbol).Declarator = declarator;
            }
        }

        return locals;

        LocalUses Of(ILocalSymbol local) => locals.GetOrAdd(local, static _ => new LocalUses());
    }

    public static bool IsWritten(IOperation reference) =>
        reference.Parent switch
        {
            IAssignmentOperation assignment => assignment.Target == reference || assignment is ISimpleAssignmentOperation { IsRef: true },
            IArgumentOperation argument => argument.Parameter?.RefKind is not (RefKind.None or RefKind.In),
            ITupleOperation tuple => IsWritten(tuple),
            IIncrementOrDecrementOperation or IAddressOfOperation => true,
            _ => reference.Syntax.Parent is RefExpressionSyntax,
        };
}
