using System.Collections.Concurrent;

namespace SpecMock.Hosting;

/// <summary>A body in a file. A fixed name is read at load; a name that is a template, for each request.</summary>
/// <param name="place">Where the name is written.</param>
/// <param name="locate">Gives the full path of a name. It throws a <see cref="FileNotFoundException"/> that says why there is none.</param>
/// <param name="compile">Makes a template of the file's text.</param>
internal sealed class BodyFile(Node place, Func<string, string> locate, Func<string, Template> compile)
{
    private readonly ConcurrentDictionary<string, (byte[] Bytes, ReplyBody Body)> known = new();

    public ReplyBody Read(Template name)
    {
        if (!name.IsFixed)
        {
            return new ReplyBody(run => ReadFor(name, run), IsFixed: false);
        }

        try
        {
            return BodyIn(locate(name.Source));
        }
        catch (FileNotFoundException error)
        {
            throw place.Error(error.Message);
        }
    }

    private byte[] ReadFor(Template name, TemplateRun? run)
    {
        try
        {
            return BodyIn(locate(name.Render(run))).Read(run);
        }
        catch (Exception error) when (error is IOException or MockMappingException)
        {
            throw new InvalidOperationException($"The mapping at {place.Position} has no body for this request. {error.Message}", error);
        }
    }

    private ReplyBody BodyIn(string file)
    {
        var bytes = File.ReadAllBytes(file);
        if (known.TryGetValue(file, out var earlier) && earlier.Bytes.AsSpan().SequenceEqual(bytes))
        {
            return earlier.Body;
        }

        // An image may hold two braces by chance.
        var text = System.Text.Unicode.Utf8.IsValid(bytes) ? compile(Encoding.UTF8.GetString(bytes)) : null;
        var body = text is { IsFixed: false } ? ReplyBody.Of(text, Encoding.UTF8) : ReplyBody.Of(bytes);
        known[file] = (bytes, body);
        return body;
    }
}
