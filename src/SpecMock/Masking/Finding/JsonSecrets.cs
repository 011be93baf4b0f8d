namespace SpecMock;

/// <summary>Walks the JSON in a text: one document, a line or an event each, or a piece of one.</summary>
internal sealed class JsonSecrets(string text, SecretFinder finder, List<SecretSpan> found)
{
    private char[]? blanked;
    private int position;

    /// <summary>Gives the text with its JSON strings blanked out, since they have been searched.</summary>
    public string Walk()
    {
        for (var quote = text.IndexOf('"'); quote >= 0; quote = text.IndexOf('"', position))
        {
            position = quote;
            var before = text.AsSpan(0, quote).TrimEnd();
            if (before.IsEmpty || before[^1] is '{' or '[' or ',' or ':' or '\u001E')
            {
                ReadOrdinaryString();
            }
            else if (before[^1] == '=')
            {
                // An attribute's value, whose closing quote starts nothing.
                ReadString();
            }
            else
            {
                ReadStrayQuote();
            }
        }

        return blanked is null ? text : new string(blanked);
    }

    private static SecretKind KindOfLiteral(ReadOnlySpan<char> literal) =>
        literal switch
        {
            "null" => SecretKind.Null,
            "true" or "false" => SecretKind.Boolean,
            _ => SecretKind.Number,
        };

    private void ReadOrdinaryString()
    {
        var (start, end) = ReadString();
        Blank(start, end);
        if (!TryReadSecretMember(start, end))
        {
            found.AddRange(finder.InValue(text, start, end, Escapes.Json));
        }
    }

    // In malformed JSON a member's name may follow anything.
    private void ReadStrayQuote()
    {
        var (start, end) = ReadString();
        if (!TryReadSecretMember(start, end))
        {
            position = start;
        }
    }

    private bool TryReadSecretMember(int nameStart, int nameEnd)
    {
        if (Peek() != ':' || !finder.IsSecret(Escapes.Json.Undo(text[nameStart..nameEnd]).Plain))
        {
            return false;
        }

        position++;
        if (Peek() is '{' or '[')
        {
            ReadSecretGroup();
        }
        else
        {
            ReadSecretScalar();
        }

        return true;
    }

    private void ReadSecretGroup()
    {
        var start = position;
        var depth = 0;
        do
        {
            switch (Peek())
            {
                case '{' or '[':
                    depth++;
                    position++;
                    break;
                case '}' or ']':
                    depth--;
                    position++;
                    break;
                case ',' or ':':
                    position++;
                    break;
                default:
                    ReadSecretScalar();
                    break;
            }
        } while (depth > 0 && position < text.Length);
        found.Add(new SecretSpan(start, position, SecretKind.Group, IsJsonLiteral: true));
    }

    private void ReadSecretScalar()
    {
        if (Peek() == '"')
        {
            var (start, end) = ReadString();
            Blank(start, end);
            var isName = Peek() == ':';
            if (!isName)
            {
                found.Add(new SecretSpan(start, end, SecretKind.Text));
            }

            return;
        }

        var rest = text.AsSpan(position);
        var length = rest.IndexOfAny(",]}\r\n");
        var literal = (length < 0 ? rest : rest[..length]).TrimEnd();
        if (!literal.IsEmpty)
        {
            found.Add(new SecretSpan(position, position + literal.Length, KindOfLiteral(literal), IsJsonLiteral: true));
            position += literal.Length;
        }
    }

    /// <summary>Gives what lies between the quotes. A string that is not closed ends with its line.</summary>
    private (int Start, int End) ReadString()
    {
        var start = position + 1;
        var end = start;
        while (end < text.Length && text[end] is not ('"' or '\n'))
        {
            end += text[end] == '\\' ? 2 : 1;
        }

        end = Math.Min(end, text.Length);
        position = Math.Min(end + 1, text.Length);
        return (start, end);
    }

    /// <summary>Skips white space, and gives the next character; null at the end.</summary>
    private char? Peek()
    {
        while (position < text.Length && char.IsWhiteSpace(text[position]))
        {
            position++;
        }

        return position < text.Length ? text[position] : null;
    }

    private void Blank(int start, int end)
    {
        blanked ??= text.ToCharArray();
        blanked.AsSpan(start..end).Fill('*');
    }
}
