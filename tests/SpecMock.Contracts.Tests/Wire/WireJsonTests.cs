using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace SpecMock.Contracts.Tests;

/// <summary>A thread uses one writer again and again, which must not show.</summary>
public class WireJsonTests
{
    [Fact]
    public void Values_of_any_size_and_escapes_follow_each_other()
    {
        foreach (var length in new[] { 3, 100_000, 0, 5000, 1 })
        {
            var text = new string('x', length);

            Assert.Equal($"[\"{text}\"]", WireJson.ToText(new JsonArray(text)));
            Assert.Equal($"[\"é+{text}\"]", WireJson.ToText(new JsonArray("é+" + text)));
        }
    }

    [Fact]
    public void A_converter_may_write_JSON_itself()
    {
        var outer = new JsonArray(1, JsonValue.Create(new Computed(() => WireJson.ToText(new JsonArray(2, 3)))), 4);

        Assert.Equal("""[1,"[2,3]",4]""", WireJson.ToText(outer));
    }

    [Fact]
    public void A_write_that_failed_leaves_nothing_behind()
    {
        var failing = new JsonArray(1, JsonValue.Create(new Computed(() => throw new TimeoutException())));

        Assert.Throws<TimeoutException>(() => WireJson.ToText(failing));
        Assert.Equal("[2]", WireJson.ToText(new JsonArray(2)));
    }

    [JsonConverter(typeof(Converter))]
    private sealed record Computed(Func<string> Text);

    private sealed class Converter : JsonConverter<Computed>
    {
        public override Computed Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, Computed value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.Text());
    }
}
