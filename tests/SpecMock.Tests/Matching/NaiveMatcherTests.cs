using System.Text.RegularExpressions;
using CsCheck;

namespace SpecMock.Tests.Matching;

/// <summary>Compares the engine with a list that is scanned in full, and whose patterns are regular expressions.</summary>
public sealed class NaiveMatcherTests
{
    private const string Base = "https://shop.example.com/v1";
    private const int Rounds = 400;

    private static readonly Dictionary<string, string> SegmentRegexes = new()
    {
        ["/users"] = "/users",
        ["/orders"] = "/orders",
        ["/1"] = "/1",
        ["/2"] = "/2",
        ["/:x"] = "/[^/]+",
        ["/{y}"] = "/[^/]+",
        ["/{z?}"] = "(/[^/]*)?",
        ["/*"] = "/.*",
        ["/u*"] = "/u.*",
        ["/{n}s"] = "/[^/]+s",
    };

    private static readonly Gen<string[]> Segments = Gen.OneOfConst([.. SegmentRegexes.Keys]).Array[1, 3];

    private static readonly Gen<Step> Steps = Gen.Frequency<Step>(
        (
            3,
            Gen.Select(
                Gen.OneOfConst("GET", "DELETE", null),
                Gen.OneOfConst("", Base, "*"),
                Segments,
                Gen.Int[0, 2],
                Gen.OneOfConst(0, 0, 0, 1),
                (method, prefix, path, times, priority) => new AddString(method, prefix, path, times, priority)
            )
        ),
        (2, Gen.Select(Gen.Int[0, 2], Gen.Int[0, 2], (id, times) => new AddTyped(id, times))),
        (1, Gen.Int[0, 20].Select(index => new Remove(index))),
        (
            8,
            Gen.Select(
                Gen.OneOfConst("GET", "GET", "DELETE"),
                Gen.OneOfConst(Base, Base, "https://other.example.com/v1", "https://shop.example.com/v2"),
                Gen.OneOfConst("/users", "/orders", "/1"),
                Gen.OneOfConst("", "/", "/1", "/2", "/01", "/users", "/1/2"),
                (method, root, first, rest) => new Send(method, root + first + rest)
            )
        )
    );

    [Fact]
    public async Task The_indexed_matcher_agrees_with_a_naive_one()
    {
        // One generator with a fixed seed, since Check.Sample seeds only its first round.
        var random = new PCG(1, 20240501);
        var statuses = new List<int>();
        for (var round = 0; round < Rounds; round++)
        {
            statuses.AddRange(await PlayAsync(Steps.Array[10, 60].Generate(random, null, out _)));
        }

        Assert.InRange(statuses.Count(status => status == Requests.Miss) / (double)statuses.Count, 0.2, 0.8);
    }

    private static async Task<List<int>> PlayAsync(Step[] steps)
    {
        using var shop = new ShopMock(new MockOptions { CheckRequests = false, CheckReplies = false });
        using var http = shop.CreateClient();
        List<NaiveStub> stubs = [];
        List<int> statuses = [];
        foreach (var (status, step) in steps.Select((step, i) => (400 + i, step)))
        {
            switch (step)
            {
                case AddString add:
                    var (pattern, path) = (
                        add.Prefix + string.Concat(add.Path),
                        string.Concat(add.Path.Select(segment => SegmentRegexes[segment]))
                    );
                    var stub = (add.Method is null ? shop.OnAny(pattern) : shop.On(new HttpMethod(add.Method), pattern))
                        .Reply(status)
                        .WithPriority(add.Priority);
                    var root = add.Prefix switch
                    {
                        "" => "https://[^/]+/v1",
                        "*" => "https://[^/]+(?=/).*",
                        _ => Regex.Escape(Base),
                    };
                    stubs.Add(
                        new NaiveStub(
                            add.Times > 0 ? stub.Times(add.Times) : stub,
                            $"^{add.Method ?? "[A-Z]+"} {root}{path}$",
                            status,
                            add.Times,
                            add.Priority
                        )
                    );
                    break;
                case AddTyped add:
                    var typed = (add.Id == 0 ? shop.Users.Get(Any.Value) : shop.Users.Get(add.Id)).OffSpec().Reply(status);
                    stubs.Add(
                        new NaiveStub(
                            add.Times > 0 ? typed.Times(add.Times) : typed,
                            $"^GET https://[^/]+/v1/users/{(add.Id == 0 ? "[^/]+" : "0*" + add.Id)}$",
                            status,
                            add.Times,
                            0
                        )
                    );
                    break;
                case Remove remove when remove.Index < stubs.Count:
                    stubs[remove.Index].Real.Remove();
                    stubs.RemoveAt(remove.Index);
                    break;
                case Send send:
                    var line = $"{send.Method} {send.Url}";
                    statuses.Add(await http.StatusAsync(line));
                    var expected = Choose(stubs, line);
                    Assert.True(
                        expected == statuses[^1],
                        $"{line}: expected {expected}, actual {statuses[^1]}\n{string.Join('\n', stubs)}"
                    );
                    break;
            }
        }

        return statuses;
    }

    private static int Choose(List<NaiveStub> stubs, string line)
    {
        var matching = stubs.FindAll(stub => (stub.Times == 0 || stub.Used < stub.Times) && stub.Matches(line));
        var highest = matching.FindAll(stub => stub.Priority == matching.Max(other => other.Priority));
        var chosen = highest.Find(stub => stub.Times > 0) ?? highest.LastOrDefault();
        chosen?.Used += 1;
        return chosen?.Status ?? Requests.Miss;
    }

    private abstract record Step;

    private sealed record AddString(string? Method, string Prefix, string[] Path, int Times, int Priority) : Step;

    private sealed record AddTyped(int Id, int Times) : Step;

    private sealed record Remove(int Index) : Step;

    private sealed record Send(string Method, string Url) : Step;

    private sealed record NaiveStub(Stub Real, string Pattern, int Status, int Times, int Priority)
    {
        private readonly Regex regex = new(Pattern);

        public int Used { get; set; }

        public bool Matches(string line) => regex.IsMatch(line);
    }
}
