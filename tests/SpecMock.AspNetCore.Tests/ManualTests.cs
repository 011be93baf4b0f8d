namespace SpecMock.AspNetCore.Tests;

public sealed class ManualTests
{
    [Fact]
    public void The_manual_lists_exactly_the_kinds_of_difference_that_the_tests_find()
    {
        var section = File.ReadAllText(Repository.PathOf("docs/profiles.md")).Split("\n## ").Single(IsOnDifferences);
        var listed = section.Split('\n').Where(line => line.StartsWith('|')).Skip(2).Select(row => Letters(row.Split('|')[1]));
        var found = Directory
            .GetFiles(Case.Folder)
            .SelectMany(Case.ReadAll)
            .SelectMany(line => line.Differences.Values)
            .Concat(ReplyTests.Differences.Values)
            .Distinct()
            .Order();

        Assert.Equal(Enum.GetValues<Difference>(), found);
        Assert.Equal(found.Select(kind => Letters(kind.ToString())), listed);

        static bool IsOnDifferences(string section) => section.StartsWith("What a document cannot tell", StringComparison.Ordinal);

        static string Letters(string text) => string.Concat(text.Where(char.IsLetter)).ToLowerInvariant();
    }
}
