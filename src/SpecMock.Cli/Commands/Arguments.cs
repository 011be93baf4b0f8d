using System.CommandLine.Parsing;
using System.Globalization;

namespace SpecMock.Cli;

/// <summary>The kinds of argument that several commands take.</summary>
internal static class Arguments
{
    public static Argument<string?> Document(bool isRequired, string description = "An OpenAPI or Swagger document, in YAML or JSON.")
    {
        var document = new Argument<string?>("document")
        {
            Description = description,
            Arity = isRequired ? ArgumentArity.ExactlyOne : ArgumentArity.ZeroOrOne,
        };

        // The parser takes a misspelt option for the document's name.
        document.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: ['-', ..] option }])
            {
                result.AddError($"There is no option '{option}'.");
            }
        });
        return document;
    }

    public static Option<string> Mappings(string description)
    {
        var option = new Option<string>("--mappings") { HelpName = "folder", Description = description };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => token.Value.Length == 0))
            {
                result.AddError($"{option.Name}: The folder's name is empty.");
            }
        });
        return option;
    }

    public static Option<string[]> Overlays()
    {
        var option = new Option<string[]>("--overlay")
        {
            HelpName = "file",
            Description = "An OpenAPI Overlay that corrects the document. Repeatable.",
        };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => token.Value.Length == 0))
            {
                result.AddError($"{option.Name}: The file's name is empty.");
            }
            else if (result.Parent is CommandResult command && !command.Children.OfType<ArgumentResult>().Any(IsGiven))
            {
                result.AddError($"{option.Name}: Name the document that the overlay corrects.");
            }
        });
        return option;

        static bool IsGiven(ArgumentResult document) => document.Tokens.Count > 0;
    }

    public static string[] FullPaths(ParseResult given, Option<string[]> files) =>
        Array.ConvertAll(given.GetValue(files) ?? [], Path.GetFullPath);

    public static Option<bool> GlobalTemplating() =>
        new("--global-templating") { Description = "Treat every mapping's reply as a template." };

    public static Option<int> Number(string name, string description, int usual, int most = int.MaxValue) =>
        new(name)
        {
            HelpName = "n",
            Description = description,
            DefaultValueFactory = _ => usual,
            CustomParser = result =>
            {
                if (!int.TryParse(result.Tokens[0].Value, NumberStyles.None, CultureInfo.InvariantCulture, out var number) || number > most)
                {
                    result.AddError($"{name} must be a whole number from 0 to {most}, but is '{result.Tokens[0].Value}'.");
                }

                return number;
            },
        };

    /// <summary>Lets the code that will use an option's values judge them, so that there is one rule.</summary>
    public static void Check(OptionResult result, Action<string[]> use)
    {
        try
        {
            use([.. result.Tokens.Select(token => token.Value)]);
        }
        catch (ArgumentException error)
        {
            result.AddError($"{result.Option.Name}: {MappingNodes.Plain(error)}");
        }
    }
}
