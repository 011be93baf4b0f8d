namespace SpecMock.Contracts;

/// <summary>The schemas that have an entry of their own, numbered as they are first asked for.</summary>
internal sealed class SchemaTable
{
    private readonly List<Schema> schemas = [];
    private readonly Dictionary<Schema, int> indexes = [];

    public int Count => schemas.Count;

    public Schema this[int index] => schemas[index];

    public bool Contains(Schema schema) => indexes.ContainsKey(schema);

    public int IndexOf(Schema schema)
    {
        if (!indexes.TryGetValue(schema, out var index))
        {
            index = schemas.Count;
            indexes[schema] = index;
            schemas.Add(schema);
        }

        return index;
    }
}
