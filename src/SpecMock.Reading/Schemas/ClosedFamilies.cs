using System.Text.RegularExpressions;

namespace SpecMock.Reading.Schemas;

/// <summary>
/// Swashbuckle and NSwag write inheritance as an allOf of schemas that each forbid additional properties. Read strictly,
/// each forbids the others' properties. So a closed schema also admits the names that its family declares.
/// </summary>
internal static class ClosedFamilies
{
    public static void Open(IEnumerable<Schema> schemas)
    {
        var admitted = new Dictionary<Schema, SortedSet<string>>();
        foreach (var family in schemas.Where(schema => schema.AllOf.Count > 0).Select(SchemaQueries.Parts))
        {
            foreach (var closed in family.Where(part => part.AdditionalProperties is { Types: JsonTypes.None }))
            {
                var names = admitted.TryGetValue(closed, out var known)
                    ? known
                    : admitted[closed] = new SortedSet<string>(StringComparer.Ordinal);
                names.UnionWith(family.SelectMany(NamesIn).Except(NamesIn(closed)));
            }
        }

        foreach (var entry in admitted.Where(entry => entry.Value.Count > 0))
        {
            var pattern = $"^(?:{string.Join("|", entry.Value.Select(name => Regex.Replace(name, @"[\\^$.*+?()[\]{}|]", @"\$0")))})$";
            entry.Key.PatternProperties = [.. entry.Key.PatternProperties, new NamedSchema(pattern, Schema.Any)];
        }
    }

    private static IEnumerable<string> NamesIn(Schema schema) => schema.Properties.Select(property => property.Name);
}
