namespace SpecMock.Contracts;

/// <summary>Walks the <c>; name=value</c> parameters of a header. Every request with a body has some, so it allocates nothing.</summary>
internal ref struct HeaderParameters(string header)
{
    private int end = Fields.IndexOutsideQuotes(header, ';', 0);

    public ReadOnlySpan<char> Name { get; private set; }

    private ReadOnlySpan<char> WrittenValue { get; set; }

    /// <summary>Without its quotes.</summary>
    public readonly string Value => Fields.Unquote(WrittenValue.ToString()).Replace("\\\"", "\"");

    public readonly bool IsNamed(string name) => Name.Equals(name.AsSpan(), StringComparison.OrdinalIgnoreCase);

    public readonly bool ValueIs(string token) => WrittenValue.Equals(token.AsSpan(), StringComparison.OrdinalIgnoreCase);

    /// <summary>False if no further parameter has this name.</summary>
    public bool MoveTo(string name)
    {
        while (MoveNext())
        {
            if (IsNamed(name))
            {
                return true;
            }
        }

        return false;
    }

    public bool MoveNext()
    {
        if (end == header.Length)
        {
            return false;
        }

        var start = end + 1;
        end = Fields.IndexOutsideQuotes(header, ';', start);
        var pair = header.AsSpan(start, end - start);
        var equals = pair.IndexOf('=');
        Name = (equals < 0 ? pair : pair.Slice(0, equals)).Trim();
        WrittenValue = equals < 0 ? [] : pair.Slice(equals + 1).Trim();
        return true;
    }
}
