using System.Text.Json.Serialization;

namespace SpecMock;

/// <summary>An object of the user's own as JSON, which remembers the parts that came from models.</summary>
internal sealed class GivenValue
{
    private const string ModelMark = "specmock-model-7f3a";

    private readonly HashSet<JsonNode> models = [];

    public GivenValue(object value, JsonSerializerOptions? options)
    {
        Json = JsonValues.Write(value, MarkingConverter.AddTo(options ?? JsonValues.WebOptions));
        TakeMarks(Json);
        if (value is JsonModel && Json is not null)
        {
            models.Add(Json);
        }
    }

    public JsonNode? Json { get; }

    /// <summary>A key that was set on a model by hand is taken as meant.</summary>
    public IReadOnlyList<Violation> FindUnlisted(Schema schema, JsonNode? example, Leniency leniency) =>
        new UnlistedMembers(leniency, models.Contains).In(Json, example, schema);

    private void TakeMarks(JsonNode? node)
    {
        if (node is JsonObject marked && marked.Remove(ModelMark))
        {
            models.Add(marked);
            return;
        }

        WireJson.ForEachChild(node, TakeMarks);
    }

    private sealed class MarkingConverter : JsonConverter<JsonModel>
    {
        private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> Extended = [];

        public static JsonSerializerOptions AddTo(JsonSerializerOptions options) =>
            Extended.GetValue(options, static options => new JsonSerializerOptions(options) { Converters = { new MarkingConverter() } });

        public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(JsonModel));

        public override JsonModel Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, JsonModel value, JsonSerializerOptions options)
        {
            var json = JsonValues.Write(value);
            (json as JsonObject)?.Add(ModelMark, true);
            WireJson.ToElement(json).WriteTo(writer);
        }
    }
}
