using HandlebarsDotNet;
using HandlebarsDotNet.ValueProviders;

namespace SpecMock.Hosting;

/// <summary>What stands between a helper's opening and closing tags.</summary>
internal sealed class TemplateBlock(EncodedTextWriter output, BlockHelperOptions options)
{
    private readonly TemplateScope scope = (TemplateScope)options.Frame.Value!;

    /// <summary>Writes the content, or else what follows <c>{{else}}</c>.</summary>
    public void WriteIf(bool condition)
    {
        if (condition)
        {
            options.Template(output, options.Frame);
        }
        else
        {
            options.Inverse(output, options.Frame);
        }
    }

    public void WriteWith(object? value)
    {
        using var frame = FrameFor(value, key: null);
        options.Template(output, frame);
    }

    /// <summary>Writes the content for each item or member, with <c>@index</c>, <c>@key</c>, <c>@first</c> and <c>@last</c>.</summary>
    public void WriteEach(object? collection, string separator = "")
    {
        var entries = TemplateValues.Entries(collection).ToList();
        if (entries.Count == 0)
        {
            WriteIf(false);
        }

        for (var index = 0; index < entries.Count; index++)
        {
            var (key, item) = entries[index];
            using var frame = FrameFor(item, key);
            var data = new DataValues(frame);
            data["index"] = index;
            data["key"] = key;
            data["first"] = index == 0;
            data["last"] = index == entries.Count - 1;
            Write(index == 0 ? "" : separator);
            options.Template(output, frame);
        }
    }

    public void Write(string text) => output.Write(scope.Pass.Escape(text), encode: false);

    /// <summary>The content as a value for the helper. It is escaped only if the helper's result is written.</summary>
    public string Capture()
    {
        var pass = scope.Pass;
        var escaping = pass.Escaping;
        using var captured = new MeteredWriter(pass.Run);
        pass.Escaping = Escaping.None;
        options.Template(new EncodedTextWriter(captured, new HtmlEncoder(), null, suppressEncoding: true), options.Frame);
        pass.Escaping = escaping;
        return captured.ToString();
    }

    private BindingContext FrameFor(object? value, object? key)
    {
        scope.Pass.Run.Spend(TemplateRun.StepCost);
        var inner = new TemplateScope(scope.Pass, value, scope);
        foreach (var (name, parameter) in options.BlockVariables.Zip([value, key]))
        {
            inner.Parameters[name.TrimmedValue] = parameter;
        }

        return options.CreateFrame(inner);
    }
}
