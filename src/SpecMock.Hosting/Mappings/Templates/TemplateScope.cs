using HandlebarsDotNet;

namespace SpecMock.Hosting;

/// <summary>One rendering of one template.</summary>
internal sealed class TemplatePass(TemplateRun run, IReadOnlyList<string> texts, Escaping escaping)
{
    public TemplateRun Run => run;

    /// <inheritdoc cref="TemplateTranslator.Texts"/>
    public IReadOnlyList<string> Texts => texts;

    /// <summary>What helpers such as <c>assign</c> have named. A name holds to the end of the template.</summary>
    public Dictionary<string, object?> Variables { get; } = [];

    public Escaping Escaping { get; set; } = escaping;

    public string Escape(string text)
    {
        switch (Escaping)
        {
            case Escaping.JsonString:
                return WireJson.ToText(text)[1..^1];
            case Escaping.Html:
                var encoded = new StringWriter(CultureInfo.InvariantCulture);
                new HtmlEncoder().Encode(text, encoded);
                return encoded.ToString();
            default:
                return text;
        }
    }
}

/// <summary>What names mean inside a block. As in WireMock, a name that the block's value lacks is looked for further out.</summary>
internal sealed class TemplateScope(TemplatePass pass, object? value, TemplateScope? parent)
{
    /// <summary>The name by which a translated template asks for the block's value itself.</summary>
    public const string Self = "__self";

    public TemplatePass Pass => pass;

    /// <summary>Those of <c>as |item index|</c>.</summary>
    public Dictionary<string, object?> Parameters { get; } = [];

    public object? Find(string name)
    {
        if (name == Self)
        {
            return value;
        }

        if (Parameters.TryGetValue(name, out var parameter))
        {
            return parameter;
        }

        return TemplateValues.Member(value, name) ?? (parent is null ? pass.Variables.GetValueOrDefault(name) : parent.Find(name));
    }
}
