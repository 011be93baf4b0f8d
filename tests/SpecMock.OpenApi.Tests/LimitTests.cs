namespace SpecMock.OpenApi.Tests;

public sealed class LimitTests
{
    [Theory]
    [InlineData("api.json")]
    [InlineData("api.yaml")]
    public void Nesting_past_the_limit_is_refused(string name) =>
        Read((name == "api.json" ? "{\"a\": " : "abcd: ") + new string('[', 100_000), name)
            .Reports(ProblemKind.LimitExceeded, 1, 262, "256 levels");

    [Fact]
    public void Nesting_at_the_limit_is_read_on_a_small_stack()
    {
        var depth = Limits.Nesting - 4;
        var schema =
            $"{{example: {new string('[', depth)}1{new string(']', depth)}, "
            + $"items: {Repeat(depth - 1, _ => "{items: ")}{{type: strnig}}{new string('}', depth)}";

        Assert.Equal(ProblemKind.DegradedSchema, Assert.Single(ReadOnSmallStack(WithSchemas("A: " + schema)).Problems).Kind);
    }

    [Fact]
    public void Aliases_count_towards_nesting() =>
        Read("openapi: 3.1.0\nx-0: &a0 []\n" + Repeat(300, i => $"x-{i + 1}: &a{i + 1} [*a{i}]\n"))
            .Reports(ProblemKind.LimitExceeded, 257, 15, "256 levels");

    [Fact]
    public void Aliases_that_multiply_are_refused()
    {
        var text = "openapi: 3.1.0\nx-0: &a0 [a]\n" + Repeat(12, i => $"x-{i + 1}: &a{i + 1} [{Repeat(10, _ => $"*a{i}, ")}]\n");

        Read(text).Reports(ProblemKind.LimitExceeded, 9, 16, "aliases expand");
    }

    [Fact]
    public void References_that_multiply_are_refused()
    {
        var text =
            $"openapi: 3.1.0\nx-values: [{Repeat(100, _ => new string('a', 1000) + ", ")}]\ncomponents:\n  schemas:\n"
            + Repeat(1000, i => $"    A{i}: {{enum: {{$ref: '#/x-values'}}}}\n");

        Assert.Equal(ProblemKind.LimitExceeded, Assert.Single(Read(text).Problems).Kind);
    }

    [Fact]
    public void A_document_past_the_size_limit_is_refused() =>
        Read(new string(' ', Limits.Characters + 1)).Reports(ProblemKind.LimitExceeded, 1, 1, "128 MB");

    [Fact]
    public void Long_chains_of_references_are_refused_without_recursing()
    {
        const int Length = 5000;
        var text =
            WithOperation("parameters: [{$ref: '#/x-p/0'}]")
            + $"\nx-p: [{Repeat(Length, i => $"{{$ref: '#/x-p/{i + 1}'}}, ")}{{name: p, in: query, schema: {{$ref: '#/x-s/0'}}}}]"
            + $"\nx-s: [{Repeat(Length, i => $"{{$ref: '#/x-s/{i + 1}'}}, ")}{{$ref: '#/x-a/0'}}]"
            + $"\nx-a: [{Repeat(Length, i => $"{{example: 1, allOf: [{{$ref: '#/x-a/{i + 1}'}}]}}, ")}{{}}]";

        Assert.Contains("more than 300 others", Assert.Single(ReadOnSmallStack(text).Problems).Message);
    }

    [Fact]
    public void Cancellation_stops_reading()
    {
        using var source = new CancellationTokenSource();

        Assert.ThrowsAny<OperationCanceledException>(() =>
            DocumentReader.Read(FullPath("api.yaml"), CancelAndRead, new ReadOptions(), source.Token)
        );

        string CancelAndRead(string path)
        {
            source.Cancel();
            return "openapi: 3.1.0";
        }
    }

    private static string Repeat(int count, Func<int, string> text) => string.Concat(Enumerable.Range(0, count).Select(text));

    private static ReadResult ReadOnSmallStack(string text)
    {
        ReadResult result = null;
        var thread = new Thread(() => result = Read(text), maxStackSize: 256 * 1024);
        thread.Start();
        thread.Join();
        return result;
    }
}
