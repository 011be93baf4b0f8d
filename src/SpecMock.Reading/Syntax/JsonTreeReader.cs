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
                    case JsonTokenType.StartObject:
                        builder.Open(new Node(NodeKind.Object, file, start, 1));
                        break;
                    case JsonTokenType.StartArray:
                        builder.Open(new Node(NodeKind.Array, file, start, 1));
                        break;
                    case JsonTokenType.EndObject or JsonTokenType.EndArray:
                        builder.Close();
                        break;
                    case JsonTokenType.PropertyName or JsonTokenType.String:
                        var written = file.Text.Substring(start + 1, length);
                        var text = reader.ValueIsEscaped ? Unescape(written) : written;
                        builder.Add(new Node(NodeKind.String, file, start, length + 2, text));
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
                // The reader counts only line feeds, so a carriage return that ends a line alone becomes one.
                '\r' when i + 1 < text.Length && text[i + 1] == '\n' => (byte)'\r',
                '\r' or '\n' => (byte)'\n',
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
        var at = 0;
        while (at < text.Length)
        {
            if (text[at] != '\\')
            {
                result.Append(text[at]);
                at++;
            }
            else if (text[at + 1] == 'u')
            {
                var digits = text.Substring(at + 2, 4);
                result.Append((char)int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture));
                at += 6;
            }
            else
            {
                result.Append(CharacterEscapedBy(text[at + 1]));
                at += 2;
            }
        }

        return Surrogates.ReplaceLone(result.ToString());
    }

    private static char CharacterEscapedBy(char letter) =>
        letter switch
        {
            'b' => '\b',
            'f' => '\f',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            _ => letter,
        };
}
