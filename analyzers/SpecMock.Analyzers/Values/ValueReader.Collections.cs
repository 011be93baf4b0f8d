using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

internal sealed partial class ValueReader
{
    /// <summary>A set drops repeats, and a user's collection may do anything.</summary>
    private static bool KeepsItems(ITypeSymbol? type) =>
        type is IArrayTypeSymbol
        || type.IsModel()
        || type.IsMatcher()
        || type.SystemName()
            is "List"
                or "IList"
                or "IReadOnlyList"
                or "ICollection"
                or "IReadOnlyCollection"
                or "IEnumerable"
                or "ImmutableArray"
                or "JsonArray";

    // Roslyn 4.8 has no operation for a collection expression, so its elements are found by their syntax.
    private SourceValue? ReadCollectionExpression(IOperation expression)
    {
        if (expression.Syntax is not CollectionExpressionSyntax syntax || !KeepsItems(expression.Type))
        {
            return null;
        }

        var elements = expression.ChildOperations.ToLookup(child => child.Syntax.FirstAncestorOrSelf<CollectionElementSyntax>());
        var items = syntax
            .Elements.OfType<ExpressionElementSyntax>()
            .Select(element => elements[element].FirstOrDefault() is { } item ? Read(item) : SourceValue.Unknown(element))
            .ToList();
        return SourceValue.Array(syntax, items, isOpen: items.Count < syntax.Elements.Count);
    }

    private SourceValue? ReadCollection(IObjectCreationOperation creation)
    {
        var entries = creation.Initializer.Entries();
        if (creation.Arguments.Any(argument => argument.ArgumentKind != ArgumentKind.DefaultValue))
        {
            return
                creation.Type.SystemName() == "JsonArray"
                && entries.IsEmpty
                && creation.Arguments is [{ Value: IArrayCreationOperation { Initializer: { } listed } }]
                ? SourceValue.Array(creation.Syntax, listed.ElementValues.Select(Read))
                : null;
        }

        if (creation.Type.SystemName() is "List" or "JsonArray")
        {
            return entries.All(entry => entry is IInvocationOperation { Arguments.Length: 1 })
                ? SourceValue.Array(creation.Syntax, entries.Select(entry => Read(((IInvocationOperation)entry).Arguments[0].Value)))
                : null;
        }

        if (
            creation.Type.SystemName() is "JsonObject" or "Dictionary"
            && creation.Type is INamedTypeSymbol { TypeArguments: [] or [{ SpecialType: SpecialType.System_String }, _] }
        )
        {
            var map = SourceValue.Object(creation.Syntax);
            return entries.All(entry => TryAddEntry(map, entry)) ? map : null;
        }

        return null;
    }

    private bool TryAddEntry(SourceValue map, IOperation entry) =>
        entry switch
        {
            ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Arguments: [var key] }, Value: var content } => TrySetKey(
                map,
                key.Value,
                content
            ),
            IInvocationOperation { Arguments: [var key, var content] } => TrySetKey(map, key.Value, content.Value),
            _ => false,
        };

    private bool TrySetKey(SourceValue map, IOperation key, IOperation content)
    {
        if (flow.Constant(key) is not string name)
        {
            return false;
        }

        map.Set(Member(name, key.Syntax, content));
        return true;
    }
}
