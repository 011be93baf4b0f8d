using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace SpecMock.Analyzers;

/// <summary>A change of text that the analyzer has worked out, and that a diagnostic carries to its fix.</summary>
internal sealed record Rewrite(string Title, TextSpan Span, string Text)
{
    private const string TitleKey = "RewriteTitle";
    private const string StartKey = "RewriteStart";
    private const string LengthKey = "RewriteLength";
    private const string TextKey = "RewriteText";
    private const string UsingKey = "RewriteUsing";

    /// <summary>A directive that the file needs for the new text.</summary>
    public string? Using { get; init; }

    /// <summary>Puts a string literal in place of an argument.</summary>
    public static Rewrite ToText(string text, IOperation argument) =>
        new($"Change to '{text}'", argument.Syntax.Span, SymbolDisplay.FormatLiteral(text, quote: true));

    public static Rewrite? From(ImmutableDictionary<string, string?> properties)
    {
        if (!properties.TryGetValue(TitleKey, out var title))
        {
            return null;
        }

        return new Rewrite(title!, new TextSpan(Number(StartKey), Number(LengthKey)), properties[TextKey]!)
        {
            Using = properties[UsingKey],
        };

        int Number(string key) => int.Parse(properties[key]!, CultureInfo.InvariantCulture);
    }

    public ImmutableDictionary<string, string?> AddTo(ImmutableDictionary<string, string?> properties) =>
        properties
            .SetItem(TitleKey, Title)
            .SetItem(StartKey, Span.Start.ToString(CultureInfo.InvariantCulture))
            .SetItem(LengthKey, Span.Length.ToString(CultureInfo.InvariantCulture))
            .SetItem(TextKey, Text)
            .SetItem(UsingKey, Using);
}
