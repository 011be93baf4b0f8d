using System.Globalization;
using System.Text;
using System.Text.Json;

namespace SpecMock.Analyzers;

/// <summary>The JSON that an expression or a text stands for, as far as the source shows it, with the place of each part.</summary>
internal sealed class SourceValue
{
    private SourceValue(WrittenPlace place, JsonTypes types)
    {
        Place = place;
        Types = types;
    }

    public WrittenPlace Place { get; set; }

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

    public static SourceValue Unknown(WrittenPlace place, JsonTypes types = JsonTypes.Any, ITypeSymbol? type = null) =>
        new(place, types) { Type = type };

    public static SourceValue Scalar(WrittenPlace place, JsonTypes type, string json) => new(place, type) { Json = json };

    public static SourceValue Null(WrittenPlace place) => Scalar(place, JsonTypes.Null, "null");

    public static SourceValue Text(WrittenPlace place, string text) => Scalar(place, JsonTypes.String, JsonText.Quote(text));

    public static SourceValue Object(WrittenPlace place, bool isOpen = false, ModelType? model = null) =>
        new(place, JsonTypes.Object)
        {
            Members = [],
            IsOpen = isOpen,
            Model = model,
        };

    public static SourceValue Array(WrittenPlace place, IEnumerable<SourceValue> items, bool isOpen = false, ITypeSymbol? type = null) =>
        new(place, JsonTypes.Array)
        {
            Items = [.. items],
            IsOpen = isOpen,
            Type = type,
        };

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

    public void Forget()
    {
        Json = null;
        Members = null;
    }

    /// <summary>The deepest value on the way to a JSON pointer, and the member that holds it.</summary>
    public (SourceValue Value, SourceMember? Member) Find(string pointer)
    {
        (SourceValue Value, SourceMember? Member) found = (this, null);
        foreach (var token in JsonPointer.Steps(pointer))
        {
            if (found.Value.Member(token) is { } member)
            {
                found = (member.Value, member);
            }
            else if (found.Value.Item(token) is { } item)
            {
                found = (item, null);
            }
        }

        return found;
    }

    /// <summary>The value with the validator's markers for what is not known.</summary>
    public JsonElement ToElement()
    {
        var json = new StringBuilder();
        Write(json);
        return JsonText.Parse(json.ToString());
    }

    private SourceValue? Item(string token)
    {
        var isIndex = int.TryParse(token, NumberStyles.None, CultureInfo.InvariantCulture, out var index);
        return isIndex ? Items?.ElementAtOrDefault(index) : null;
    }

    private void Write(StringBuilder json)
    {
        if (Json is not null)
        {
            json.Append(Json);
        }
        else if (IsUnknown)
        {
            json.Append($"\"{ValidationOptions.UnknownValue}\"");
        }
        else if (Members is not null)
        {
            WriteObject(json, Members);
        }
        else
        {
            WriteArray(json, Items!);
        }
    }

    private void WriteObject(StringBuilder json, List<SourceMember> members)
    {
        var separator = "";
        json.Append('{');
        foreach (var member in members)
        {
            json.Append(separator).Append(JsonText.Quote(member.Name)).Append(':');
            member.Value.Write(json);
            separator = ",";
        }

        if (IsOpen)
        {
            json.Append(separator).Append($"\"{ValidationOptions.UnknownMembers}\":0");
        }

        json.Append('}');
    }

    private static void WriteArray(StringBuilder json, List<SourceValue> items)
    {
        var separator = "";
        json.Append('[');
        foreach (var item in items)
        {
            json.Append(separator);
            item.Write(json);
            separator = ",";
        }

        json.Append(']');
    }
}
