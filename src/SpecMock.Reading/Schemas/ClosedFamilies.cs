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
                if (!admitted.TryGetValue(closed, out var names))
                {
                    names = new SortedSet<string>(StringComparer.Ordinal);
                    admitted[closed] = names;
                }

                names.UnionWith(family.SelectMany(NamesIn).Except(NamesIn(closed)));
            }
        }

        foreach (var entry in admitted.Where(entry => entry.Value.Count > 0))
        {
            var alternatives = string.Join("|", entry.Value.Select(EscapeForPattern));
            var pattern = $"^(?:{alternatives})$";
            entry.Key.PatternProperties = [.. entry.Key.PatternProperties, new NamedSchema(pattern, Schema.Any)];
        }
    }

    private static string EscapeForPattern(string name) => Regex.Replace(name, @"[\\^$.*+?()[\]{}|]", @"\$0");

    private static IEnumerable<string> NamesIn(Schema schema) => schema.Properties.Select(property => property.Name);
}
