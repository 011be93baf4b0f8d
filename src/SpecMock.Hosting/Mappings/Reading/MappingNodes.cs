namespace SpecMock.Hosting;

/// <summary>Reads the values of WireMock's JSON. What has the wrong shape is refused with its place.</summary>
internal static class MappingNodes
{
    public static Node Parse(string source, byte[] bytes) => Parse(source, DocumentText.Decode(bytes));

    public static Node Parse(string source, string text)
    {
        try
        {
            var file = new SourceFile(source, text);
            if (string.IsNullOrWhiteSpace(file.Text))
            {
                throw new MockMappingException([new MappingProblem(file.PositionOf(0), "There is no JSON here.")]);
            }

            return JsonTreeReader.Read(file, CancellationToken.None);
        }
        catch (ProblemException error)
        {
            throw new MockMappingException([new MappingProblem(error.Problem.Position, error.Problem.Message)]);
        }
    }

    public static MockMappingException Error(this Node place, string message) => new([MappingProblem.At(place, message)]);

    /// <summary>An object with no members but these. A misspelt one would otherwise widen a stub unnoticed.</summary>
    public static Node Only(this Node node, params string[] known)
    {
        if (node.Entries().FirstOrDefault(member => !known.Contains(member.Key)) is { } unknown)
        {
            var hint = NearestName.Find(unknown.Key, known) is { } nearest
                ? $"Did you mean '{nearest}'?"
                : $"The known ones are {string.Join(", ", known)}.";
            throw unknown.Error($"'{unknown.Key}' is not a known field here. {hint}");
        }

        return node;
    }

    /// <summary>Refuses a member that asks for a feature which is not supported. Left empty, it asks for nothing.</summary>
    public static void Refuse(this Node node, string key, string feature) => node[key].RefuseAs(feature);

    /// <inheritdoc cref="Refuse"/>
    public static void RefuseAs(this Node? member, string feature)
    {
        if (member is null || (member.Count == 0 && member.Text is null))
        {
            return;
        }

        var names = member.OneOrMany().Select(item => item.Text ?? item["name"]?.Text).OfType<string>().ToList();
        var listed = names.Count == 0 ? "" : $" ({string.Join(", ", names)})";
        throw member.Error($"'{member.Key}'{listed} is not supported: SpecMock has no {feature}.");
    }

    /// <summary>The first of these members that the object has. The others are ignored, with a warning.</summary>
    public static Node? OneOf(this Node node, params string[] keys)
    {
        var present = keys.Select(key => node[key]).OfType<Node>().ToList();
        foreach (var ignored in present.Skip(1))
        {
            ignored.Warn($"'{ignored.Key}' is ignored beside '{present[0].Key}', as in WireMock.");
        }

        return present.FirstOrDefault();
    }

    public static Node Required(this Node node, string key)
    {
        if (!node.IsObject)
        {
            throw node.MustBe("an object");
        }

        return node[key] ?? throw node.Error($"'{key}' is missing.");
    }

    public static IEnumerable<Node> Entries(this Node? node) =>
        node switch
        {
            null => [],
            { IsObject: true } => node.Members.Where(member => !member.IsNull),
            _ => throw node.MustBe("an object"),
        };

    public static IReadOnlyList<Node> List(this Node? node) =>
        node switch
        {
            null => [],
            { IsArray: true } => node.Items,
            _ => throw node.MustBe("a list"),
        };

    /// <summary>The items of a list, or a lone value in place of one.</summary>
    public static IReadOnlyList<Node> OneOrMany(this Node node) => node.IsArray ? node.Items : [node];

    /// <summary>As in WireMock, a number or a boolean will do for text, and text for them.</summary>
    public static string String(this Node node) => node is { IsNull: false, Text: { } text } ? text : throw node.MustBe("text");

    public static bool Flag(this Node? node, bool otherwise = false)
    {
        if (node is null)
        {
            return otherwise;
        }

        return bool.TryParse(node.Text, out var flag) ? flag : throw node.MustBe("true or false");
    }

    public static int Integer(this Node node, int least = 0, int most = int.MaxValue)
    {
        var isWhole = int.TryParse(node.Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number);
        if (isWhole && number >= least && number <= most)
        {
            return number;
        }

        throw node.MustBe(most == int.MaxValue ? $"a whole number of at least {least}" : $"a whole number from {least} to {most}");
    }

    public static double Number(this Node node) =>
        double.TryParse(node.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && number >= 0
            ? number
            : throw node.MustBe("a number of at least 0");

    public static string Choice(this Node node, params string[] choices) =>
        Array.Find(choices, choice => choice.Equals(node.Text, StringComparison.OrdinalIgnoreCase))
        ?? throw node.MustBe("one of " + string.Join(", ", choices));

    public static byte[] Base64(this Node node) => node.Convert(System.Convert.FromBase64String, "Base64");

    /// <summary>Parses the node's text with a parser that throws for what it cannot read.</summary>
    public static T Convert<T>(this Node node, Func<string, T> parse, string kind)
    {
        T result = default!;
        node.Try(() => result = parse(node.String()), kind);
        return result;
    }

    /// <summary>Blames the node for what a parser throws.</summary>
    public static void Try(this Node node, Action parse, string kind)
    {
        try
        {
            parse();
        }
        catch (Exception error) when (IsAboutInput(error))
        {
            throw node.Error($"{node.Subject()} is not valid {kind}: {Plain(error)}");
        }
    }

    /// <summary>True for what parsers throw when they cannot read their text.</summary>
    public static bool IsAboutInput(Exception error) =>
        error is FormatException or ArgumentException or JsonException or System.Xml.XmlException or System.Xml.XPath.XPathException;

    /// <summary>The message without the name of a C# parameter, which means nothing to the author of a file.</summary>
    public static string Plain(Exception error) =>
        error.Message.Replace($" (Parameter '{(error as ArgumentException)?.ParamName}')", "", StringComparison.Ordinal);

    public static MockMappingException MustBe(this Node node, string expected)
    {
        var actual = node.Kind switch
        {
            NodeKind.Object => "an object",
            NodeKind.Array => "a list",
            _ => Excerpt.Quote(node.Text!),
        };
        return node.Error($"{node.Subject()} must be {expected}, but is {actual}.");
    }

    public static JsonNode? ToJson(this Node node) =>
        node.Kind switch
        {
            NodeKind.Object => new JsonObject(node.Members.Select(member => KeyValuePair.Create(member.Key, member.ToJson()))),
            NodeKind.Array => new JsonArray([.. node.Items.Select(ToJson)]),
            NodeKind.String => node.Text,
            _ => WireJson.ParseNode(node.Text!),
        };

    /// <summary>JSON that a matcher may give either as it is or inside a string.</summary>
    public static JsonElement EmbeddedJson(this Node node) =>
        node.Kind == NodeKind.String
            ? node.Convert(text => WireJson.Parse(Encoding.UTF8.GetBytes(text)), "JSON")
            : WireJson.ToElement(node.ToJson());

    private static string Subject(this Node node)
    {
        if (node.Key.Length > 0)
        {
            return $"'{node.Key}'";
        }

        return node.Parent is { } list ? $"An item of '{list.Key}'" : "This";
    }
}
