namespace SpecMock;

/// <summary>The path of a <see cref="UrlPattern"/>. It is matched by hand, since building a regex costs more than a whole test.</summary>
internal sealed class PathPattern
{
    private readonly List<Token> tokens = [];

    public PathPattern(string path, string wholePattern)
    {
        var literalStart = 0;
        var position = 0;
        while (position < path.Length)
        {
            if (ReadToken(path, position, wholePattern, out var end) is not { } token)
            {
                position++;
                continue;
            }

            // An optional segment takes its slash with it.
            var ownsSlash = token.Kind == Kind.Optional && position > literalStart && path[position - 1] == '/';
            var literalEnd = ownsSlash ? position - 1 : position;
            AddLiteral(path[literalStart..literalEnd]);
            tokens.Add(ownsSlash ? new Token(Kind.OptionalSegment, token.Text) : token);
            position = end;
            literalStart = end;
        }

        AddLiteral(path[literalStart..]);
        FindFixedSegments();
    }

    private enum Kind
    {
        Literal,
        Parameter,
        Optional,
        OptionalSegment,
        Wildcard,
    }

    /// <summary>A bit for each segment that is the same in every matching path. The stub index looks routes up by those.</summary>
    public ulong FixedSegments { get; private set; }

    /// <summary>A path that has the fixed segments in their places.</summary>
    public string Sample { get; private set; } = "";

    /// <summary>Decodes a path except for what would change its segments, so that "a b" equals "a%20b".</summary>
    public static string Normalize(string path)
    {
        var guarded = path.Replace("%25", "%2525", StringComparison.Ordinal).Replace("%2F", "%252F", StringComparison.OrdinalIgnoreCase);
        return guarded.Contains('%', StringComparison.Ordinal) ? Fields.Decode(guarded) : guarded;
    }

    public bool Matches(ReadOnlySpan<char> path, List<Field>? values) => MatchFrom(0, path, values);

    private static Token? ReadToken(string path, int start, string wholePattern, out int end)
    {
        end = start + 1;
        return path[start] switch
        {
            '*' => new Token(Kind.Wildcard, "*"),
            '{' => ReadBraces(path, start, wholePattern, out end),
            ':' when StartsName(path, start) => ReadColonName(path, start, out end),
            _ => null,
        };
    }

    private static Token ReadBraces(string path, int start, string wholePattern, out int end)
    {
        var close = path.IndexOf('}', start);
        if (close <= start + 1)
        {
            throw new ArgumentException($"The URL pattern '{wholePattern}' has a '{{' with no name and '}}' after it.");
        }

        end = close + 1;
        var name = path[(start + 1)..close];
        if (name.StartsWith('*'))
        {
            return new Token(Kind.Wildcard, name.TrimStart('*'));
        }

        return new Token(name.EndsWith('?') ? Kind.Optional : Kind.Parameter, name.TrimEnd('?'));
    }

    // Elsewhere a colon is text, as in /jobs:cancel.
    private static bool StartsName(string path, int colon)
    {
        var followsSeparator = colon > 0 && path[colon - 1] is '/' or '.' or '-';
        var next = colon + 1;
        return followsSeparator && next < path.Length && (char.IsLetter(path[next]) || path[next] == '_');
    }

    private static Token ReadColonName(string path, int colon, out int end)
    {
        end = colon + 1;
        while (end < path.Length && (char.IsLetterOrDigit(path[end]) || path[end] == '_'))
        {
            end++;
        }

        var name = path[(colon + 1)..end];
        if (end == path.Length || path[end] != '?')
        {
            return new Token(Kind.Parameter, name);
        }

        end++;
        return new Token(Kind.Optional, name);
    }

    /// <summary>Nothing for what lies before the first segment, or past the last that a mask can hold.</summary>
    private static ulong BitOf(int segment) => segment is >= 0 and < 64 ? 1UL << segment : 0;

    private void AddLiteral(string text)
    {
        if (text.Length > 0)
        {
            tokens.Add(new Token(Kind.Literal, Normalize(text.TrimEnd('?'))));
        }
    }

    private void FindFixedSegments()
    {
        var segment = -1;
        foreach (var token in tokens)
        {
            if (token.Kind == Kind.Literal)
            {
                for (var slashes = token.Text.AsSpan().Count('/'); slashes > 0; slashes--)
                {
                    segment++;
                    FixedSegments |= BitOf(segment);
                }

                Sample += token.Text;
                continue;
            }

            FixedSegments &= ~BitOf(segment);
            if (token.Kind is Kind.Wildcard or Kind.OptionalSegment)
            {
                return;
            }
        }
    }

    private bool MatchFrom(int index, ReadOnlySpan<char> rest, List<Field>? values)
    {
        if (index == tokens.Count)
        {
            return rest.IsEmpty;
        }

        var token = tokens[index];
        if (token.Kind == Kind.Literal)
        {
            return rest.StartsWith(token.Text, StringComparison.Ordinal) && MatchFrom(index + 1, rest[token.Text.Length..], values);
        }

        if (token.Kind != Kind.OptionalSegment)
        {
            return MatchValue(index, rest, values);
        }

        var hasSegment = rest.StartsWith("/") && MatchValue(index, rest[1..], values);
        return hasSegment || MatchFrom(index + 1, rest, values);
    }

    /// <summary>Gives the token the longest value that lets the rest of the pattern match.</summary>
    private bool MatchValue(int index, ReadOnlySpan<char> text, List<Field>? values)
    {
        var token = tokens[index];
        var isWildcard = token.Kind == Kind.Wildcard;
        var slash = text.IndexOf('/');
        var longest = isWildcard || slash < 0 ? text.Length : slash;
        var shortest = token.Kind == Kind.Parameter ? 1 : 0;
        for (var length = longest; length >= shortest; length--)
        {
            if (!MatchFrom(index + 1, text[length..], values))
            {
                continue;
            }

            if (length > 0 || isWildcard)
            {
                values?.Insert(0, new Field(token.Text, text[..length].ToString()));
            }

            return true;
        }

        return false;
    }

    private sealed class Token(Kind kind, string text)
    {
        public Kind Kind { get; } = kind;

        /// <summary>The literal text, or the parameter's name.</summary>
        public string Text { get; } = text;
    }
}
