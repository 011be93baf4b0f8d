namespace SpecMock.Contracts.Tests;

public class PagedEntriesTests
{
    [Fact]
    public void A_page_is_read_once_and_only_when_it_is_needed()
    {
        var all = Enumerable.Range(0, 100).Select(number => $"entry {number}").ToArray();
        var pages = new Dictionary<string, string[]>
        {
            ["Page0"] = all[3..35],
            ["Page1"] = all[35..67],
            ["Page2"] = all[67..99],
            ["Page3"] = all[99..],
        };
        var read = new List<string>();
        var entries = new PagedEntries(all[..3], all.Length, name =>
        {
            read.Add(name);
            return pages[name];
        });

        Assert.Equal(["entry 2", "entry 35", "entry 66"], [entries[2], entries[35], entries[66]]);
        Assert.Equal(["Page1"], read);
        Assert.Equal(all, entries);
    }
}
