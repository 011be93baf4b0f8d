namespace SpecMock.Hosting;

/// <summary>The credentials that a recording has seen, to be found again where they stand under no name.</summary>
internal sealed class KnownSecrets
{
    private const int MinLength = 8;

    private readonly HashSet<string> spellings = [];

    // By the hash of a spelling's first characters, so that one pass over a text finds any number of them.
    private readonly Dictionary<int, HashSet<int>> lengthsByStart = [];

    public void Add(string value)
    {
        // A short or wordlike value would also be found where it is no credential.
        var isMixed = !value.All(char.IsLetter) && !value.All(char.IsDigit);
        if (value.Length < (isMixed ? MinLength : 2 * MinLength))
        {
            return;
        }

        foreach (var plain in (string[])[value, Fields.Decode(value), Escapes.Json.Undo(value).Plain])
        {
            // As it is, in a URL, and as JSON writers escape the characters of Base64.
            AddSpelling(plain);
            AddSpelling(Uri.EscapeDataString(plain));
            AddSpelling(plain.Replace("/", @"\/", StringComparison.Ordinal));
            AddSpelling(plain.Replace("+", @"\u002B", StringComparison.Ordinal));
        }
    }

    public void AddHeader(Field header)
    {
        foreach (var value in CredentialsIn(header))
        {
            Add(value);
        }
    }

    public List<SecretSpan> FindIn(string text)
    {
        var found = new List<SecretSpan>();
        for (var start = 0; start + MinLength <= text.Length; start++)
        {
            if (lengthsByStart.TryGetValue(HashAt(text, start), out var lengths) && LongestAt(text, start, lengths) is { } value)
            {
                found.Add(new SecretSpan(start, start + value.Length, IsNumeral(value) ? SecretKind.Number : SecretKind.Text));
                start += value.Length - 1;
            }
        }

        return found;
    }

    private static int HashAt(string text, int start) => string.GetHashCode(text.AsSpan(start, MinLength));

    private static bool IsNumeral(string value) => double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    private static IEnumerable<string> CredentialsIn(Field header)
    {
        if (header.Name.Equals("Set-Cookie", StringComparison.OrdinalIgnoreCase))
        {
            return [Fields.Split(header.Value.Split(';')[0]).Value];
        }

        if (header.Name.Equals("Cookie", StringComparison.OrdinalIgnoreCase))
        {
            return Fields.ParseCookies([header]).Select(cookie => cookie.Value);
        }

        // What follows a scheme such as Bearer.
        var token = header.Value.Split(' ', 2)[^1];
        var isBasic = header.Value.StartsWith("Basic ", StringComparison.OrdinalIgnoreCase);
        return isBasic ? [token, SecretOfBasic(token)] : [token];
    }

    // Some services take a key as the user's name, with no password.
    private static string SecretOfBasic(string token)
    {
        var bytes = new byte[token.Length];
        if (!Convert.TryFromBase64String(token, bytes, out var length))
        {
            return "";
        }

        var userAndPassword = Encoding.UTF8.GetString(bytes, 0, length).Split(':', 2);
        return userAndPassword[^1].Length > 0 ? userAndPassword[^1] : userAndPassword[0];
    }

    private void AddSpelling(string spelling)
    {
        if (spelling.Length < MinLength || !spellings.Add(spelling))
        {
            return;
        }

        var hash = HashAt(spelling, 0);
        lengthsByStart.TryAdd(hash, []);
        lengthsByStart[hash].Add(spelling.Length);
    }

    private string? LongestAt(string text, int start, HashSet<int> lengths) =>
        lengths
            .Where(length => start + length <= text.Length)
            .Select(length => text.Substring(start, length))
            .Where(spellings.Contains)
            .MaxBy(spelling => spelling.Length);
}
