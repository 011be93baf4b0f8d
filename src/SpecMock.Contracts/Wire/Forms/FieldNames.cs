using System.Text.RegularExpressions;

namespace SpecMock.Contracts;

/// <summary>The declared names of a query or form, and the way from the name of a field to one of them.</summary>
internal sealed class FieldNames(HashSet<string> declared, Habits habits)
{
    private static readonly Regex DottedMember = new(@"\.([^.\[\]]+)|\[[^\]]*\]");

    public static HashSet<string> DeclaredBy(IEnumerable<Schema> owners) =>
        [.. SchemaQueries.PartsAndBranches(owners).SelectMany(part => part.Properties).Select(property => property.Name)];

    /// <summary>What stands before the brackets of <c>card[address][city]</c>.</summary>
    public static string BeforeBrackets(string field)
    {
        var bracket = field.IndexOf('[');
        return bracket > 0 && field[field.Length - 1] == ']' ? field.Substring(0, bracket) : field;
    }

    public bool Declares(string field) => declared.Contains(RootOf(field));

    /// <summary>The member that a field belongs to. A declared name may hold brackets of its own.</summary>
    public string RootOf(string field) => declared.Contains(field) ? field : BeforeBrackets(field);

    /// <summary>In the declared letter case where that may differ, and with <c>Lines[0].Sku</c> written as <c>Lines[0][Sku]</c>.</summary>
    public string Respell(string field, Func<string, bool> mayNest)
    {
        if (Find(field) is { } whole)
        {
            return whole;
        }

        var end = field.IndexOfAny(['.', '[']);
        if (end <= 0 || Find(field.Substring(0, end)) is not { } root || !mayNest(root))
        {
            return field;
        }

        return root + DottedMember.Replace(field.Substring(end), step => step.Groups[1].Success ? $"[{step.Groups[1].Value}]" : step.Value);
    }

    private string? Find(string name)
    {
        if (declared.Contains(name))
        {
            return name;
        }

        return habits.Has(Habits.KeysIgnoreCase)
            ? declared.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase))
            : null;
    }
}
