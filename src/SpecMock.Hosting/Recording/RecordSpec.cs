using System.Text.RegularExpressions;

namespace SpecMock.Hosting;

/// <summary>How exchanges become mappings, as asked for in C# or through the admin API.</summary>
internal sealed record RecordSpec
{
    private const int UsualInlineLimit = 64 * 1024;

    public IReadOnlyList<(string Name, bool IgnoresCase)> Headers { get; init; } = [];

    public bool KeepsCredentials { get; init; }

    public bool RepeatsAsScenarios { get; init; } = true;

    /// <summary>Longer bodies go to <c>__files</c>.</summary>
    public long InlineText { get; init; } = UsualInlineLimit;

    public long InlineBinary { get; init; } = UsualInlineLimit;

    /// <summary>"auto", or the one matcher to use for every body.</summary>
    public string BodyMatcher { get; init; } = "auto";

    public bool IgnoresCase { get; init; }

    public bool IgnoresArrayOrder { get; init; }

    public bool IgnoresExtraElements { get; init; }

    public Func<MockRequest, bool> Filter { get; init; } = _ => true;

    public static RecordSpec Of(MockRecordingOptions options) =>
        new() { Headers = [.. options.MatchHeaders.Select(name => (name, false))], KeepsCredentials = options.KeepCredentials };

    /// <summary>Reads WireMock's record specification, with its defaults.</summary>
    public static RecordSpec Read(Node node, HostedEngine engine)
    {
        node.Only(
            "targetBaseUrl",
            "filters",
            "captureHeaders",
            "requestBodyPattern",
            "extractBodyCriteria",
            "outputFormat",
            "persist",
            "repeatsAsScenarios",
            "transformers",
            "transformerParameters"
        );
        node.Refuse("transformers", "extensions");
        node.Refuse("transformerParameters", "extensions");
        var body = node["requestBodyPattern"]?.Only("matcher", "caseInsensitive", "ignoreArrayOrder", "ignoreExtraElements");
        var limits = node["extractBodyCriteria"]?.Only("textSizeThreshold", "binarySizeThreshold");
        return new RecordSpec
        {
            Headers = [.. node["captureHeaders"].Entries().Select(ReadHeader)],
            RepeatsAsScenarios = node["repeatsAsScenarios"].Flag(otherwise: true),
            InlineText = ReadSize(limits?["textSizeThreshold"]),
            InlineBinary = ReadSize(limits?["binarySizeThreshold"]),
            BodyMatcher = body?["matcher"]?.Choice("auto", "equalTo", "equalToJson", "equalToXml") ?? "auto",
            IgnoresCase = (body?["caseInsensitive"]).Flag(),
            IgnoresArrayOrder = (body?["ignoreArrayOrder"]).Flag(otherwise: true),
            IgnoresExtraElements = (body?["ignoreExtraElements"]).Flag(otherwise: true),
            Filter = node["filters"] is { } filters ? RequestPattern.Read(filters, engine, "ids", "allowNonProxied").Matches : _ => true,
        };
    }

    private static (string Name, bool IgnoresCase) ReadHeader(Node header) =>
        (header.Key, header.Only("caseInsensitive")["caseInsensitive"].Flag());

    private static long ReadSize(Node? size)
    {
        if (size is null)
        {
            return UsualInlineLimit;
        }

        var match = Regex.Match(size.String().ToUpperInvariant(), @"^(?<number>[0-9]{1,9}(?:\.[0-9]+)?)\s*(?<unit>[KMG]?)B?$");
        if (!match.Success)
        {
            throw size.MustBe("a size such as 2048 or '56 kb'");
        }

        var unit = match.Groups["unit"].Value switch
        {
            "K" => 1 << 10,
            "M" => 1 << 20,
            "G" => 1 << 30,
            _ => 1,
        };
        return (long)(double.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture) * unit);
    }
}
