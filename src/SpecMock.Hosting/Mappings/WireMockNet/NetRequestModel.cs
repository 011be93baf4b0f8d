namespace SpecMock.Hosting;

/// <summary>What WireMock.Net's templates know as <c>request</c>.</summary>
internal static class NetRequestModel
{
    public static TemplateMap Of(MockRequest request)
    {
        var origin = request.SentOrigin();
        var url = NetRequest.UrlOf(request);
        var path = NetRequest.PathOf(request);
        var segments = new TemplateList(path.Split('/').Skip(1));
        var headers = request.SentHeaders().Select(header => KeyValuePair.Create(header.Name, header.Value));
        var json = NetMatchers.ParseContainer(request.Body.Text);
        return new TemplateMap(ignoresCase: true)
        {
            ["url"] = url,
            ["absoluteUrl"] = url,
            ["path"] = path,
            ["absolutePath"] = path,
            ["pathSegments"] = segments,
            ["absolutePathSegments"] = segments,
            ["method"] = request.Method.Method,
            ["protocol"] = origin.Scheme,
            ["host"] = origin.Host,
            ["port"] = (decimal)origin.Port,
            ["origin"] = $"{origin.Scheme}://{origin.Host}:{origin.Port}",
            ["clientIP"] = request.ClientIp(),
            ["rawQuery"] = request.SentQuery(),
            ["query"] = TemplateValues.MapOf(NetRequest.QueryOf(request), ignoresCase: false, FieldOf),
            ["queryIgnoreCase"] = TemplateValues.MapOf(NetRequest.QueryOf(request), ignoresCase: true, FieldOf),
            ["headers"] = TemplateValues.MapOf(headers, ignoresCase: true, FieldOf),
            ["cookies"] = TemplateValues.MapOf(request.Cookies, ignoresCase: false, values => values[^1]),
            ["body"] = request.Body.Text,
            ["bodyAsJson"] = json is null ? null : TemplateValues.FromJson(json.Value),
        };
    }

    private static TemplateList FieldOf(string[] values) => TemplateList.OfField(values, string.Join(',', values));
}
