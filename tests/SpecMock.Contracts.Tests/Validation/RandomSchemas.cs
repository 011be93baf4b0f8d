using System.Text.Json.Nodes;
using CsCheck;

namespace SpecMock.Contracts.Tests;

/// <summary>Schemas and values over one small vocabulary, so that they often meet.</summary>
internal static class RandomSchemas
{
    private static readonly Gen<string> Name = Gen.OneOfConst("'a'", "'b'", "'c'", "'ab'");
    private static readonly Gen<string> Number = Gen.OneOfConst("-1", "0", "1", "1.0", "1.5", "2", "3", "4.5", "10");
    private static readonly Gen<string> Count = Gen.OneOfConst("0", "1", "2", "3");
    private static readonly Gen<string> Type = Gen.OneOfConst(
        "'null'",
        "'boolean'",
        "'integer'",
        "'number'",
        "'string'",
        "'array'",
        "'object'"
    );
    private static readonly Gen<string> Pattern = Gen.OneOfConst("'^a'", "'b$'", "'^[a-c]+$'", "'[0-9]'", "'^.{2}$'");
    private static readonly Gen<string> Scalar = Gen.OneOf(Number, Name, Gen.OneOfConst("null", "true", "false", "''", "'abc1'"));

    public static Gen<string> Values { get; } = Value(3).Select(json => json.Replace('\'', '"'));

    /// <summary>The definition refers back to the root only through a child, so that no schema loops on one value.</summary>
    public static Gen<string> Schemas { get; } =
        Gen.Select(Schema(3, "#/$defs/d"), Schema(1, null), Name, (root, definition, name) =>
            $"{{'$defs':{{'d':{{'allOf':[{definition}],'properties':{{{name}:{{'$ref':'#'}}}}}}}},'allOf':[{root}]}}".Replace('\'', '"')
        );

    /// <summary>The same samples on every run.</summary>
    public static IEnumerable<T> Take<T>(Gen<T> generator, int count, uint seed)
    {
        var random = new PCG(1, seed);
        return Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _));
    }

    /// <summary>Replaces some parts of a value with the markers for unknowns.</summary>
    public static JsonNode Blur(JsonNode value, Random random) =>
        random.Next(5) == 0
            ? ValidationOptions.UnknownValue
            : value switch
            {
                JsonArray items => new JsonArray([.. items.Select(item => Blur(item, random))]),
                JsonObject members when random.Next(3) == 0 => new JsonObject(
                    members.Skip(1).Select(member => KeyValuePair.Create(member.Key, Blur(member.Value, random)))
                )
                {
                    [ValidationOptions.UnknownMembers] = true,
                },
                JsonObject members when random.Next(3) == 0 && !members.ContainsKey("c") => new JsonObject(
                    members.Select(member => KeyValuePair.Create(member.Key, Blur(member.Value, random)))
                )
                {
                    ["c"] = ValidationOptions.UnknownValue,
                },
                JsonObject members => new JsonObject(members.Select(member => KeyValuePair.Create(member.Key, Blur(member.Value, random)))),
                _ => value?.DeepClone(),
            };

    private static Gen<string> Value(int depth) =>
        depth > 0 && Value(depth - 1) is var child ? Gen.OneOf(Scalar, ListOf(child, 0), MapOf(Name, child)) : Scalar;

    private static Gen<string> Schema(int depth, string reference)
    {
        List<Gen<string>> keywords =
        [
            Keyword(Type, "type"),
            Keyword(SetOf(Type), "type"),
            Keyword(ListOf(Value(1), 1), "enum"),
            Keyword(Value(1), "const"),
            Keyword(Number, "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"),
            Keyword(Gen.OneOfConst("0.5", "1.5", "2"), "multipleOf"),
            Keyword(
                Count,
                "minLength",
                "maxLength",
                "minItems",
                "maxItems",
                "minProperties",
                "maxProperties",
                "minContains",
                "maxContains"
            ),
            Keyword(Pattern, "pattern"),
            Keyword(Gen.Const("true"), "uniqueItems"),
            Keyword(SetOf(Name), "required"),
            Keyword(MapOf(Name, SetOf(Name)), "dependentRequired"),
            .. reference is null ? [] : new[] { Keyword(Gen.Const($"'{reference}'"), "$ref") },
        ];
        if (depth > 0 && Schema(depth - 1, reference) is var inner)
        {
            keywords.AddRange(Enumerable.Repeat(Keyword(ListOf(inner, 1), "allOf", "anyOf", "oneOf", "prefixItems"), 4));
            keywords.AddRange(Enumerable.Repeat(Keyword(MapOf(Name, inner), "properties", "properties", "dependentSchemas"), 3));
            keywords.AddRange(
                Enumerable.Repeat(
                    Keyword(
                        inner,
                        "not",
                        "items",
                        "contains",
                        "additionalProperties",
                        "propertyNames",
                        "unevaluatedItems",
                        "unevaluatedProperties"
                    ),
                    6
                )
            );
            keywords.Add(Keyword(MapOf(Pattern, inner), "patternProperties"));
            keywords.Add(
                Gen.Select(inner, inner, inner, (condition, then, otherwise) => $"'if':{condition},'then':{then},'else':{otherwise}")
            );
        }

        return Gen.Frequency((1, Gen.OneOfConst("true", "false")), (9, Gen.OneOf([.. keywords]).Array[1, 3].Select(AsObject)));
    }

    private static Gen<string> Keyword(Gen<string> value, params string[] names) =>
        Gen.Select(Gen.OneOfConst(names), value, (name, json) => $"'{name}':{json}");

    private static Gen<string> ListOf(Gen<string> item, int least) => item.Array[least, 3].Select(items => $"[{string.Join(',', items)}]");

    private static Gen<string> SetOf(Gen<string> item) => item.Array[1, 3].Select(items => $"[{string.Join(',', items.Distinct())}]");

    private static Gen<string> MapOf(Gen<string> key, Gen<string> value) =>
        Gen.Select(key, value, (name, json) => $"{name}:{json}").Array[0, 3].Select(AsObject);

    private static string AsObject(string[] members) => "{" + string.Join(',', members.DistinctBy(member => member.Split(':')[0])) + "}";
}
