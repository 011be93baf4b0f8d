using HandlebarsDotNet;

namespace SpecMock.Hosting;

/// <summary>How the values that a template writes are made safe for the text around them.</summary>
internal enum Escaping
{
    None,
    Html,

    /// <summary>The template is JSON, and its tags stand inside strings.</summary>
    JsonString,
}

/// <summary>A text of a mapping, compiled once. Only mapping files and body files become templates; a request never does.</summary>
internal sealed class Template
{
    private readonly Node place;
    private readonly Escaping escaping;
    private readonly TemplateTranslator? translation;
    private readonly HandlebarsTemplate<TextWriter, object, object>? compiled;

    /// <summary>With no <paramref name="dialect"/>, the source is plain text. Errors are blamed on <paramref name="place"/>.</summary>
    public Template(Node place, string source, TemplateDialect? dialect, Escaping escaping = Escaping.None)
    {
        this.place = place;
        this.escaping = escaping;
        Source = source;
        if (dialect is null || !HasTags(source))
        {
            return;
        }

        try
        {
            translation = new TemplateTranslator(source, dialect, isJson: escaping == Escaping.JsonString);
            compiled = TemplateCompiler.Compile(translation.Result);
        }
        catch (Exception error) when (error is FormatException or HandlebarsException)
        {
            throw place.Error($"The template cannot be used: {error.Message}");
        }
    }

    public string Source { get; }

    public bool IsFixed => compiled is null;

    public static bool HasTags(string text) => text.Contains("{{", StringComparison.Ordinal);

    /// <summary>A fixed text needs no <paramref name="run"/>.</summary>
    /// <exception cref="InvalidOperationException">A helper cannot work with its values, or the output is too long.</exception>
    public string Render(TemplateRun? run)
    {
        if (compiled is null)
        {
            return Source;
        }

        try
        {
            using var output = new MeteredWriter(run!);
            compiled(output, new TemplateScope(new TemplatePass(run!, translation!.Texts, escaping), run!.Model, parent: null));
            return output.ToString();
        }
        catch (Exception error) when (IsAboutValues(error))
        {
            throw new InvalidOperationException($"The template at {place.Position} failed: {MappingNodes.Plain(error)}", error);
        }
    }

    /// <summary>The value of a template that is one tag, with its type; the text of any other.</summary>
    public object? Evaluate(TemplateRun run)
    {
        var text = Render(run);
        return translation?.IsOneValue == true ? run.LastWritten ?? text : text;
    }

    private static bool IsAboutValues(Exception error) =>
        MappingNodes.IsAboutInput(error)
        || error is ArithmeticException or TimeoutException or TimeZoneNotFoundException or HandlebarsException;
}
