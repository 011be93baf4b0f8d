using System.Globalization;

namespace SpecMock.CodeFixes;

/// <summary>Spells C# string literals, identifiers and enum members.</summary>
internal static class Literals
{
    public static string Quote(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    /// <summary>One line of JSON as it must be written inside an existing literal.</summary>
    public static string Inside(SyntaxToken literal, string json)
    {
        var isRaw = !literal.IsKind(SyntaxKind.StringLiteralToken);
        if (isRaw)
        {
            return json;
        }

        return literal.IsVerbatimStringLiteral() ? json.Replace("\"", "\"\"") : json.Replace("\\", "\\\\").Replace("\"", "\\\"");
    }

    /// <summary>The member of an enum that has this number; null if none does.</summary>
    public static IFieldSymbol? EnumMember(ITypeSymbol type, string? number) =>
        type.GetMembers()
            .OfType<IFieldSymbol>()
            .FirstOrDefault(field =>
                field.HasConstantValue && Convert.ToString(field.ConstantValue, CultureInfo.InvariantCulture) == number
            );

    public static string Identifier(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;
}
