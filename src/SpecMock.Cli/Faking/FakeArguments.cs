using System.CommandLine.Parsing;

namespace SpecMock.Cli;

/// <summary>The options that ask for a fake that remembers, and correct what it infers.</summary>
internal sealed class FakeArguments(string description)
{
    private readonly Option<bool> stateful = new("--stateful") { Description = description };

    private readonly Option<string[]> idMembers = new("--id-member")
    {
        HelpName = "path=member",
        Description = "The member that holds the id of a collection's items, as in /users=email. Repeatable.",
    };

    private readonly Option<string[]> stateless = new("--stateless")
    {
        HelpName = "path",
        Description = "A collection that --stateful leaves to the examples. Repeatable.",
    };

    private readonly Option<string> items = new("--items")
    {
        HelpName = "file",
        Description = """The starting items, as JSON such as {"/users": [{"name": "Ada"}]}.""",
    };

    private readonly Option<int> maxItems = Arguments.Number("--max-items", "The most items to remember.", new MockFakeOptions().MaxItems);

    public void AddTo(Command command, Argument<string?> document, bool holdsItems)
    {
        Option[] dependent = holdsItems ? [items, idMembers, stateless, maxItems] : [idMembers, stateless];
        command.Options.Add(stateful);
        Array.ForEach(dependent, command.Options.Add);
        idMembers.Validators.Add(result => Arguments.Check(result, texts => ReadIdMembers(texts)));
        command.Validators.Add(result => CheckTogether(result, document, dependent));
    }

    /// <summary>Null unless a fake is asked for.</summary>
    public FakeSettings? Read(ParseResult given)
    {
        if (!given.GetValue(stateful))
        {
            return null;
        }

        var options = new MockFakeOptions
        {
            IdMembers = ReadIdMembers(given.GetValue(idMembers) ?? []),
            Exclude = given.GetValue(stateless) ?? [],
            MaxItems = given.GetValue(maxItems),
        };
        return new FakeSettings(options, given.GetValue(items));
    }

    private static Dictionary<string, string> ReadIdMembers(string[] texts)
    {
        var members = new Dictionary<string, string>();
        foreach (var text in texts)
        {
            var parts = text.Split('=', 2, StringSplitOptions.RemoveEmptyEntries);
            if (parts.Length < 2)
            {
                throw new ArgumentException($"'{text}' must be a path and a member, as in /users=email.");
            }

            members[parts[0]] = parts[1];
        }

        return members;
    }

    private void CheckTogether(CommandResult result, Argument<string?> document, Option[] dependent)
    {
        var isAsked = result.GetResult(stateful) is { Implicit: false };
        if (isAsked && result.GetResult(document)?.Tokens.Count is null or 0)
        {
            result.AddError("--stateful needs a document to infer resources from.");
        }

        if (!isAsked && Array.Find(dependent, option => result.GetResult(option) is { Implicit: false }) is { } stray)
        {
            result.AddError($"{stray.Name} needs --stateful.");
        }
    }
}
