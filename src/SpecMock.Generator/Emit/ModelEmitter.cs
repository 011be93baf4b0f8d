using static SpecMock.Generator.EmitContext;
using static SpecMock.Generator.Escaping;

namespace SpecMock.Generator;

/// <summary>Writes a model as a record whose properties read and set keys of its JSON.</summary>
internal sealed class ModelEmitter(SourceWriter code, EmitContext context)
{
    // What a record declares by itself, and what the user must be able to reach on every model.
    private static readonly string[] ReservedMembers =
    [
        "Clone",
        "Equals",
        "GetHashCode",
        "ToString",
        "PrintMembers",
        "EqualityContract",
        "Example",
        "AdditionalProperties",
        "FromItems",
        "GetEnumerator",
    ];

    public static string Describe(Schema schema)
    {
        var parts = schema.Parts();
        return Sentences(
            parts.Exists(part => part.Deprecated) ? "Deprecated." : null,
            Doc(parts.Select(part => part.Description ?? part.Title).FirstOrDefault(text => !string.IsNullOrWhiteSpace(text))),
            parts.Exists(part => part.ReadOnly) ? "Only in responses." : null,
            parts.Exists(part => part.WriteOnly) ? "Only in requests." : null
        );
    }

    public static string Describe(TypeSpec type) =>
        Describe(type.Schema) is { Length: > 0 } text ? text
        : type.Schema.Name is { } name ? $"The schema {Code(name)}."
        : "An inline schema.";

    public void Write(ModelSpec model)
    {
        var scope = new NameScope([.. ReservedMembers, model.Name]);
        var names = scope.Assign(model.Properties.ConvertAll(property => property.Key));
        var list = model
            .Branches.Select(branch => branch.Type)
            .OfType<ListRef>()
            .GroupBy(type => type.Name)
            .Select(same => same.First())
            .ToList()
            is [var only]
            ? only
            : null;

        code.Summary(Describe(model));
        code.Line(
            $"[{Support}.Model({context.MockType}, {context.Contract.IndexOf(model.Schema)}{string.Concat(model.Properties.Select(property => ", " + Literal(property.Key)))})]"
        );
        if (list is not null)
        {
            code.Line($"[global::System.Runtime.CompilerServices.CollectionBuilder(typeof({model.FullName}), \"FromItems\")]");
        }

        code.Open($"{context.Accessibility} sealed record {model.Name} : {Support}.JsonModel<{model.FullName}>");
        for (var i = 0; i < names.Length; i++)
        {
            WriteProperty(model.Properties[i], names[i]);
        }

        if (model.OtherKeys is { } other)
        {
            code.Summary("The keys that have no property of their own.");
            code.Line(
                $"public {new MapRef(other).Name} AdditionalProperties {{ get => GetOtherKeys<{other.Text}>(); set => SetOtherKeys(value); }}"
            );
        }

        model.Branches.ForEach(branch => WriteBranchTest(branch, scope));
        WriteConversions(model);
        if (list is not null)
        {
            WriteCollectionSupport(model, list, model.Branches.First(branch => branch.Type.Name == list.Name));
        }

        code.Close();
    }

    private void WriteProperty(PropertySpec property, string name)
    {
        var type = property.IsRequired ? property.Type.Text : property.Type.Name + "?";
        var key = Literal(property.Key);
        code.Summary(Sentences(Describe(property.Schema), $"({Code(property.Key)})"));
        code.Line(
            $"public {(property.IsRequired ? "required " : "")}{type} {name} {{ get => GetKey<{type}>({key}); set => {(property.Type.IsNullable ? "SetNullableKey" : "SetKey")}({key}, value); }}"
        );
    }

    private void WriteBranchTest(BranchSpec branch, NameScope scope)
    {
        var test = context.Contract.IndexOf(branch.Test);
        code.Summary($"True if the value is the branch {branch.Label}.");
        code.Line($"public bool {scope.Take("Is" + branch.Label)} => IsBranch({test});");
        code.Summary($"The value as the branch {branch.Label}; null if it is another.");
        code.Line($"public {branch.Type.Name}? {scope.Take("As" + branch.Label)} => GetBranch<{branch.Type.Name}?>({test});");
    }

    // C# chains no conversions, so the branches of a branch get their own, which add the tags of both unions.
    private void WriteConversions(ModelSpec model)
    {
        var direct = model.Branches.Select(branch => (From: branch, Through: branch));
        var nested = model.Branches.SelectMany(outer =>
            ((outer.Type as DeclaredRef)?.Spec as ModelSpec)?.Branches.Select(inner => (From: inner, Through: outer)) ?? []
        );
        foreach (
            var same in direct
                .Concat(nested)
                .Where(pair => pair.From.Type.Name != model.FullName)
                .GroupBy(pair => pair.From.Type.ConcreteName.Replace("?", ""))
        )
        {
            var (from, through) = same.First();
            var tags = string.Concat(
                new[] { from, through }
                    .Distinct()
                    .Where(branch => branch.Tag is not null)
                    .Select(branch => $", {Literal(branch.Discriminator!)}, {Literal(branch.Tag!)}")
            );
            code.Summary($"Makes the union from its branch {from.Label}.");
            code.Line($"public static implicit operator {model.FullName}({from.Type.ConcreteName} value) => FromBranch(value{tags});");
        }
    }

    private void WriteCollectionSupport(ModelSpec model, ListRef list, BranchSpec branch)
    {
        code.Summary("Lets a collection expression make the union.");
        code.Line(Hidden);
        code.Line(
            $"public static {model.FullName} FromItems(global::System.ReadOnlySpan<{list.Item.Text}> items) => FromBranch(new global::System.Collections.Generic.List<{list.Item.Text}>(items.ToArray()));"
        );
        code.Summary("The items, if the value is an array.");
        code.Line(Hidden);
        code.Line(
            $"public global::System.Collections.Generic.IEnumerator<{list.Item.Text}> GetEnumerator() => (GetBranch<{list.Name}?>({context.Contract.IndexOf(branch.Test)}) ?? []).GetEnumerator();"
        );
    }
}
