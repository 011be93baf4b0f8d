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
    public static SourceValue? Read(WrittenText text, out (WrittenPlace Place, string Reason) error, ModelType? model = null)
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
        var value = ReadUnplaced(ref reader, model);
        value.Place = PlaceOf(first, start + (int)reader.BytesConsumed);
        return value;
    }

    private SourceValue ReadUnplaced(ref Utf8JsonReader reader, ModelType? model)
    {
        if (reader.CurrentDepth >= MaxDepth)
        {
            reader.Skip();
            return SourceValue.Unknown(default);
        }

        return reader.TokenType switch
        {
            JsonTokenType.StartObject => ReadObject(ref reader, model),
            JsonTokenType.StartArray => ReadArray(ref reader),
            _ => ReadScalar(ref reader),
        };
    }

    private SourceValue ReadScalar(ref Utf8JsonReader reader)
    {
        var length = (int)(reader.BytesConsumed - reader.TokenStartIndex);
        var json = Encoding.UTF8.GetString(utf8, start + (int)reader.TokenStartIndex, length);
        return SourceValue.Scalar(default, TypeOf(reader.TokenType), json);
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
            const int Quotes = 2;
            var first = start + (int)reader.TokenStartIndex;
            var length = reader.ValueSpan.Length + Quotes;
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

    private WrittenPlace PlaceOf(int first, int end) => new(() => text.Locate(TextSpan.FromBounds(CharsBefore(first), CharsBefore(end))));

    // The character at which the parser stopped, or the last one if the text ends too soon.
    private WrittenPlace PlaceOf(JsonException error)
    {
        var offset = StartOfLine(error.LineNumber ?? 0) + (int)(error.BytePositionInLine ?? 0);
        var stoppedAt = CharsBefore(Math.Min(offset, utf8.Length));
        var lastCharacter = Math.Max(text.Text.TrimEnd().Length - 1, 0);
        var first = Math.Min(stoppedAt, lastCharacter);
        var end = Math.Min(first + 1, text.Text.Length);
        return new(() => text.Locate(TextSpan.FromBounds(first, end)));
    }

    private int StartOfLine(long number)
    {
        var offset = start;
        for (var line = 0; line < number; line++)
        {
            var lineBreak = Array.IndexOf(utf8, (byte)'\n', offset);
            if (lineBreak < 0)
            {
                break;
            }

            offset = lineBreak + 1;
        }

        return offset;
    }

    private int CharsBefore(int offset) => Math.Min(Encoding.UTF8.GetCharCount(utf8, 0, offset), text.Text.Length);
}
