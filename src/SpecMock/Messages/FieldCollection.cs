using System.Collections;

namespace SpecMock;

/// <summary>Named text values in the order in which they were sent: headers, query fields, cookies or path values.</summary>
public sealed class FieldCollection : IReadOnlyList<KeyValuePair<string, string>>
{
    private readonly IReadOnlyList<Field> fields;
    private readonly bool areHeaders;
    private readonly StringComparison comparison;

    internal FieldCollection(IReadOnlyList<Field> fields, bool areHeaders = false, bool ignoresCase = false)
    {
        this.fields = fields;
        this.areHeaders = areHeaders;
        comparison = areHeaders || ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
    }

    /// <inheritdoc/>
    public int Count => fields.Count;

    /// <summary>For a request's headers, the URL that gives their Host.</summary>
    internal Uri? Url { get; init; }

    /// <summary>The first value with this name, decoded; null when there is none. A header's lines are joined by commas.</summary>
    public string? this[string name] =>
        areHeaders ? HeadersFor(name).Header(name) : fields.ValuesOf(name, comparison).Select(Fields.Decode).FirstOrDefault();

    KeyValuePair<string, string> IReadOnlyList<KeyValuePair<string, string>>.this[int index] => Pair(fields[index]);

    /// <summary>Every value with this name. Header names ignore case, and so do keys where the service ignores it.</summary>
    public IReadOnlyList<string> All(string name) =>
        [.. areHeaders ? HeadersFor(name).ValuesOf(name, comparison) : fields.ValuesOf(name, comparison).Select(Fields.Decode)];

    /// <inheritdoc/>
    public IEnumerator<KeyValuePair<string, string>> GetEnumerator() => fields.Select(Pair).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private IReadOnlyList<Field> HeadersFor(string name) =>
        Url is not null && "Host".Equals(name, StringComparison.OrdinalIgnoreCase) ? HttpHeaderFields.WithHost(fields, Url) : fields;

    private KeyValuePair<string, string> Pair(Field field) => new(field.Name, areHeaders ? field.Value : Fields.Decode(field.Value));
}
