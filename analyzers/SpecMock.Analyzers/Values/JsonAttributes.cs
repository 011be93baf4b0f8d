using System.Text.Json;
using System.Text.Json.Serialization;

namespace SpecMock.Analyzers;

/// <summary>Reads what the attributes of System.Text.Json say about writing a type or a member.</summary>
internal static class JsonAttributes
{
    // Any other attribute of the serializer, such as a converter or one from a later version, may change what is written.
    private static readonly HashSet<string> Understood =
    [
        "JsonPropertyNameAttribute",
        "JsonIgnoreAttribute",
        "JsonIncludeAttribute",
        "JsonRequiredAttribute",
        "JsonPropertyOrderAttribute",
        "JsonUnmappedMemberHandlingAttribute",
        "JsonObjectCreationHandlingAttribute",
    ];

    public static bool HasCustomWriting(ISymbol symbol) =>
        symbol
            .GetAttributes()
            .SelectMany(attribute => attribute.AttributeClass?.WithBases() ?? [])
            .Any(attribute => MayChangeWriting(attribute, symbol));

    public static string NameOf(ISymbol member) =>
        member.SystemAttribute("JsonPropertyNameAttribute") is { ConstructorArguments: [{ Value: string name }] }
            ? name
            : WebName(member.Name);

    /// <summary>The name that the web settings give a member.</summary>
    public static string WebName(string name) => JsonNamingPolicy.CamelCase.ConvertName(name);

    public static JsonIgnoreCondition IgnoreCondition(ISymbol member) =>
        member.SystemAttribute("JsonIgnoreAttribute") switch
        {
            null => JsonIgnoreCondition.Never,
            { NamedArguments: [{ Value.Value: int condition }] } => (JsonIgnoreCondition)condition,
            _ => JsonIgnoreCondition.Always,
        };

    private static bool MayChangeWriting(ITypeSymbol attribute, ISymbol target)
    {
        var name = attribute.SystemName() ?? "";
        var isOfSerializer = name.StartsWith("Json", StringComparison.Ordinal) && name != "JsonAttribute";
        if (!isOfSerializer)
        {
            return false;
        }

        var ignoresWholeType = target is ITypeSymbol && name == "JsonIgnoreAttribute";
        return ignoresWholeType || !Understood.Contains(name);
    }
}
