using System.Globalization;
using System.Text;

namespace SpecMock.Benchmarks;

/// <summary>A Markdown table of our figures, each beside a peer's from the same run, and whether the ratio meets its target.</summary>
internal sealed class Report
{
    private readonly StringBuilder table = new("| Work | SpecMock | Compared with | Ratio | Target |\n| --- | --: | --: | --: | --- |\n");

    public void AtMost(double limit, string work, string unit, double ours, string peer, double theirs) =>
        Add(work, unit, ours, peer, theirs, $"≤ {limit}, {(ours / theirs <= limit ? "met" : "**missed**")}");

    public void AtLeast(double limit, string work, string unit, double ours, string peer, double theirs) =>
        Add(work, unit, ours, peer, theirs, $"≥ {limit}, {(ours / theirs >= limit ? "met" : "**missed**")}");

    public void Add(string work, string unit, double ours, string peer, double theirs, FormattableString? target = null)
    {
        var verdict = target?.ToString(CultureInfo.InvariantCulture);
        table.Append(
            CultureInfo.InvariantCulture,
            $"| {work} | {Figure(ours)} {unit} | {peer} {Figure(theirs)} {unit} | {Figure(ours / theirs)} | {verdict} |\n"
        );
    }

    public void Skip(string work, string reason) =>
        table.Append(CultureInfo.InvariantCulture, $"| {work} | not measured: {reason} | | | |\n");

    public override string ToString() => table.ToString();

    public static double Median(IReadOnlyCollection<double> values) => values.Order().ElementAt(values.Count / 2);

    private static string Figure(double value) => value.ToString(Math.Abs(value) >= 100 ? "N0" : "G3", CultureInfo.InvariantCulture);
}
