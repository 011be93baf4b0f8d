using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>Writes the members of a stored entry, leaving out whatever has its default value.</summary>
internal sealed class EntryWriter(Utf8JsonWriter json, SchemaTable table, string documentFile)
{
    public void Text(string key, string? value)
    {
        if (value is not null)
        {
            json.WriteString(key, value);
        }
    }

    public void Number(string key, int? value)
    {
        if (value is { } number)
        {
            json.WriteNumber(key, number);
        }
    }

    public void Flag(string key, bool value)
    {
        if (value)
        {
            json.WriteBoolean(key, true);
        }
    }

    public void Value(string key, JsonElement? value)
    {
        if (value is { } element)
        {
            json.WritePropertyName(key);
            element.WriteTo(json);
        }
    }

    public void Position(SourcePosition position)
    {
        if (position.File is not null)
        {
            Number("@", position.Line);
            Text("@file", position.File == documentFile ? null : Path.GetFileName(position.File));
        }
    }

    public void Link(string key, SchemaLink? link) => Number(key, link is null ? null : table.IndexOf(link.Target));

    public void Schema(string key, Schema? schema)
    {
        if (schema is not null)
        {
            json.WritePropertyName(key);
            WriteSchema(schema);
        }
    }

    public void Texts(string key, IReadOnlyList<string> values) => Array(key, values, json.WriteStringValue);

    public void Values(string key, IReadOnlyList<JsonElement> values, bool evenIfEmpty = false) =>
        Array(key, values, value => value.WriteTo(json), evenIfEmpty);

    public void Schemas(string key, IReadOnlyList<Schema> schemas) => Array(key, schemas, WriteSchema);

    public void Schemas(string key, IReadOnlyList<NamedSchema> schemas) => Map(key, schemas, named => Schema(named.Name, named.Schema));

    public void Links(string key, IReadOnlyList<NamedLink> links) => Map(key, links, named => Link(named.Name, named.Link));

    public void List<T>(string key, IReadOnlyList<T> items, Action<EntryWriter, T> writeMembers) =>
        Array(key, items, item => WriteObject(item, writeMembers));

    public void Object<T>(string key, T? value, Action<EntryWriter, T> writeMembers)
        where T : class
    {
        if (value is not null)
        {
            json.WritePropertyName(key);
            WriteObject(value, writeMembers);
        }
    }

    private void WriteObject<T>(T value, Action<EntryWriter, T> writeMembers)
    {
        json.WriteStartObject();
        writeMembers(this, value);
        json.WriteEndObject();
    }

    private void WriteSchema(Schema schema)
    {
        if (table.Contains(schema))
        {
            json.WriteNumberValue(table.IndexOf(schema));
            return;
        }

        WriteObject(schema, SchemaWriter.WriteKeywords);
    }

    private void Array<T>(string key, IReadOnlyList<T> items, Action<T> write, bool evenIfEmpty = false)
    {
        if (items.Count > 0 || evenIfEmpty)
        {
            json.WriteStartArray(key);
            foreach (var item in items)
            {
                write(item);
            }

            json.WriteEndArray();
        }
    }

    private void Map<T>(string key, IReadOnlyList<T> items, Action<T> write)
    {
        if (items.Count > 0)
        {
            json.WriteStartObject(key);
            foreach (var item in items)
            {
                write(item);
            }

            json.WriteEndObject();
        }
    }
}
