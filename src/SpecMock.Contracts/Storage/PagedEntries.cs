using System.Collections;

namespace SpecMock.Contracts;

/// <summary>
/// The entries of a contract as generated code carries them: those that routing needs in front, and the rest in pages.
/// The runtime and the compiler decode an attribute whole, so each page has its own, which is read when it is first needed.
/// </summary>
/// <param name="front">The first entries.</param>
/// <param name="count">How many entries there are in all.</param>
/// <param name="readPage">Gives the entries of the page that has a name.</param>
internal sealed class PagedEntries(string[] front, int count, Func<string, string[]> readPage) : IReadOnlyList<string>
{
    /// <summary>Compiled mocks depend on this number.</summary>
    public const int PageSize = 32;

    private readonly string[]?[] pages = new string[]?[PagesFor(count - front.Length)];

    public int Count => count;

    public string this[int index]
    {
        get
        {
            if (index < front.Length)
            {
                return front[index];
            }

            var number = Math.DivRem(index - front.Length, PageSize, out var place);
            var page = pages[number] ??= readPage(NameOf(number));
            return page[place];
        }
    }

    public static int PagesFor(int entries) => (entries + PageSize - 1) / PageSize;

    public static string NameOf(int page) => "Page" + page;

    public IEnumerator<string> GetEnumerator() => Enumerable.Range(0, count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
