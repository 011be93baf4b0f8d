using System.Diagnostics.CodeAnalysis;
using HandlebarsDotNet;
using HandlebarsDotNet.MemberAccessors;
using HandlebarsDotNet.ObjectDescriptors;
using HandlebarsDotNet.PathStructure;

namespace SpecMock.Hosting;

/// <summary>Handlebars.Net, with the few helpers that <see cref="TemplateTranslator"/> writes, and with no reflection.</summary>
internal static class TemplateCompiler
{
    private static readonly IHandlebars Compiler = Create();

    public static HandlebarsTemplate<TextWriter, object, object> Compile(string translated)
    {
        using var reader = new StringReader(translated);
        lock (Compiler)
        {
            return Compiler.Compile(reader);
        }
    }

    private static IHandlebars Create()
    {
        var configuration = new HandlebarsConfiguration { NoEscape = true, FormatProvider = CultureInfo.InvariantCulture };
        configuration.ObjectDescriptorProviders.Add(new DataOnly());
        var compiler = Handlebars.Create(configuration);
        compiler.RegisterHelper("text", (output, context, values) => output.Write(PassOf(context).Texts[(int)values[0]!], encode: false));
        compiler.RegisterHelper("escaped", (output, context, values) => Write(output, PassOf(context), values[0], isEscaped: true));
        compiler.RegisterHelper("raw", (output, context, values) => Write(output, PassOf(context), values[0], isEscaped: false));
        compiler.RegisterHelper("number", (_, values) => TemplateValues.Number(values[0]));
        compiler.RegisterHelper("call", (context, values) => Call(PassOf(context), values, block: null)!);
        compiler.RegisterHelper("block", (output, options, context, values) =>
        {
            var result = Call(PassOf(context), values, new TemplateBlock(output, options));
            Write(output, PassOf(context), result, isEscaped: true);
        });
        return compiler;
    }

    private static TemplatePass PassOf(Context context) => ((TemplateScope)context.Value!).Pass;

    private static void Write(EncodedTextWriter output, TemplatePass pass, object? value, bool isEscaped)
    {
        pass.Run.LastWritten = Plain(value);
        var text = pass.Run.Dialect.Print(pass.Run.LastWritten);
        output.Write(isEscaped ? pass.Escape(text) : text, encode: false);
    }

    // The first value is the helper's name, and named options arrive together as the last.
    private static object? Call(TemplatePass pass, Arguments values, TemplateBlock? block)
    {
        var name = (string)values[0]!;
        var options = values.Hash.ToDictionary(option => option.Key, option => Plain(option.Value));
        var positional = values.Skip(1).SkipLast(options.Count > 0 ? 1 : 0).Select(Plain).ToList();
        var result = pass.Run.Dialect.Helpers[name](new HelperCall(name, pass, positional, options, block));
        pass.Run.SpendOn(result);
        return result;
    }

    private static object? Plain(object? value) =>
        value switch
        {
            UndefinedBindingResult => null,
            TemplateScope scope => scope.Find(TemplateScope.Self),
            int number => (decimal)number,
            _ => value,
        };

    /// <summary>Describes every type, so that the library never looks for a property of a .NET object.</summary>
    private sealed class DataOnly : IObjectDescriptorProvider, IMemberAccessor
    {
        public bool TryGetDescriptor(Type type, [NotNullWhen(true)] out ObjectDescriptor? value)
        {
            value = new ObjectDescriptor(type, this, (_, _) => Array.Empty<string>(), _ => null!);
            return true;
        }

        public bool TryGetValue(object instance, ChainSegment memberName, out object? value)
        {
            var name = memberName.TrimmedValue;
            value = instance is TemplateScope scope ? scope.Find(name) : TemplateValues.Member(instance, name);
            return value is not null;
        }
    }
}
