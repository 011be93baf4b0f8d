namespace SpecMock.Hosting;

/// <summary>WireMock's helpers that read, change and print JSON.</summary>
internal static class JsonHelpers
{
    public static Dictionary<string, TemplateHelper> All =>
        new()
        {
            ["jsonPath"] = Select,
            ["parseJson"] = Parse,
            ["toJson"] = call => call[0] is null ? null : Pretty(call, TemplateValues.ToJson(call[0])),
            ["formatJson"] = Format,
            ["jsonMerge"] = Merge,
            ["jsonRemove"] = Remove,
            ["jsonArrayAdd"] = AddToArray,
        };

    /// <summary>Text is parsed, and any other value taken as it is. Null for text that is not JSON.</summary>
    public static JsonElement? JsonOf(HelperCall call, object? value) =>
        value is string or TemplateList { IsField: true }
            ? call.Run.ParseJson(TemplateValues.Text(value))
            : WireJson.ToElement(TemplateValues.ToJson(value));

    private static JsonElement RequiredJson(HelperCall call, object? value) => JsonOf(call, value) ?? throw call.Error("needs JSON");

    private static JsonNode? NodeOf(HelperCall call, object? value) => Copy(RequiredJson(call, value));

    // Member by member, since JsonObject throws at a name that a request repeats.
    private static JsonNode? Copy(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.Object => new JsonObject(
                JsonText.MembersOf(json).Select(member => KeyValuePair.Create(member.Key, Copy(member.Value)))
            ),
            JsonValueKind.Array => new JsonArray([.. json.EnumerateArray().Select(Copy)]),
            JsonValueKind.String => JsonText.Of(json),
            _ => WireJson.ToNode(json),
        };

    private static object? Select(HelperCall call)
    {
        if (call[0] is null or "")
        {
            return null;
        }

        if (JsonOf(call, call[0]) is not { } json)
        {
            var text = call.Text(0);
            return text.TrimStart() is ['{' or '[', ..] ? $"[ERROR: {text} is not valid JSON]" : call["default"];
        }

        var path = JsonPathParser.Parse(call.Text(1));
        var found = path.Select(json, json);
        var value = TemplateValues.FromJson(path.IsDefinite ? found.FirstOrDefault() : JsonPath.ListOf(found));
        if (value is TemplateMap map)
        {
            map.Text = Pretty(call, TemplateValues.ToJson(map));
        }
        else if (value is TemplateList list)
        {
            list.Text = WireJson.ToText(TemplateValues.ToJson(list));
        }

        return value ?? call["default"] ?? "";
    }

    private static object? Parse(HelperCall call)
    {
        var source = call.Content();
        if (string.IsNullOrWhiteSpace(source))
        {
            source = call.Text("default") ?? "{}";
        }

        var name = call.Block is null ? call[1] : call[0];
        return call.AssignOrGive(name, TemplateValues.FromJson(RequiredJson(call, source)));
    }

    private static string Format(HelperCall call)
    {
        var json = NodeOf(call, call.ContentOr(0));
        return call.Text("format") == "compact" ? WireJson.ToText(json) : Pretty(call, json);
    }

    // Jackson's layout, in which lists add no lines.
    private static string Pretty(HelperCall call, JsonNode? json, string indent = "")
    {
        call.Run.Spend(indent.Length);
        var inner = indent + "  ";
        return json switch
        {
            JsonObject { Count: 0 } => "{ }",
            JsonArray { Count: 0 } => "[ ]",
            JsonObject members => $"{{\n{string.Join(",\n", members.Select(Member))}\n{indent}}}",
            JsonArray items => $"[ {string.Join(", ", items.Select(item => Pretty(call, item, indent)))} ]",
            _ => WireJson.ToText(json),
        };

        string Member(KeyValuePair<string, JsonNode?> member) =>
            $"{inner}{WireJson.ToText(member.Key)} : {Pretty(call, member.Value, inner)}";
    }

    private static string Merge(HelperCall call)
    {
        if (NodeOf(call, call[0]) is not JsonObject target || NodeOf(call, call.ContentOr(1)) is not JsonObject changes)
        {
            throw call.Error("needs two JSON objects");
        }

        MergeInto(target, changes, call.Flag("removeNulls"));
        return WireJson.ToText(target);
    }

    private static void MergeInto(JsonObject target, JsonObject changes, bool removesNulls)
    {
        foreach (var (name, value) in changes)
        {
            if (value is null && removesNulls)
            {
                target.Remove(name);
            }
            else if (value is JsonObject innerChanges && target[name] is JsonObject innerTarget)
            {
                MergeInto(innerTarget, innerChanges, removesNulls);
            }
            else
            {
                target[name] = value?.DeepClone();
            }
        }
    }

    private static string Remove(HelperCall call)
    {
        var json = RequiredJson(call, call[0]);
        var root = Copy(json);
        foreach (var (parent, key) in JsonPlaces.Find(json, root, call.Text(1)).Reverse())
        {
            (parent as JsonObject)?.Remove(key);
            (parent as JsonArray)?.RemoveAt(int.Parse(key, CultureInfo.InvariantCulture));
        }

        return WireJson.ToText(root);
    }

    private static string AddToArray(HelperCall call)
    {
        var json = RequiredJson(call, call[0]);
        var root = Copy(json);
        var target = call.Text("jsonPath") is { } path and not "$" ? JsonPlaces.Find(json, root, path).FirstOrDefault().Value : root;
        var list = target as JsonArray ?? throw call.Error("needs a JSON array");
        var added = NodeOf(call, call.ContentOr(1));
        IEnumerable<JsonNode?> items = added is JsonArray several && call.Flag("flatten") ? several : new[] { added };
        foreach (var item in items)
        {
            list.Add(item?.DeepClone());
        }

        var most = Math.Max(0, call.Number("maxItems") ?? list.Count);
        while (list.Count > most)
        {
            list.RemoveAt(0);
        }

        return WireJson.ToText(root);
    }
}
