using SpecMock.Reading.Schemas;

namespace SpecMock.OpenApi.Structure;

/// <summary>The media types that apply to a Swagger 2.0 operation. Where none is given, its tools assume JSON.</summary>
internal static class SwaggerMedia
{
    public static List<string> Produces(Node root, Node operation)
    {
        var names = Declared(root, operation, "produces");
        return names.Count > 0 ? names : [MediaTypes.Json];
    }

    public static List<string> Consumes(Node root, Node operation, List<Node> formFields)
    {
        var names = Declared(root, operation, "consumes");
        if (formFields.Count == 0)
        {
            return names.Count > 0 ? names : [MediaTypes.Json];
        }

        // What the document consumes in general is seldom meant for its forms, and a file needs multipart.
        var hasFile = formFields.Exists(field => TypeNames.IsFile(field) || TypeNames.IsFile(field["items"]));
        var forms = names.FindAll(name => CanCarryForm(name, hasFile));
        if (forms.Count == 0)
        {
            forms.Add(hasFile ? MediaTypes.Multipart : MediaTypes.Form);
        }

        return hasFile ? forms : [.. forms.Union(NamesIn(operation["consumes"]))];
    }

    private static bool CanCarryForm(string name, bool hasFile) =>
        MediaKinds.Of(name) switch
        {
            BodyKind.Multipart => true,
            BodyKind.Form => !hasFile,
            _ => false,
        };

    private static List<string> Declared(Node root, Node operation, string key) => NamesIn(operation[key] ?? root[key]);

    private static List<string> NamesIn(Node? list) =>
        [.. list.AsList().Select(item => item.Text?.Trim() ?? "").Where(name => name.Contains('/')).Distinct(StringComparer.Ordinal)];
}
