namespace SpecMock.Hosting;

/// <summary>What WireMock's templates know as <c>request</c>.</summary>
internal static class RequestModel
{
    public static TemplateMap Of(MockRequest request, UrlTemplate? template)
    {
        var line = RequestLine(request, template);
        var model = new TemplateMap
        {
            ["requestLine"] = line,
            ["id"] = new Guid(0, 0, 0, BitConverter.GetBytes(request.Number)).ToString(),
            ["headers"] = Headers(request.SentHeaders()),
            ["cookies"] = FieldsOf(request.Cookies),
            ["body"] = request.Body.Text,
            ["bodyAsBase64"] = Convert.ToBase64String(request.Body.Bytes.Span),
            ["multipart"] = request.Body.Parts.Count > 0,
            ["parts"] = Parts(request.Body),
        };
        foreach (var (name, value) in line)
        {
            model[name] = value;
        }

        return model;
    }

    public static TemplateMap FieldsOf(IEnumerable<KeyValuePair<string, string>> fields, bool ignoresCase = false) =>
        TemplateValues.MapOf(fields, ignoresCase, values => TemplateList.OfField(values, values[0]));

    private static TemplateMap Headers(IEnumerable<Field> headers) =>
        FieldsOf(headers.Select(header => KeyValuePair.Create(header.Name, header.Value)), ignoresCase: true);

    private static TemplateMap RequestLine(MockRequest request, UrlTemplate? template)
    {
        var origin = request.SentOrigin();
        var path = request.SentPath();
        var segments = new TemplateList(path.Split('/').Skip(1).Select(Fields.Decode))
        {
            Text = path,
            Named = TemplateValues.MapOf(template?.ValuesIn(path) ?? [], ignoresCase: false, values => values[0]),
        };
        return new TemplateMap
        {
            ["url"] = request.SentUrl(),
            ["path"] = segments,
            ["pathSegments"] = segments,
            ["query"] = FieldsOf(
                request.Query.Select(field => KeyValuePair.Create(field.Key, RequestPattern.KeepingOffset(field.Value, request)))
            ),
            ["method"] = request.Method.Method,
            ["scheme"] = origin.Scheme,
            ["host"] = origin.Host,
            ["port"] = (decimal)origin.Port,
            ["baseUrl"] = origin.GetLeftPart(UriPartial.Authority),
            ["clientIp"] = request.ClientIp(),
        };
    }

    private static TemplateMap Parts(MockBody body)
    {
        var parts = new TemplateMap();
        foreach (var part in body.Parts)
        {
            var isText = System.Text.Unicode.Utf8.IsValid(part.Bytes);
            parts[part.Name ?? ""] = new TemplateMap
            {
                ["name"] = part.Name,
                ["headers"] = Headers(part.Part.Headers),
                ["body"] = part.Text,
                ["bodyAsBase64"] = Convert.ToBase64String(part.Bytes),
                ["binary"] = !isText,
            };
        }

        return parts;
    }
}
