using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

internal sealed partial class ExpressionReader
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
        var typeName = creation.Type.SystemName();
        var hasArguments = creation.Arguments.Any(argument => argument.ArgumentKind != ArgumentKind.DefaultValue);
        if (hasArguments)
        {
            return typeName == "JsonArray" && entries.IsEmpty ? ReadItemsFromArguments(creation) : null;
        }

        if (typeName is "List" or "JsonArray")
        {
            var adds = entries.OfType<IInvocationOperation>().Where(add => add.Arguments.Length == 1).ToList();
            var onlyAdds = adds.Count == entries.Length;
            return onlyAdds ? SourceValue.Array(creation.Syntax, adds.Select(add => Read(add.Arguments[0].Value))) : null;
        }

        if (typeName == "JsonObject" || IsDictionaryByString(creation.Type))
        {
            var map = SourceValue.Object(creation.Syntax);
            return entries.All(entry => TryAddEntry(map, entry)) ? map : null;
        }

        return null;
    }

    private static bool IsDictionaryByString(ITypeSymbol? type) =>
        type.SystemName() == "Dictionary" && type is INamedTypeSymbol { TypeArguments: [{ SpecialType: SpecialType.System_String }, _] };

    private SourceValue? ReadItemsFromArguments(IObjectCreationOperation creation)
    {
        if (creation.Arguments is not [{ Value: IArrayCreationOperation { Initializer: { } items } }])
        {
            return null;
        }

        return SourceValue.Array(creation.Syntax, items.ElementValues.Select(Read));
    }

    private bool TryAddEntry(SourceValue map, IOperation entry)
    {
        if (entry is ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Arguments: [var index] } } assignment)
        {
            return TrySetKey(map, index.Value, assignment.Value);
        }

        return entry is IInvocationOperation { Arguments: [var key, var content] } && TrySetKey(map, key.Value, content.Value);
    }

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
