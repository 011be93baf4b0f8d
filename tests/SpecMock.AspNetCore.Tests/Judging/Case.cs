namespace SpecMock.AspNetCore.Tests;

/// <summary>
/// A line of a file in Requests. It ends with <c>=> Kind</c> where every mock differs from the service, and with
/// <c>=> Kind(nswag swashbuckle), Other(microsoft)</c> where some do.
/// </summary>
internal sealed record Case(string Text, IReadOnlyDictionary<string, Difference> Differences)
{
    public static string Folder { get; } = Repository.PathOf("tests/SpecMock.AspNetCore.Tests/Requests");

    public static Case[] ReadAll(string file) =>
        [.. File.ReadLines(Path.Combine(Folder, file)).Where(line => line is not ("" or ['#', ..])).Select(Parse)];

    private static Case Parse(string line)
    {
        var halves = line.Split(" => ", StringSplitOptions.TrimEntries);
        var differences = new Dictionary<string, Difference>();
        foreach (var mark in halves.Skip(1).SelectMany(marks => marks.Split(", ")))
        {
            var words = mark.Split(['(', ' ', ')'], StringSplitOptions.RemoveEmptyEntries);
            foreach (var document in words.Length > 1 ? words[1..] : Mocks.Documents)
            {
                differences.Add(document, Enum.Parse<Difference>(words[0]));
            }
        }

        return new Case(halves[0], differences);
    }
}
