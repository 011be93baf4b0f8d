using System.Globalization;
using System.Text.RegularExpressions;

namespace SpecMock.Cli;

/// <summary>What a request asks of its example: by <c>Prefer: code=404</c>, or by <c>?__code=404</c>.</summary>
internal sealed class Preferences(MockRequest request)
{
    public string? Code => Find("code");

    /// <summary>Null unless <see cref="Code"/> is a status from 200 to 599.</summary>
    public int? Status => Regex.IsMatch(Code ?? "", @"\A[2-5][0-9][0-9]\z") ? int.Parse(Code!, CultureInfo.InvariantCulture) : null;

    public string? Example => Find("example");

    public string? Dynamic => Find("dynamic");

    public string? Seed => Find("seed");

    private string? Find(string name)
    {
        var pattern = $"""(?i:(?:^|[,;\s]){name})\s*=\s*(?:"(?<value>[^"]*)"|(?<value>[^,;\s]*))""";
        var inHeader = Regex.Match(request.Header("Prefer") ?? "", pattern);
        return inHeader.Success ? inHeader.Groups["value"].Value : request.Query["__" + name];
    }
}
