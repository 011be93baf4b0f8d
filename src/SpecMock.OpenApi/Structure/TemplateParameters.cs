namespace SpecMock.OpenApi.Structure;

/// <summary>Fits the declared parameters to the path's template. The template is what clients send, so it decides.</summary>
internal static class TemplateParameters
{
    /// <summary>One path parameter for each place in the template, then the others.</summary>
    public static List<Parameter> Fit(List<Parameter> declared, string path, SourcePosition position)
    {
        var names = PathTemplate.Split(path).SelectMany(segment => new SegmentTemplate(segment).Names).ToList();
        var inTemplate = new HashSet<string>(names, StringComparer.Ordinal);
        var inPath = declared
            .Where(parameter => parameter.Location == ParameterLocation.Path)
            .ToLookup(parameter => parameter.Name, StringComparer.OrdinalIgnoreCase);

        var fitted = new List<Parameter>();
        foreach (var name in names)
        {
            var exact = inPath[name].FirstOrDefault(candidate => candidate.Name == name);
            var inOtherCase = inPath[name].FirstOrDefault(candidate => !inTemplate.Contains(candidate.Name));
            var parameter = exact ?? inOtherCase ?? Undeclared(position);
            parameter.Name = name;
            parameter.Required = true;
            fitted.Add(parameter);
        }

        fitted.AddRange(declared.Where(parameter => parameter.Location != ParameterLocation.Path));
        AddThoseInQuery(fitted, inPath, path);
        return fitted;
    }

    private static Parameter Undeclared(SourcePosition position) =>
        new()
        {
            Location = ParameterLocation.Path,
            Schema = new Schema { Types = JsonTypes.String, Position = position },
            Position = position,
        };

    /// <summary>In <c>/export?file={name}</c> the author's path parameter travels in the query.</summary>
    private static void AddThoseInQuery(List<Parameter> fitted, ILookup<string, Parameter> inPath, string path)
    {
        foreach (var field in PathTemplate.Query(path))
        {
            var isPlaceholder = field.Value is ['{', .., '}'];
            var isDeclared = fitted.Exists(other => other.Location == ParameterLocation.Query && other.Name == field.Name);
            var parameter = inPath[field.Value.Trim('{', '}')].FirstOrDefault(candidate => !fitted.Contains(candidate));
            if (!isPlaceholder || isDeclared || parameter is null)
            {
                continue;
            }

            parameter.Name = field.Name;
            parameter.Location = ParameterLocation.Query;
            parameter.Style = ParameterStyle.Form;
            parameter.Required = false;
            fitted.Add(parameter);
        }
    }
}
