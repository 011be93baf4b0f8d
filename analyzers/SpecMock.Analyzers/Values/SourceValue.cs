using System.Globalization;
using System.Text;
using System.Text.Json;

namespace SpecMock.Analyzers;

/// <summary>The JSON that an expression or a text stands for, as far as the source shows it, with the place of each part.</summary>
internal sealed class SourceValue
{
    private SourceValue(Place place, JsonTypes types) => (Place, Types) = (place, types);

    public Place Place { get; set; }

    /// <summary>The types that the value may have.</summary>
    public JsonTypes Types { get; }

    /// <summary>The text of a known scalar.</summary>
    public string? Json { get; private set; }

    public List<SourceMember>? Members { get; private set; }

    public List<SourceValue>? Items { get; private init; }

    /// <summary>True for an object or an array that may hold more than is listed.</summary>
    public bool IsOpen { get; set; }

    public ModelType? Model { get; init; }

    /// <summary>The C# that gave the value, where there is any.</summary>
    public IOperation? Expression { get; set; }

    /// <summary>The C# type of a value that is known only by that.</summary>
    public ITypeSymbol? Type { get; private init; }

    /// <summary>True once a sample stands in for a value that is wrong whatever it is.</summary>
    public bool IsSample { get; private set; }

    public bool IsUnknown => Json is null && Members is null && (Items is null || IsOpen);

    public bool IsNull => Json == "null";

    public static SourceValue Unknown(Place place, JsonTypes types = JsonTypes.Any, ITypeSymbol? type = null) =>
        new(place, types) { Type = type };

    public static SourceValue Scalar(Place place, JsonTypes type, string json) => new(place, type) { Json = json };

    public static SourceValue Null(Place place) => Scalar(place, JsonTypes.Null, "null");

    public static SourceValue Text(Place place, string text) => Scalar(place, JsonTypes.String, JsonText.Quote(text));

    public static SourceValue Object(Place place, bool isOpen = false, ModelType? model = null) =>
        new(place, JsonTypes.Object)
        {
            Members = [],
            IsOpen = isOpen,
            Model = model,
        };

    public static SourceValue Array(Place place, IEnumerable<SourceValue> items, bool isOpen = false, ITypeSymbol? type = null) =>
        new(place, JsonTypes.Array)
        {
            Items = [.. items],
            IsOpen = isOpen,
            Type = type,
        };

    /// <summary>The names and indexes in a JSON pointer.</summary>
    public static IEnumerable<string> Tokens(string pointer) =>
        pointer.Split('/').Skip(1).Select(token => token.Replace("~1", "/").Replace("~0", "~"));

    public SourceMember? Member(string name) => Members?.FindLast(member => member.Name == name);

    public void Set(SourceMember member)
    {
        Remove(member.Name);
        Members!.Add(member);
    }

    public void Remove(string name) => Members!.RemoveAll(member => member.Name == name);

    /// <summary>The validator passes over unknown values, so one that cannot be right is shown to it as a sample of its type.</summary>
    public void ReplaceWithSample()
    {
        IsSample = true;
        Json = (Types & ~JsonTypes.Null) switch
        {
            JsonTypes.Boolean => "true",
            JsonTypes.Integer or JsonTypes.Number => "1",
            JsonTypes.Array => "[]",
            JsonTypes.Object => "{}",
            _ => "\"\"",
        };
    }

    public void Forget() => (Json, Members) = (null, null);

    /// <summary>The deepest value on the way to a JSON pointer, and the member that holds it.</summary>
    public (SourceValue Value, SourceMember? Member) Find(string pointer)
    {
        (SourceValue Value, SourceMember? Member) found = (this, null);
        foreach (var token in Tokens(pointer))
        {
            if (found.Value.Member(token) is { } member)
            {
                found = (member.Value, member);
            }
            else if (
                found.Value.Items is { } items
                && int.TryParse(token, NumberStyles.None, CultureInfo.InvariantCulture, out var index)
                && index < items.Count
            )
            {
                found = (items[index], null);
            }
        }

        return found;
    }

    /// <summary>The value with the validator's markers for what is not known.</summary>
    public JsonElement ToElement() => JsonText.Parse(Write(new StringBuilder()).ToString());

    private StringBuilder Write(StringBuilder json)
    {
        if (IsUnknown || Json is not null)
        {
            return json.Append(Json ?? $"\"{ValidationOptions.UnknownValue}\"");
        }

        var start = json.Append(Members is null ? '[' : '{').Length;
        Items?.ForEach(item => item.Write(Separate()));
        Members?.ForEach(member => member.Value.Write(Separate().Append(JsonText.Quote(member.Name)).Append(':')));
        return Members is null ? json.Append(']')
            : IsOpen ? Separate().Append($"\"{ValidationOptions.UnknownMembers}\":0}}")
            : json.Append('}');

        StringBuilder Separate() => json.Length > start ? json.Append(',') : json;
    }
}

/// <param name="Name">As on the wire.</param>
/// <param name="NamePlace">Where the name was written.</param>
/// <param name="Value">The member's value.</param>
internal sealed record SourceMember(string Name, Place NamePlace, SourceValue Value)
{
    /// <summary>True when the member may be left out, which only one of unknown value can be.</summary>
    public bool MayBeAbsent { get; init; }

    /// <summary>True for a generated property, whose name the compiler has checked.</summary>
    public bool IsGenerated { get; init; }
}
