using System.Collections;
using System.Globalization;
using System.Text.Json.Serialization;

namespace SpecMock;

/// <summary>Converts between JSON and the C# types that generated code uses. Other types go through the serializer.</summary>
internal static class JsonValues
{
    public static JsonSerializerOptions WebOptions => Web.Options;

    public static JsonModel NewModel(Type type, JsonNode? node)
    {
        // A model has no state but its node, and its required members rule out a new() constraint.
        var model = (JsonModel)RuntimeHelpers.GetUninitializedObject(type);
        model.Node = node;
        return model;
    }

    /// <summary>Always gives a node with no parent, which shares nothing with the value.</summary>
    public static JsonNode? Write(object? value, JsonSerializerOptions? options = null) =>
        value switch
        {
            null => null,
            string text => text,
            bool flag => flag,
            int number => number,
            long number => number,
            JsonModel model => model.CopyForWriting(),
            _ => WriteOther(value, options),
        };

    /// <exception cref="InvalidOperationException">The value cannot be read as the type.</exception>
    public static T Read<T>(JsonNode? node, string name, Type? owner = null)
    {
        if (TryRead(node, typeof(T), out var value))
        {
            return (T)value!;
        }

        var subject = owner is null ? $"The {name}" : $"The key '{name}' of this {owner.Name}";
        throw new InvalidOperationException(
            node is null
                ? $"{subject} is absent or null, so it cannot be read as {NameOf(typeof(T))}."
                : $"{subject} is {JsonPreview.Of(WireJson.ToElement(node))}, which cannot be read as {NameOf(typeof(T))}."
        );
    }

    public static bool TryRead(JsonNode? node, Type type, out object? value)
    {
        var underlying = Nullable.GetUnderlyingType(type);
        try
        {
            value = node is null ? null : ReadOrNull(node, underlying ?? type);
        }
        catch (Exception error) when (error is JsonException or FormatException)
        {
            value = null;
        }

        var canBeNull = underlying is not null || !type.IsValueType;
        return node is null ? canBeNull : value is not null;
    }

    /// <summary>An empty model, list or map; null for a type that has no empty value.</summary>
    public static JsonNode? EmptyOf(Type type)
    {
        if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IReadOnlyList<>))
        {
            return new JsonArray();
        }

        var isObject = type.IsSubclassOf(typeof(JsonModel)) || type == typeof(JsonObject) || type.IsInterface;
        return isObject ? new JsonObject() : null;
    }

    public static JsonConverter ConverterFor(Type type) =>
        (JsonConverter)Activator.CreateInstance(typeof(Converter<>).MakeGenericType(Nullable.GetUnderlyingType(type) ?? type))!;

    private static string NameOf(Type type) =>
        Nullable.GetUnderlyingType(type)?.Name
        ?? (type.IsGenericType ? "a collection of " + NameOf(type.GenericTypeArguments[^1]) : type.Name);

    private static JsonNode? WriteOther(object value, JsonSerializerOptions? options) =>
        value switch
        {
            JsonNode node => node.DeepClone(),
            decimal number => number,
            double number when double.IsFinite(number) => number,
            float number when float.IsFinite(number) => number,
            Guid id => id.ToString(),
            DateOnly date => date.ToString("O", CultureInfo.InvariantCulture),
            DateTimeOffset time => WriteTime(time),
            byte[] bytes => Convert.ToBase64String(bytes),
            FilePart file => file.Part.ToDataUrl(),
            Enum member when WireEnums.TryWrite(member, out var wire) => wire,
            IDictionary map when options is null && map.Keys.Cast<object>().All(key => key is string) => WriteMap(map),
            IList items when options is null => new JsonArray([.. items.Cast<object?>().Select(item => Write(item))]),
            _ => WireJson.ToNode(WireJson.Parse(JsonSerializer.SerializeToUtf8Bytes(value, value.GetType(), options ?? WebOptions))),
        };

    private static string WriteTime(DateTimeOffset time)
    {
        var format = time.Offset == TimeSpan.Zero ? "yyyy-MM-ddTHH:mm:ss.FFFFFFF'Z'" : "yyyy-MM-ddTHH:mm:ss.FFFFFFFzzz";
        return time.ToString(format, CultureInfo.InvariantCulture);
    }

    private static JsonObject WriteMap(IDictionary map) =>
        new(map.Keys.Cast<string>().Select(key => KeyValuePair.Create(key, Write(map[key]))));

    private static object? ReadOrNull(JsonNode node, Type type)
    {
        if (node is JsonValue && ScalarValues.TryRead(node, type, out var scalar))
        {
            return scalar;
        }

        if (type.IsSubclassOf(typeof(JsonModel)))
        {
            return NewModel(type, node);
        }

        if (type.IsInstanceOfType(node))
        {
            return node;
        }

        if (type.IsEnum && WireEnums.IsGenerated(type))
        {
            return WireEnums.Read(WireJson.ToPlainText(node), type);
        }

        var generic = type.IsGenericType ? type.GetGenericTypeDefinition() : null;
        if (generic == typeof(IReadOnlyList<>))
        {
            return node is JsonArray items ? ReadList(items, type.GenericTypeArguments[0]) : null;
        }

        if (generic == typeof(IReadOnlyDictionary<,>) && type.GenericTypeArguments[0] == typeof(string))
        {
            return node is JsonObject members ? ReadMap(members, type.GenericTypeArguments[1]) : null;
        }

        return JsonSerializer.Deserialize(WireJson.ToUtf8(node), type, WebOptions);
    }

    private static Array? ReadList(JsonArray items, Type itemType)
    {
        var list = Array.CreateInstance(itemType, items.Count);
        for (var i = 0; i < items.Count; i++)
        {
            if (!TryRead(items[i], itemType, out var item))
            {
                return null;
            }

            list.SetValue(item, i);
        }

        return list;
    }

    private static IDictionary? ReadMap(JsonObject members, Type valueType)
    {
        var map = (IDictionary)Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(typeof(string), valueType))!;
        foreach (var (key, node) in members)
        {
            if (!TryRead(node, valueType, out var value))
            {
                return null;
            }

            map[key] = value;
        }

        return map;
    }

    private static class Web
    {
        public static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web);
    }

    private sealed class Converter<T> : JsonConverter<T>
    {
        public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            TryRead(WireJson.ToNode(JsonElement.ParseValue(ref reader)), typeof(T), out var value) ? (T?)value : throw new JsonException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            WireJson.ToElement(JsonValues.Write(value)).WriteTo(writer);

        public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            TryRead(reader.GetString(), typeof(T), out var value) ? (T)value! : throw new JsonException();

        public override void WriteAsPropertyName(Utf8JsonWriter writer, [DisallowNull] T value, JsonSerializerOptions options) =>
            writer.WritePropertyName(WireJson.ToPlainText(JsonValues.Write(value)));
    }
}
