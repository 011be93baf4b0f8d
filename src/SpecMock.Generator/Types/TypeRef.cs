namespace SpecMock.Generator;

/// <summary>The C# type of a schema.</summary>
internal abstract record TypeRef
{
    public static readonly TypeRef Json = new BuiltInRef("global::System.Text.Json.Nodes.JsonNode", "Json");
    public static readonly TypeRef JsonObject = new BuiltInRef("global::System.Text.Json.Nodes.JsonObject", "Object");
    public static readonly BuiltInRef String = new BuiltInRef("string", "String");
    public static readonly BuiltInRef Bytes = new BuiltInRef("byte[]", "Bytes");

    /// <summary>True when the schema allows JSON null.</summary>
    public bool IsNullable { get; init; }

    /// <summary>The type without its own question mark.</summary>
    public abstract string Name { get; }

    /// <summary>A class or array that can stand for this type where C# allows no interface, as in a conversion.</summary>
    public virtual string ConcreteName => Name;

    /// <summary>The type of a value that is there, with a question mark if that may be null.</summary>
    public string Text => IsNullable ? OptionalText : Name;

    /// <summary>The type of a value that may be absent.</summary>
    public string OptionalText => Name + "?";

    /// <summary>Empty unless the type is a generated union.</summary>
    public virtual IReadOnlyList<BranchSpec> Branches => [];
}

/// <summary>A type that is not generated. <c>Word</c> is what a union calls a branch of this type.</summary>
internal sealed record BuiltInRef(string Keyword, string Word) : TypeRef
{
    public override string Name => Keyword;
}

internal sealed record ListRef(TypeRef Item) : TypeRef
{
    public override string Name => $"global::System.Collections.Generic.IReadOnlyList<{Item.Text}>";

    public override string ConcreteName => Item.Text + "[]";
}

internal sealed record MapRef(TypeRef Value) : TypeRef
{
    public override string Name => $"global::System.Collections.Generic.IReadOnlyDictionary<string, {Value.Text}>";

    public override string ConcreteName => $"global::System.Collections.Generic.Dictionary<string, {Value.Text}>";
}

/// <summary>A generated model or enum. Its name is known only once all of them have been found.</summary>
internal sealed record DeclaredRef(TypeSpec Spec) : TypeRef
{
    public override string Name => Spec.FullName;

    public override IReadOnlyList<BranchSpec> Branches => Spec is ModelSpec model ? model.Branches : [];
}
