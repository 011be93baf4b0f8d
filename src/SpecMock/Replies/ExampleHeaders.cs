using System.Text;

namespace SpecMock;

/// <summary>The headers of an example reply.</summary>
internal static class ExampleHeaders
{
    private const string Location = "Location";

    // Each of these states a fact about the very bytes or connection, which an example would get wrong.
    private static readonly HashSet<string> AboutTheTransfer = new(StringComparer.OrdinalIgnoreCase)
    {
        "Connection",
        "Content-Digest",
        "Content-Encoding",
        "Content-MD5",
        "Content-Range",
        "Content-Type",
        "Digest",
        "Repr-Digest",
        "Transfer-Encoding",
    };

    /// <summary>Adds the required headers, and the optional ones that have an example and do no harm.</summary>
    public static MockReply AddTo(MockReply reply, Response response)
    {
        foreach (var header in response.Headers.Where(header => !Is(header, "Content-Length")))
        {
            var value = header.Required ? RequiredValue(header) : OptionalValue(header, reply.Status);
            if (value is not null)
            {
                reply = TypedReplies.WithHeader(reply, header, value);
            }
        }

        return reply;
    }

    /// <summary>
    /// Gives the address in <c>Location</c> and its like the mock's origin, so that a client which follows it stays there.
    /// </summary>
    public static MockReply KeepOnOrigin(MockReply reply, Uri? mock)
    {
        if (mock is null)
        {
            return reply;
        }

        foreach (var header in reply.HeaderFields)
        {
            if (IsFollowed(header.Name) && Uri.TryCreate(new Uri(mock, "/"), header.Value, out var target) && IsElsewhere(target, mock))
            {
                var moved = mock.GetLeftPart(UriPartial.Authority) + target.PathAndQuery + target.Fragment;
                reply = reply.WithoutHeader(header.Name).WithHeader(header.Name, moved);
            }
        }

        return reply;
    }

    private static bool IsElsewhere(Uri target, Uri mock) => target.Scheme is "http" or "https" && !OriginPattern.Same(target, mock);

    private static bool IsFollowed(string name) =>
        PlausibleValues.WordsOf(name) is ["location"] or ["operation", "location"] or [.., "async", "operation"];

    private static JsonNode? RequiredValue(Parameter header)
    {
        var value = ValueOf(header);
        if (!LeadsToNextPage(header, value))
        {
            return value;
        }

        JsonNode cleared = Is(header, "Link") ? "</>; rel=\"first\"" : "";
        return IsValid(header, cleared) ? cleared : value;
    }

    private static JsonNode? OptionalValue(Parameter header, int status)
    {
        var isDueLocation = Is(header, Location) && status is 201 or (>= 300 and < 400);
        if (!isDueLocation && (!HasExample(header) || IsTheMocksOwn(header)))
        {
            return null;
        }

        var value = ValueOf(header);
        var text = WireJson.ToPlainText(value);
        var canBeSent = text.Length > 0 && Ascii.IsValid(text) && !text.Any(char.IsControl) && IsValid(header, value);
        return canBeSent && !LeadsToNextPage(header, value) && !MakesClientWait(header, text, status) ? value : null;
    }

    private static bool HasExample(Parameter header) =>
        header.Examples.Count > 0 || header.Schema.Parts().Exists(part => part.Examples.Count > 0 || part.Default is not null);

    private static bool IsTheMocksOwn(Parameter header) =>
        AboutTheTransfer.Contains(header.Name) || header.Name.StartsWith("Access-Control-", StringComparison.OrdinalIgnoreCase);

    private static bool LeadsToNextPage(Parameter header, JsonNode? value)
    {
        var text = WireJson.ToPlainText(value);
        if (Is(header, "Link"))
        {
            return text.Contains("next", StringComparison.OrdinalIgnoreCase);
        }

        var saysThereIsMore = text == "true" && PlausibleValues.WordsOf(header.Name).Contains("more");
        return saysThereIsMore || PagingNames.IsPointer(header.Name, ownerName: "");
    }

    private static bool MakesClientWait(Parameter header, string value, int status)
    {
        var words = PlausibleValues.WordsOf(header.Name);
        var asksForPause = words.Contains("retry") || words.Contains("poll") || words.Contains("backoff");
        var isOutOfQuota = words.Contains("remaining") && value == "0";
        var isPolled = IsFollowed(header.Name) && (status == 202 || !Is(header, Location));
        return asksForPause || isOutOfQuota || isPolled;
    }

    private static JsonNode? ValueOf(Parameter header)
    {
        // The name guides a made-up value, and an address is what this one needs.
        var needsAddress = Is(header, Location) && !HasExample(header);
        var example = ExampleFactory.For(needsAddress ? new Parameter { Name = "url", Schema = header.Schema } : header);
        var isText = example?.GetValueKind() == JsonValueKind.String;
        return isText ? WireJson.ToPlainText(example).Trim().ReplaceLineEndings(" ") : example;
    }

    private static bool IsValid(Parameter header, JsonNode? value) =>
        SchemaValidator.IsValid(header.Schema, WireJson.ToElement(value), Direction.Response);

    private static bool Is(Parameter header, string name) => header.Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}
