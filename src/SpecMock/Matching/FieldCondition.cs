namespace SpecMock;

/// <summary>A path value, query field, header or cookie by its name, as text, whether a document declares it or not.</summary>
internal sealed class FieldCondition(ParameterLocation location, string name, ValueTest test) : ValueCondition(test)
{
    protected override string Subject => MessagePart.Of(location, name).ToString();

    protected override Observed Observe(MockRequest request) =>
        location switch
        {
            ParameterLocation.Path => Observed.OfTexts(request.Path.All(name)),
            ParameterLocation.Query => Observed.OfTexts(request.Query.All(name)),
            ParameterLocation.Cookie => Observed.OfTexts(request.Cookies.All(name)),
            _ => ObserveHeader(request.Headers[name]),
        };

    protected override bool IsSecret(Secrets secrets) => secrets.Covers(name, location);

    private Observed ObserveHeader(string? header) =>
        header is null ? default : new Observed(IsPresent: true, header, IsText: true, Pieces(header));

    private string[] Pieces(string header)
    {
        if (name.Equals("Content-Type", StringComparison.OrdinalIgnoreCase))
        {
            return [MediaTypes.Essence(header)];
        }

        return header.Contains(',', StringComparison.Ordinal) ? header.Split(',', StringSplitOptions.TrimEntries) : [];
    }
}
