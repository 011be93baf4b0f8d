namespace SpecMock.OpenApi.Structure;

/// <summary>The parameters that apply to an operation: those of its path, overridden by its own.</summary>
internal sealed class ParameterList
{
    private static readonly string[] OpenApiLocations = ["path", "query", "header", "cookie", "querystring"];
    private static readonly string[] SwaggerLocations = ["path", "query", "header", "body", "formData"];

    private readonly Document document;
    private readonly Dictionary<(string Location, string Name), int> positions = [];

    public ParameterList(Document document, Node? shared, Node? own)
    {
        this.document = document;
        foreach (var item in document.Items(shared).Concat(document.Items(own)))
        {
            if (document.Object(item) is { } node && LocationOf(node) is { } location)
            {
                Add(node, location);
            }
        }

        if (Entries.Exists(entry => entry.Location == "body") && FormFields.Count > 0)
        {
            document.Warn(
                FormFields[0],
                "An operation cannot have both a body and formData parameters, so the form fields are left out. Remove one or the other."
            );
            Entries.RemoveAll(entry => entry.Location == "formData");
        }
    }

    public List<(Node Node, string Location)> Entries { get; } = [];

    public List<Node> FormFields => [.. Entries.Where(entry => entry.Location == "formData").Select(entry => entry.Node)];

    private string? LocationOf(Node node)
    {
        var locations = document.IsSwagger ? SwaggerLocations : OpenApiLocations;
        var location = Array.Find(locations, known => known.Equals(node["in"]?.Text, StringComparison.OrdinalIgnoreCase));
        if (location is null)
        {
            var found = node["in"] is { } written ? Excerpt.Describe(written) : "missing";
            document.Warn(
                node["in"] ?? node,
                $"'in' is {found}, so this parameter is left out. Make it one of {string.Join(", ", locations)}."
            );
        }
        else if (location is not ("body" or "querystring") && string.IsNullOrEmpty(node["name"]?.Text))
        {
            document.Warn(node, "This parameter has no name, so it is left out. Give it one.");
            return null;
        }

        return location;
    }

    private void Add(Node node, string location)
    {
        var name = location switch
        {
            "body" or "querystring" => "",
            "header" => node["name"]!.Text!.ToLowerInvariant(),
            _ => node["name"]!.Text!,
        };

        // Media types and security schemes describe these (OpenAPI 3.1, Parameter Object).
        if (location == "header" && name is "accept" or "content-type" or "authorization")
        {
            return;
        }

        if (positions.TryGetValue((location, name), out var position))
        {
            Entries[position] = (node, location);
        }
        else
        {
            positions[(location, name)] = Entries.Count;
            Entries.Add((node, location));
        }
    }
}
