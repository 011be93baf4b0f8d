namespace SpecMock.Hosting;

/// <summary>One of a mapping's <c>multipartPatterns</c>: what any part, or every part, must be like.</summary>
internal static class MultipartPattern
{
    public static Func<MockBody, bool> Read(Node node)
    {
        node.Only("name", "fileName", "matchingType", "headers", "bodyPatterns");
        var name = node["name"]?.String();
        var fileName = node["fileName"]?.String();
        var needsAll = node["matchingType"]?.Choice("ANY", "ALL") == "ALL";
        var headers = node["headers"].Entries().Select(header => (header.Key, Matches: ValueMatchers.ReadForMany(header))).ToList();
        var bodies = node["bodyPatterns"].List().Select(pattern => ValueMatchers.Read(pattern)).ToList();
        return body => body.Parts.Count > 0 && (needsAll ? body.Parts.All(Matches) : body.Parts.Any(Matches));

        bool Matches(FilePart part) =>
            (name is null || part.Name == name)
            && (fileName is null || part.FileName == fileName)
            && headers.TrueForAll(header => header.Matches(RequestPattern.HeaderValues(part.Part.Headers, header.Key)))
            && bodies.TrueForAll(matches => matches(new Content(part.Text, part.Bytes)));
    }
}
