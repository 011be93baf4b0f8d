using System.Text;
using System.Text.Json;
using Microsoft.CodeAnalysis.Text;

namespace SpecMock.Analyzers;

/// <summary>Reads JSON text into values that know their place in it.</summary>
internal sealed class JsonSource
{
    private const int MaxDepth = 60;

    private readonly WrittenText text;
    private readonly byte[] utf8;
    private readonly int start;

    private JsonSource(WrittenText text)
    {
        this.text = text;
        utf8 = Encoding.UTF8.GetBytes(text.Text);
        start = utf8.Length - WireJson.SkipByteOrderMark(utf8).Length;
    }

    /// <summary>Null for text that is not JSON, with the place and the parser's reason.</summary>
    public static SourceValue? Read(WrittenText text, out (Place Place, string Reason) error, ModelType? model = null)
    {
        var source = new JsonSource(text);
        try
        {
            error = default;
            return source.ReadAll(model);
        }
        catch (JsonException failure)
        {
            error = (source.PlaceOf(failure), WireJson.Explain(failure));
            return null;
        }
    }

    private SourceValue ReadAll(ModelType? model)
    {
        var reader = new Utf8JsonReader(utf8.AsSpan(start), new JsonReaderOptions { MaxDepth = WireJson.DocumentOptions.MaxDepth });
        reader.Read();
        var value = ReadValue(ref reader, model);

        // Throws if anything follows the value.
        reader.Read();
        return value;
    }

    private SourceValue ReadValue(ref Utf8JsonReader reader, ModelType? model = null)
    {
        var first = start + (int)reader.TokenStartIndex;
        SourceValue value;
        if (reader.CurrentDepth >= MaxDepth)
        {
            reader.Skip();
            value = SourceValue.Unknown(default);
        }
        else
        {
            value = reader.TokenType switch
            {
                JsonTokenType.StartObject => ReadObject(ref reader, model),
                JsonTokenType.StartArray => ReadArray(ref reader),
                var token => SourceValue.Scalar(
                    default,
                    TypeOf(token),
                    Encoding.UTF8.GetString(utf8, first, start + (int)reader.BytesConsumed - first)
                ),
            };
        }

        value.Place = PlaceOf(first, start + (int)reader.BytesConsumed);
        return value;
    }

    private static JsonTypes TypeOf(JsonTokenType token) =>
        token switch
        {
            JsonTokenType.String => JsonTypes.String,
            JsonTokenType.Number => JsonTypes.Number,
            JsonTokenType.Null => JsonTypes.Null,
            _ => JsonTypes.Boolean,
        };

    private SourceValue ReadObject(ref Utf8JsonReader reader, ModelType? model)
    {
        var value = SourceValue.Object(default, model: model);
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var (first, length) = (start + (int)reader.TokenStartIndex, reader.ValueSpan.Length + 2);
            var name = reader.ValueIsEscaped
                ? JsonText.Of(JsonText.Parse(Encoding.UTF8.GetString(utf8, first, length)))
                : reader.GetString()!;
            reader.Read();
            value.Members!.Add(new SourceMember(name, PlaceOf(first, first + length), ReadValue(ref reader)));
        }

        return value;
    }

    private SourceValue ReadArray(ref Utf8JsonReader reader)
    {
        var value = SourceValue.Array(default, []);
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            value.Items!.Add(ReadValue(ref reader));
        }

        return value;
    }

    private Place PlaceOf(int first, int end) => new(() => text.Locate(TextSpan.FromBounds(CharsBefore(first), CharsBefore(end))));

    // The character at which the parser stopped, or the last one if the text ends too soon.
    private Place PlaceOf(JsonException error)
    {
        var line = start;
        for (var skipped = 0; skipped < error.LineNumber && Array.IndexOf(utf8, (byte)'\n', line) is >= 0 and var end; skipped++)
        {
            line = end + 1;
        }

        var length = text.Text.TrimEnd().Length;
        var at = Math.Min(CharsBefore(Math.Min(utf8.Length, line + (int)(error.BytePositionInLine ?? 0))), Math.Max(length - 1, 0));
        return new(() => text.Locate(TextSpan.FromBounds(at, Math.Min(at + 1, text.Text.Length))));
    }

    private int CharsBefore(int offset) => Math.Min(Encoding.UTF8.GetCharCount(utf8, 0, offset), text.Text.Length);
}
