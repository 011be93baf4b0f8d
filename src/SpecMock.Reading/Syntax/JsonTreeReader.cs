using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;

namespace SpecMock.Reading.Syntax;

/// <summary>Parses JSON, with comments and trailing commas.</summary>
internal static class JsonTreeReader
{
    // One more than the limit, so that our message comes before the reader's.
    private static readonly JsonReaderOptions Options = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.Nesting + 1,
    };

    public static Node Read(SourceFile file, CancellationToken cancellation)
    {
        var builder = new TreeBuilder(file, cancellation);
        var reader = new Utf8JsonReader(Outline(file.Text), Options);
        try
        {
            while (reader.Read())
            {
                var start = (int)reader.TokenStartIndex;
                var length = reader.ValueSpan.Length;
                switch (reader.TokenType)
                {
                    case JsonTokenType.StartObject or JsonTokenType.StartArray:
                        builder.Open(
                            new Node(reader.TokenType == JsonTokenType.StartObject ? NodeKind.Object : NodeKind.Array, file, start, 1)
                        );
                        break;
                    case JsonTokenType.EndObject or JsonTokenType.EndArray:
                        builder.Close();
                        break;
                    case JsonTokenType.PropertyName or JsonTokenType.String:
                        var text = file.Text.Substring(start + 1, length);
                        builder.Add(new Node(NodeKind.String, file, start, length + 2, reader.ValueIsEscaped ? Unescape(text) : text));
                        break;
                    default:
                        builder.Add(new Node(KindOf(reader.TokenType), file, start, length, file.Text.Substring(start, length)));
                        break;
                }
            }
        }
        catch (JsonException exception)
        {
            throw JsonErrors.Explain(file, exception, builder.Current);
        }

        return builder.Root!;
    }

    /// <summary>
    /// One ASCII byte for each character, so that the reader's offsets are the text's. Strings are cut from the text itself,
    /// which lets through the raw tabs and no-break spaces that pasting leaves behind.
    /// </summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    private static byte[] Outline(string text)
    {
        var bytes = new byte[text.Length];
        for (var i = 0; i < bytes.Length; i++)
        {
            bytes[i] = text[i] switch
            {
                '\r' => i + 1 < text.Length && text[i + 1] == '\n' ? (byte)'\r' : (byte)'\n',
                '\n' => (byte)'\n',
                < ' ' or '\u00A0' => (byte)' ',
                > '~' => (byte)'?',
                var character => (byte)character,
            };
        }

        return bytes;
    }

    private static NodeKind KindOf(JsonTokenType token) =>
        token switch
        {
            JsonTokenType.Number => NodeKind.Number,
            JsonTokenType.Null => NodeKind.Null,
            _ => NodeKind.Boolean,
        };

    /// <summary>The reader has checked the escapes already.</summary>
    private static string Unescape(string text)
    {
        var result = new StringBuilder(text.Length);
        for (var at = 0; at < text.Length; at++)
        {
            if (text[at] != '\\')
            {
                result.Append(text[at]);
            }
            else if (text[++at] == 'u')
            {
                result.Append((char)int.Parse(text.Substring(at + 1, 4), NumberStyles.HexNumber, CultureInfo.InvariantCulture));
                at += 4;
            }
            else
            {
                result.Append(
                    text[at] switch
                    {
                        'b' => '\b',
                        'f' => '\f',
                        'n' => '\n',
                        'r' => '\r',
                        't' => '\t',
                        var self => self,
                    }
                );
            }
        }

        return Surrogates.ReplaceLone(result.ToString());
    }
}
