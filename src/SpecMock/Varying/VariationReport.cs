using System.Text;

namespace SpecMock;

/// <summary>Writes the message that reports every failed run.</summary>
internal sealed class VariationReport(ReportMask mask)
{
    private const int MaxCauses = 20;
    private const int MaxChangesOfCause = 10;
    private const int MaxMessageLength = 1000;
    private const int MaxFrames = 20;

    private readonly StringBuilder text = new();

    public string Write(List<MockVariationFailure> failures, MockVariationResult result, bool wasStopped)
    {
        // The order of the kinds puts what the service may send today before what it may send one day.
        var causes = failures.OrderBy(failure => failure.Variation.Kind).GroupBy(failure => CauseOf(failure.Exception)).ToList();
        Line($"{failures.Count} of {Count(result.Ran, "variation")} failed, from {Count(causes.Count, "cause")}.");
        WriteUntried(result, wasStopped);
        foreach (var (cause, number) in causes.Zip(Enumerable.Range(1, MaxCauses)))
        {
            WriteCause(number, [.. cause]);
        }

        if (causes.Count > MaxCauses)
        {
            Line($"\nOnly the first {MaxCauses} causes are listed. The exception's Failures has every run.");
        }

        return text.ToString().TrimEnd();
    }

    private static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>The same exceptions from the same lines are one cause, whatever values their messages quote.</summary>
    private static string CauseOf(Exception error) =>
        string.Join('\n', Chain(error).SelectMany(link => Frames(link).Prepend(link.GetType().FullName)));

    private static IEnumerable<Exception> Chain(Exception error)
    {
        for (var link = error; link is not null; link = link.InnerException)
        {
            yield return link;
        }
    }

    private static List<string> Frames(Exception error) =>
        [
            .. (error.StackTrace ?? "")
                .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Where(frame => !frame.StartsWith("---", StringComparison.Ordinal))
                .Where(frame => !frame.Contains(typeof(VariationRunner).FullName!, StringComparison.Ordinal)),
        ];

    private void WriteUntried(MockVariationResult result, bool wasStopped)
    {
        if (wasStopped)
        {
            Line($"After {VariationSession.MaxHangs} runs had hung, {result.LeftOut} more were left out.");
        }
        else if (result.LeftOut > 0)
        {
            Line($"MaxDepth or MaxRuns left out {result.LeftOut} more.");
        }
    }

    private void WriteCause(int number, List<MockVariationFailure> failures)
    {
        var first = failures[0];
        Line($"\n{number}) {first.Variation}");
        foreach (var link in Chain(first.Exception))
        {
            WriteException(link, lead: link == first.Exception ? "" : "---> ");
        }

        Line($"   To run it alone: new MockVariationOptions {{ Only = {JsonText.Quote(first.Variation.Id)} }}");
        if (failures.Count > 1)
        {
            Line("   It fails in the same way for:");
        }

        foreach (var other in failures.Take(MaxChangesOfCause).Skip(1))
        {
            Line($"     {other.Variation} (Only = {JsonText.Quote(other.Variation.Id)})");
        }

        if (failures.Count > MaxChangesOfCause)
        {
            Line($"     and {failures.Count - MaxChangesOfCause} more, which the exception's Failures has.");
        }
    }

    private void WriteException(Exception error, string lead)
    {
        var message = Secrets.Shorten(mask.Apply(error.Message), MaxMessageLength).TrimEnd();
        Line($"   {lead}{error.GetType().FullName}: {message.ReplaceLineEndings("\n   ")}");

        // Both ends of a long stack are kept: where it was thrown, and the user's own call.
        var frames = Frames(error);
        if (frames.Count > MaxFrames)
        {
            frames = [.. frames.Take(MaxFrames / 2), "…", .. frames.TakeLast(MaxFrames / 2)];
        }

        frames.ForEach(frame => Line("      " + frame));
    }

    private void Line(string line) => text.Append(line).Append('\n');
}
