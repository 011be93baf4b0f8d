using static SpecMock.Generator.Escaping;
using static SpecMock.Generator.Fragments;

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

    private readonly UnionEmitter unions = new(code, context);

    public void Write(ModelSpec model)
    {
        var scope = new NameScope([.. ReservedMembers, model.Name]);
        var names = scope.Assign(model.Properties.ConvertAll(property => property.Key));

        WriteDeclaration(model);
        code.Open();
        WriteConstructor(model);
        for (var i = 0; i < names.Length; i++)
        {
            WriteProperty(model.Properties[i], names[i], IsFixed(model, model.Properties[i].Key));
        }

        if (model.OtherKeys is { } valueType)
        {
            WriteOtherKeys(valueType);
        }

        unions.WriteMembers(model, scope);
        if (context.Request is not null)
        {
            // Nothing calls it, and the one that the compiler would write grows with the properties: a twentieth of a large build.
            code.Member(
                """
                /// <inheritdoc/>
                protected override bool PrintMembers(global::System.Text.StringBuilder builder) => false;
                """
            );
        }

        code.Close();
    }

    private static bool IsFixed(ModelSpec model, string key) => model.FixedKeys.Exists(member => member.Key == key);

    /// <summary>Names the unions that the model's example must ask for its tag, since its own schema does not tell.</summary>
    private string UnionsArgument(ModelSpec model)
    {
        var inherited = model.Schema.Parts();
        var indexes = model
            .TaggingUnions.Where(tagging => model.Properties.Exists(property => property.Key == tagging.Discriminator))
            .Where(tagging => !IsFixed(model, tagging.Discriminator) && !inherited.Contains(tagging.Union))
            .Select(tagging => context.Contract.IndexOf(tagging.Union))
            .Distinct()
            .ToList();
        return indexes.Count == 0 ? "" : $", Unions = new[] {{ {string.Join(", ", indexes)} }}";
    }

    private void WriteConstructor(ModelSpec model)
    {
        if (model.FixedKeys.Count == 0)
        {
            return;
        }

        var fills = string.Concat(
            model.FixedKeys.Select(member => $"FillKey({Literal(member.Key)}, {Literal(member.Value.GetRawText())}); ")
        );
        code.Member(
            $$"""
            /// <summary>Starts with each required property that can have only one value.</summary>
            public {{model.Name}}() { {{fills}}}
            """
        );
    }

    private void WriteDeclaration(ModelSpec model)
    {
        var schemaIndex = context.Contract.IndexOf(model.Schema);
        var keys = string.Concat(model.Properties.Select(property => ", " + Literal(property.Key)));
        code.Member(
            $"""
            /// <summary>{Summaries.Of(model)}</summary>
            [{Support}.Model({context.ContractType}, {schemaIndex}{keys}{UnionsArgument(model)})]
            """
        );
        unions.WriteAttributes(model);
        code.Line($"{context.Accessibility} sealed record {model.Name} : {Support}.JsonModel<{model.FullName}>");
    }

    private void WriteProperty(PropertySpec property, string name, bool isFixed)
    {
        var modifiers = property.IsRequired && !isFixed ? "public required" : "public";
        var type = property.IsRequired ? property.Type.Text : property.Type.OptionalText;
        var key = Literal(property.Key);
        var setKey = property.Type.IsNullable ? "SetNullableKey" : "SetKey";
        code.Member(
            $$"""
            /// <summary>{{Summaries.Of(property)}}</summary>
            {{modifiers}} {{type}} {{name}} { get => GetKey<{{type}}>({{key}}); set => {{setKey}}({{key}}, value); }
            """
        );
    }

    private void WriteOtherKeys(TypeRef valueType)
    {
        var map = new MapRef(valueType).Name;
        code.Member(
            $$"""
            /// <summary>The keys that have no property of their own.</summary>
            public {{map}} AdditionalProperties { get => GetOtherKeys<{{valueType.Text}}>(); set => SetOtherKeys(value); }
            """
        );
    }
}
