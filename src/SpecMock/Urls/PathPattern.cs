namespace SpecMock;

/// <summary>The path of a <see cref="UrlPattern"/>. It is matched by hand, since building a regex costs more than a whole test.</summary>
internal sealed class PathPattern
{
    private readonly List<Token> tokens = [];

    public PathPattern(string path, string wholePattern)
    {
        var literalStart = 0;
        for (var i = 0; i < path.Length; )
        {
            if (ReadToken(path, i, wholePattern, out var end) is not { } token)
            {
                i++;
                continue;
            }

            // An optional segment takes its slash with it.
            var ownsSlash = token.Kind == Kind.Optional && i > literalStart && path[i - 1] == '/';
            AddLiteral(path[literalStart..(ownsSlash ? i - 1 : i)]);
            tokens.Add(ownsSlash ? new Token(Kind.OptionalSegment, token.Text) : token);
            literalStart = i = end;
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
    public static string Normalize(string path) =>
        !path.Contains('%', StringComparison.Ordinal)
            ? path
            : Fields.Decode(
                path.Replace("%25", "%2525", StringComparison.Ordinal).Replace("%2F", "%252F", StringComparison.OrdinalIgnoreCase)
            );

    public bool Matches(ReadOnlySpan<char> path, List<Field>? values) => MatchFrom(0, path, values);

    private static Token? ReadToken(string path, int start, string wholePattern, out int end)
    {
        end = start + 1;
        switch (path[start])
        {
            case '*':
                return new Token(Kind.Wildcard, "*");
            case '{':
                end = path.IndexOf('}', start) + 1;
                var name =
                    end > start + 2
                        ? path[(start + 1)..(end - 1)]
                        : throw new ArgumentException($"The URL pattern '{wholePattern}' has a '{{' with no name and '}}' after it.");
                return name[0] == '*'
                    ? new Token(Kind.Wildcard, name.TrimStart('*'))
                    : new Token(name[^1] == '?' ? Kind.Optional : Kind.Parameter, name.TrimEnd('?'));

            // Elsewhere a colon is text, as in /jobs:cancel.
            case ':'
                when start > 0
                    && path[start - 1] is '/' or '.' or '-'
                    && end < path.Length
                    && (char.IsLetter(path[end]) || path[end] == '_'):
                while (end < path.Length && (char.IsLetterOrDigit(path[end]) || path[end] == '_'))
                {
                    end++;
                }

                var isOptional = end < path.Length && path[end] == '?';
                return new Token(isOptional ? Kind.Optional : Kind.Parameter, path[(start + 1)..(isOptional ? end++ : end)]);
            default:
                return null;
        }
    }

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
                    FixedSegments |= ++segment < 64 ? 1UL << segment : 0;
                }

                Sample += token.Text;
                continue;
            }

            FixedSegments &= segment is >= 0 and < 64 ? ~(1UL << segment) : ulong.MaxValue;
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

        var skip = token.Kind == Kind.OptionalSegment ? 1 : 0;
        if (skip == 0 || (!rest.IsEmpty && rest[0] == '/'))
        {
            var text = rest[skip..];
            var longest = token.Kind != Kind.Wildcard && text.IndexOf('/') is >= 0 and var slash ? slash : text.Length;
            for (var length = longest; length >= (token.Kind == Kind.Parameter ? 1 : 0); length--)
            {
                if (MatchFrom(index + 1, text[length..], values))
                {
                    if (length > 0 || token.Kind == Kind.Wildcard)
                    {
                        values?.Insert(0, new Field(token.Text, text[..length].ToString()));
                    }

                    return true;
                }
            }
        }

        return skip == 1 && MatchFrom(index + 1, rest, values);
    }

    private sealed class Token(Kind kind, string text)
    {
        public Kind Kind { get; } = kind;

        /// <summary>The literal text, or the parameter's name.</summary>
        public string Text { get; } = text;
    }
}
