using System.Globalization;

namespace SpecMock.CodeFixes;

/// <summary>Writes a value as C# of a generated type. The user's own expressions are kept wherever their type fits.</summary>
/// <param name="semantics">The file to write into.</param>
/// <param name="position">The place in it, which decides how type names are spelt.</param>
internal sealed class TypedWriter(SemanticModel semantics, int position)
{
    private const int MaxDepth = 16;

    private readonly GeneratedTypes types = new();
    private int depth;

    /// <summary>True once a value was added, replaced or renamed to meet the schema.</summary>
    public bool HasRepaired { get; private set; }

    /// <summary>True once something that the user wrote found no place.</summary>
    public bool HasLost { get; private set; }

    /// <summary>Null when the value cannot be written as that type.</summary>
    public string? Value(SourceValue value, ITypeSymbol declared)
    {
        var type = declared.WithoutNullable();
        if (value.Expression?.AsWritten().Syntax is ExpressionSyntax own && !value.IsNull && IsInScope(own) && Fits(own, value, declared))
        {
            return own.ToString();
        }

        return value switch
        {
            { IsNull: true } => declared.NullableAnnotation == NullableAnnotation.Annotated ? "null" : null,
            { IsUnknown: true } or { IsOpen: true } => null,
            _ when type.SpecialType == SpecialType.System_Object => UntypedWriter.Value(value),
            _ when type.IsJsonNode() => Text(value) is { } json ? $"({Name(type)}){Name(type)}.Parse({json})!" : null,
            _ when types.ModelOf(type) is { } model => !model.IsUnion ? Model(value, model)
            : IsValid(value, model.Schema) && Text(value) is { } json ? $"{Name(type)}.Parse({json})"
            : null,
            { Items: { } items } when type.SystemName() == "IReadOnlyList" => Joined(items.Select(item => Value(item, type.ItemType()!)))
                is { } list
                ? $"[{list}]"
                : null,
            { Members: { } members } when type is INamedTypeSymbol { Name: "IReadOnlyDictionary", TypeArguments: [_, var values] } => Map(
                members,
                values
            ),
            _ => Scalar(value, type),
        };
    }

    /// <summary>The value, or else a valid one in its place.</summary>
    public string? ValueOrExample(SourceValue? value, ITypeSymbol type, Func<SourceValue> example)
    {
        if (value is not null && Value(value, type) is { } written)
        {
            return written;
        }

        HasRepaired = true;
        HasLost |= value is { IsUnknown: true } && (value.Expression is null || !IsInScope(value.Expression.Syntax));
        return types.ModelOf(type) is not null && depth == 0 ? Name(type) + ".Example" : Value(example(), type);
    }

    /// <summary>An entry of a model's initializer.</summary>
    public string? Member(SourceMember member, ModelType model)
    {
        var isWrongConstant =
            member.Value.Json is not null
            && !new SchemaScope(model.Schema).Member(member.Name).Certain.All(schema => IsValid(member.Value, schema));
        return
            model.Properties.TryGetValue(member.Name, out var property)
            && ValueOrExample(isWrongConstant ? null : member.Value, property.Type, () => ExampleOf(model, member.Name)) is { } value
            ? $"{Literals.Identifier(property.Name)} = {value}"
            : null;
    }

    /// <summary>An entry of a dictionary's initializer.</summary>
    public string? Entry(SourceMember member, ITypeSymbol values) =>
        Value(member.Value, values) is { } value ? $"[{Literals.Quote(member.Name)}] = {value}" : null;

    private static string? Joined(IEnumerable<string?> parts) =>
        parts.ToList() is var all && all.Contains(null) ? null : string.Join(", ", all);

    private static bool IsValid(SourceValue value, Schema schema) =>
        SchemaValidator.IsValid(schema, value.ToElement(), new ValidationOptions(Direction.Response) { HasUnknowns = true });

    private static string? Text(SourceValue value) => Unknowns.AreIn(value.ToElement()) ? null : Literals.Quote(JsonValues.ToText(value));

    private static SourceValue ExampleOf(ModelType model, string key) =>
        JsonValues.From(ExampleFactory.ForProperty(model.Schema, key, Direction.Response));

    private static bool IsWriteOnly(ModelType model, string key) =>
        SchemaQueries.PropertySchemas([model.Schema], key).Exists(schema => schema.Parts().Exists(part => part.WriteOnly));

    // An expression from a helper may mention that helper's parameters.
    private bool IsInScope(SyntaxNode own) =>
        own.SyntaxTree == semantics.SyntaxTree
        && own.FirstAncestorOrSelf<MemberDeclarationSyntax>() is { } member
        && (member is GlobalStatementSyntax || member.Span.Contains(position));

    // A constant may convert and yet mean something else, as 0 does to an enum and a char to a number.
    private bool Fits(ExpressionSyntax own, SourceValue value, ITypeSymbol type) =>
        semantics.ClassifyConversion(position, own, type) is { IsImplicit: true, IsEnumeration: false }
        && !(value.Types == JsonTypes.String && type.WithoutNullable().IsInteger())
        && (value.Model is null || value.IsOpen || value.Members!.TrueForAll(member => member.IsGenerated));

    private string Name(ITypeSymbol type) =>
        type.WithNullableAnnotation(NullableAnnotation.None).ToMinimalDisplayString(semantics, position);

    private string? Model(SourceValue value, ModelType model)
    {
        if (
            value.Members is null
            || (value.Model is not null && !SymbolEqualityComparer.Default.Equals(value.Model.Symbol, model.Symbol))
            || depth > MaxDepth
        )
        {
            return null;
        }

        var members = new List<SourceMember>();
        foreach (var member in value.Members)
        {
            var key = model.Properties.ContainsKey(member.Name)
                ? member.Name
                : NearestName.Find(
                    member.Name,
                    model.Properties.Keys.Where(other => value.Member(other) is null && !members.Exists(taken => taken.Name == other))
                );
            HasLost |= key is null || members.Exists(taken => taken.Name == key);
            HasRepaired |= key != member.Name || (key is not null && IsWriteOnly(model, key));
            members.AddRange(key is null || IsWriteOnly(model, key) ? [] : [member with { Name = key }]);
        }

        var missing = model
            .Schema.Parts()
            .SelectMany(part => part.Required)
            .Distinct()
            .Where(key => !members.Exists(member => member.Name == key) && !IsWriteOnly(model, key))
            .ToList();
        HasRepaired |= missing.Count > 0;
        members.AddRange(missing.Select(key => new SourceMember(key, default, ExampleOf(model, key))));
        depth++;
        var entries = Joined(members.Select(member => Member(member, model)));
        depth--;
        return entries is null ? null : $"new {Name(model.Symbol)}{(entries.Length == 0 ? "()" : $" {{ {entries} }}")}";
    }

    private string? Map(List<SourceMember> members, ITypeSymbol values) =>
        semantics.Compilation.GetTypeByMetadataName("System.Collections.Generic.Dictionary`2") is { } dictionary
        && Joined(members.Select(member => Entry(member, values))) is { } entries
            ? $"new {Name(dictionary.Construct(semantics.Compilation.GetSpecialType(SpecialType.System_String), values))} {{ {entries} }}"
            : null;

    private string? Scalar(SourceValue value, ITypeSymbol type)
    {
        var (json, text) = (value.Json, JsonValues.StringOf(value));
        var culture = CultureInfo.InvariantCulture;
        return (type.SystemName(), value.Types) switch
        {
            _ when type.TypeKind == TypeKind.Enum => EnumMember(
                type,
                text is null ? json : Array.IndexOf(types.WireValuesOf(type) ?? [], text).ToString(culture),
                isText: text is not null
            ),
            ("Boolean", JsonTypes.Boolean) => json,
            ("Int32", JsonTypes.Number) when int.TryParse(json, NumberStyles.AllowLeadingSign, culture, out _) => json,
            ("Int64", JsonTypes.Number) when long.TryParse(json, NumberStyles.AllowLeadingSign, culture, out _) => json,
            ("UInt64", JsonTypes.Number) when ulong.TryParse(json, NumberStyles.None, culture, out _) => json,
            ("Decimal", JsonTypes.Number) when decimal.TryParse(json, NumberStyles.Float, culture, out _) => json + "m",
            ("Double", JsonTypes.Number) => json + "d",
            ("Single", JsonTypes.Number) => json + "f",
            ("String", JsonTypes.String) => Literals.Quote(text!),
            ("Guid", JsonTypes.String) when Guid.TryParse(text, out _) => $"{Name(type)}.Parse({Literals.Quote(text!)})",
            ("DateOnly" or "DateTimeOffset", JsonTypes.String) when DateTimeOffset.TryParse(text, culture, DateTimeStyles.None, out _) =>
                $"{Name(type)}.Parse({Literals.Quote(text!)})",
            ("Uri", JsonTypes.String) when Uri.TryCreate(text, UriKind.Absolute, out _) => $"new {Name(type)}({Literals.Quote(text!)})",
            (_, JsonTypes.String) when type.IsBytes() => $"System.Convert.FromBase64String({Literals.Quote(text!)})",
            _ => null,
        };
    }

    private string? EnumMember(ITypeSymbol type, string? number, bool isText) =>
        isText != types.WireValuesOf(type)?.Length > 0 ? null
        : type.GetMembers()
            .OfType<IFieldSymbol>()
            .FirstOrDefault(field =>
                field.HasConstantValue && Convert.ToString(field.ConstantValue, CultureInfo.InvariantCulture) == number
            )
            is { } member
            ? $"{Name(type)}.{Literals.Identifier(member.Name)}"
        : null;
}
