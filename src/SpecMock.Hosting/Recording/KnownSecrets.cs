namespace SpecMock.Hosting;

/// <summary>The credentials that a recording has seen, to be found again where they stand under no name.</summary>
internal sealed class KnownSecrets
{
    private readonly HashSet<string> spellings = [];

    public void Add(string value)
    {
        // A short or wordlike value would also be found where it is no credential.
        var isMixed = !value.All(char.IsLetter) && !value.All(char.IsDigit);
        if (value.Length < (isMixed ? 8 : 16))
        {
            return;
        }

        foreach (var plain in (string[])[value, Fields.Decode(value), Escapes.Json.Undo(value).Plain])
        {
            spellings.UnionWith([plain, Uri.EscapeDataString(plain), plain.Replace("/", @"\/", StringComparison.Ordinal)]);
            spellings.Add(plain.Replace("+", @"\u002B", StringComparison.Ordinal));
        }
    }

    public void AddHeader(Field header)
    {
        foreach (var value in CredentialsIn(header))
        {
            Add(value);
        }
    }

    public IEnumerable<SecretSpan> FindIn(string text)
    {
        foreach (var value in spellings)
        {
            var start = text.IndexOf(value, StringComparison.Ordinal);
            while (start >= 0)
            {
                var end = start + value.Length;
                yield return new SecretSpan(start, end, IsNumeral(value) ? SecretKind.Number : SecretKind.Text);
                start = text.IndexOf(value, end, StringComparison.Ordinal);
            }
        }
    }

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
}
