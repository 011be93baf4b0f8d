using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>Reads the texts of one mapping's reply: as templates, or with no <paramref name="dialect"/> as they are.</summary>
/// <param name="dialect">Null where templating is off.</param>
/// <param name="usualEscaping">That of the mapping's format.</param>
/// <param name="switchedOnBy">The member that turns templating on, ready to paste.</param>
internal sealed class TemplateReader(TemplateDialect? dialect, Escaping usualEscaping, string switchedOnBy)
{
    public Template Read(Node text) => Read(text, text.String());

    public Template Read(Node place, string source, Escaping? escaping = null)
    {
        var looksLikeTemplate = dialect is null && Regex.IsMatch(source, @"\{\{[^{}]{0,80}\brequest\.\w|\{\{\s*(randomValue|now)\b");
        if (looksLikeTemplate)
        {
            place.Warn(
                "This looks like a template, but is sent as it is. "
                    + $"To fill it in, add {switchedOnBy} to the response, or use --global-templating (in C#, GlobalTemplating)."
            );
        }

        return new Template(place, source, dialect, escaping ?? usualEscaping);
    }
}
