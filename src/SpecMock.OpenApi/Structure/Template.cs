namespace SpecMock.OpenApi.Structure;

internal static class Template
{
    /// <summary>The names in braces in a path or URL, in order and each once.</summary>
    public static IEnumerable<string> NamesIn(string template) =>
        template
            .Split('{')
            .Skip(1)
            .Select(part => part.Substring(0, Math.Max(part.IndexOf('}'), 0)))
            .Where(name => name.Length > 0)
            .Distinct(StringComparer.Ordinal);
}
