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
        if (value.IsNull)
        {
            return declared.NullableAnnotation == NullableAnnotation.Annotated ? "null" : null;
        }

        if (value.Expression?.AsWritten().Syntax is ExpressionSyntax own && IsInScope(own) && Fits(own, value, declared))
        {
            return own.ToString();
        }

        var isWhollyShown = !value.IsUnknown && !value.IsOpen;
        return isWhollyShown ? Spell(value, declared.WithoutNullable()) : null;
    }

    /// <summary>The value, or else a valid one in its place.</summary>
    public string? ValueOrExample(SourceValue? value, ITypeSymbol type, Func<SourceValue> example)
    {
        if (value is not null && Value(value, type) is { } written)
        {
            return written;
        }

        HasRepaired = true;
        if (value is { IsUnknown: true })
        {
            var isUsersOwn = value.Expression is not null && IsInScope(value.Expression.Syntax);
            HasLost |= !isUsersOwn;
        }

        var isWholeBodyModel = depth == 0 && types.ModelOf(type) is not null;
        return isWholeBodyModel ? $"{Name(type)}.Example" : Value(example(), type);
    }

    /// <summary>An entry of a model's initializer.</summary>
    public string? Member(SourceMember member, ModelType model)
    {
        if (!model.Properties.TryGetValue(member.Name, out var property))
        {
            return null;
        }

        var usable = IsWrongConstant(member, model) ? null : member.Value;
        var value = ValueOrExample(usable, property.Type, () => ExampleOf(model, member.Name));
        return value is null ? null : $"{Literals.Identifier(property.Name)} = {value}";
    }

    /// <summary>An entry of a dictionary's initializer.</summary>
    public string? Entry(SourceMember member, ITypeSymbol values) =>
        Value(member.Value, values) is { } value ? $"[{Literals.Quote(member.Name)}] = {value}" : null;

    /// <summary>Null if any part is.</summary>
    private static string? Joined(IEnumerable<string?> parts)
    {
        var all = parts.ToList();
        return all.Contains(null) ? null : string.Join(", ", all);
    }

    private static bool IsWrongConstant(SourceMember member, ModelType model)
    {
        if (member.Value.Json is null)
        {
            return false;
        }

        var schemas = new SchemaScope(model.Schema).Member(member.Name).Certain;
        return !schemas.All(schema => IsValid(member.Value, schema));
    }

    /// <summary>The property that a member is meant for: its own, or a free one with a near name.</summary>
    private static string? KeyFor(SourceMember member, SourceValue owner, ModelType model, List<SourceMember> placed)
    {
        if (model.Properties.ContainsKey(member.Name))
        {
            return member.Name;
        }

        var freeKeys = model.Properties.Keys.Where(key => owner.Member(key) is null && !Has(placed, key));
        return NearestName.Find(member.Name, freeKeys);
    }

    private static bool Has(List<SourceMember> members, string key) => members.Exists(member => member.Name == key);

    private static bool IsValid(SourceValue value, Schema schema) =>
        SchemaValidator.IsValid(schema, value.ToElement(), new ValidationOptions(Direction.Response) { HasUnknowns = true });

    private static string? Text(SourceValue value) =>
        Unknowns.AreIn(value.ToElement()) ? null : Literals.Quote(SourceValueText.ToText(value));

    private static SourceValue ExampleOf(ModelType model, string key) =>
        SourceValueText.From(ExampleFactory.ForProperty(model.Schema, key, Direction.Response));

    private static bool IsWriteOnly(ModelType model, string key) =>
        SchemaQueries.PropertySchemas([model.Schema], key).Exists(schema => schema.Parts().Exists(part => part.WriteOnly));

    // An expression from a helper may mention that helper's parameters.
    private bool IsInScope(SyntaxNode own)
    {
        if (own.SyntaxTree != semantics.SyntaxTree)
        {
            return false;
        }

        var member = own.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        return member is GlobalStatementSyntax || member?.Span.Contains(position) == true;
    }

    // A constant may convert and yet mean something else, as 0 does to an enum and a char to a number.
    private bool Fits(ExpressionSyntax own, SourceValue value, ITypeSymbol type)
    {
        var conversion = semantics.ClassifyConversion(position, own, type);
        var isCharAsNumber = value.Types == JsonTypes.String && type.WithoutNullable().IsInteger();
        if (!conversion.IsImplicit || conversion.IsEnumeration || isCharAsNumber)
        {
            return false;
        }

        var hasKeysSetByHand = value.Model is not null && !value.IsOpen && value.Members!.Exists(member => !member.IsGenerated);
        return !hasKeysSetByHand;
    }

    private string Name(ITypeSymbol type) =>
        type.WithNullableAnnotation(NullableAnnotation.None).ToMinimalDisplayString(semantics, position);

    private string? Spell(SourceValue value, ITypeSymbol type)
    {
        if (type.SpecialType == SpecialType.System_Object)
        {
            return UntypedWriter.Value(value);
        }

        if (type.IsJsonNode())
        {
            return Text(value) is { } json ? $"({Name(type)}){Name(type)}.Parse({json})!" : null;
        }

        if (types.ModelOf(type) is { } model)
        {
            return model.IsUnion ? Union(value, model, type) : Model(value, model);
        }

        if (value.Items is { } items && type.SystemName() == "IReadOnlyList")
        {
            return List(items, type.ItemType()!);
        }

        if (value.Members is { } members && type is INamedTypeSymbol { Name: "IReadOnlyDictionary", TypeArguments: [_, var values] })
        {
            return Map(members, values);
        }

        return ScalarWriter.Write(value, type, Name(type), types);
    }

    private string? Union(SourceValue value, ModelType union, ITypeSymbol type)
    {
        var json = IsValid(value, union.Schema) ? Text(value) : null;
        return json is null ? null : $"{Name(type)}.Parse({json})";
    }

    private string? Model(SourceValue value, ModelType model)
    {
        var isAnotherModel = value.Model is not null && !SymbolEqualityComparer.Default.Equals(value.Model.Symbol, model.Symbol);
        if (value.Members is null || isAnotherModel || depth > MaxDepth)
        {
            return null;
        }

        var members = PlaceMembers(value, model);
        AddMissingMembers(members, model);
        depth++;
        var entries = Joined(members.Select(member => Member(member, model)));
        depth--;
        return entries switch
        {
            null => null,
            "" => $"new {Name(model.Symbol)}()",
            _ => $$"""new {{Name(model.Symbol)}} { {{entries}} }""",
        };
    }

    /// <summary>The user's members under the keys of the model, without those that a reply must not have.</summary>
    private List<SourceMember> PlaceMembers(SourceValue value, ModelType model)
    {
        var placed = new List<SourceMember>();
        foreach (var member in value.Members!)
        {
            var key = KeyFor(member, value, model, placed);
            HasLost |= key is null || Has(placed, key);
            if (key is null || IsWriteOnly(model, key))
            {
                HasRepaired = true;
                continue;
            }

            HasRepaired |= key != member.Name;
            placed.Add(member with { Name = key });
        }

        return placed;
    }

    private void AddMissingMembers(List<SourceMember> members, ModelType model)
    {
        foreach (var key in model.Schema.Parts().SelectMany(part => part.Required))
        {
            if (!Has(members, key) && !IsWriteOnly(model, key))
            {
                HasRepaired = true;
                members.Add(new SourceMember(key, default, ExampleOf(model, key)));
            }
        }
    }

    private string? List(List<SourceValue> items, ITypeSymbol itemType)
    {
        var written = Joined(items.Select(item => Value(item, itemType)));
        return written is null ? null : $"[{written}]";
    }

    private string? Map(List<SourceMember> members, ITypeSymbol values)
    {
        var compilation = semantics.Compilation;
        var dictionary = compilation.GetTypeByMetadataName("System.Collections.Generic.Dictionary`2");
        if (dictionary is null || Joined(members.Select(member => Entry(member, values))) is not { } entries)
        {
            return null;
        }

        var type = dictionary.Construct(compilation.GetSpecialType(SpecialType.System_String), values);
        return $$"""new {{Name(type)}} { {{entries}} }""";
    }
}
