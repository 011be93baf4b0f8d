using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

internal static class OperationExtensions
{
    /// <summary>The value that the caller wrote for a parameter; null if it has its default.</summary>
    public static IOperation? Argument(this IInvocationOperation call, string name)
    {
        foreach (var argument in call.Arguments)
        {
            if (argument.Parameter?.Name == name)
            {
                return argument.ArgumentKind == ArgumentKind.DefaultValue ? null : argument.Value;
            }
        }

        return null;
    }

    public static IEnumerable<IArgumentOperation> WrittenArguments(this IInvocationOperation call) =>
        call.Arguments.Where(argument => argument is { ArgumentKind: ArgumentKind.Explicit, Parameter: not null });

    /// <summary>
    /// Pairs a document's parameters with the arguments written for them.
    /// They are the method's parameters from the ordinal <paramref name="first"/> on.
    /// </summary>
    public static IEnumerable<(Parameter Declared, IOperation Value)> ArgumentsFor(
        this IInvocationOperation call,
        IReadOnlyList<Parameter> parameters,
        int first
    ) =>
        from argument in call.WrittenArguments()
        let index = argument.Parameter!.Ordinal - first
        where index >= 0 && index < parameters.Count
        select (parameters[index], argument.Value);

    /// <summary>The method's name in a call, since the whole call spans the chain before it.</summary>
    public static SyntaxNode NameSyntax(this IOperation call) =>
        call.Syntax is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } ? access.Name : call.Syntax;

    /// <summary>The argument that says most about a call: the first that is not its status.</summary>
    public static SyntaxNode MainArgument(this IInvocationOperation call)
    {
        var arguments = call.WrittenArguments().ToList();
        var main = arguments.Find(argument => argument.Parameter!.Name != "status") ?? arguments.FirstOrDefault();
        return main?.Value.Syntax ?? call.NameSyntax();
    }

    /// <summary>The expression under the conversions that the compiler added, user-defined ones included.</summary>
    public static IOperation AsWritten(this IOperation value)
    {
        while (value is IConversionOperation { IsImplicit: true } conversion)
        {
            value = conversion.Operand;
        }

        return value;
    }

    /// <summary>The outermost of the built-in conversions around an expression.</summary>
    public static IOperation WithConversions(this IOperation value)
    {
        while (value.Parent is IConversionOperation { OperatorMethod: null } conversion)
        {
            value = conversion;
        }

        return value;
    }

    public static ImmutableArray<IOperation> Entries(this IObjectOrCollectionInitializerOperation? initializer) =>
        initializer?.Initializers ?? ImmutableArray<IOperation>.Empty;

    public static IOperation Root(this IOperation operation) => operation.Ancestors().LastOrDefault() ?? operation;

    public static IEnumerable<IOperation> Ancestors(this IOperation operation)
    {
        for (var parent = operation.Parent; parent is not null; parent = parent.Parent)
        {
            yield return parent;
        }
    }

    public static bool IsVariable(this IOperation? operation) =>
        operation is ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation;

    public static bool IsFunction(this IOperation operation) =>
        operation.Kind is OperationKind.AnonymousFunction or OperationKind.LocalFunction;

    /// <summary>An operation and all that runs with it, which leaves out the bodies of lambdas and local functions.</summary>
    public static IEnumerable<IOperation> WithoutFunctions(this IOperation operation)
    {
        var pending = new Stack<IOperation>();
        pending.Push(operation);
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            yield return next;
            foreach (var child in next.ChildOperations)
            {
                if (!child.IsFunction())
                {
                    pending.Push(child);
                }
            }
        }
    }

    public static bool IsCallTo(this IOperation operation, string name) =>
        operation is IInvocationOperation call && call.TargetMethod.Name == name;

    public static bool IsThen(this IOperation operation) =>
        operation is IPropertyReferenceOperation { Property: { Name: "Then" } property } && property.ContainingType.IsStub();
}
