namespace SpecMock;

/// <summary>One thing that a request must meet for a stub to answer it.</summary>
internal abstract class Condition
{
    public abstract ValueTask<bool> MatchesAsync(MockRequest request);

    /// <summary>What is expected, as in <c>query parameter 'limit': 10</c>.</summary>
    public abstract string Describe(Secrets secrets);

    /// <summary>Expected against actual, for a request that failed.</summary>
    public abstract string Explain(MockRequest request, Secrets secrets);
}

/// <summary>A condition that finds one value in the request and tests it.</summary>
internal abstract class ValueCondition(ValueTest test) : Condition
{
    public ValueTest Test => test;

    /// <summary>For example "header 'Accept'".</summary>
    protected abstract string Subject { get; }

    public override ValueTask<bool> MatchesAsync(MockRequest request) => new(test.Matches(Observe(request)));

    public override string Describe(Secrets secrets) => $"{Subject}: {Expected(test, IsSecret(secrets), secrets)}";

    public override string Explain(MockRequest request, Secrets secrets)
    {
        var observed = Observe(request);
        var difference = test.Compare(observed) ?? new Difference("", test, observed);
        var isSecret = IsSecret(secrets) || secrets.CoversPointer(difference.Pointer);
        var place = difference.Pointer.Length == 0 ? Subject : $"{Subject} at {difference.Pointer}";
        var actual =
            isSecret && difference.Actual.IsPresent ? Secrets.Hidden + " (masked)" : DescribeActual(difference.Actual, request, secrets);
        return $"{place}: expected {Expected(difference.Expected, isSecret, secrets)}, actual {actual}";
    }

    protected abstract Observed Observe(MockRequest request);

    protected virtual string DescribeActual(Observed actual, MockRequest request, Secrets secrets) => actual.Describe(secrets);

    protected virtual bool IsSecret(Secrets secrets) => false;

    private static string Expected(ValueTest test, bool isSecret, Secrets secrets) =>
        isSecret && test is (EqualTest or NotTest or ContainingTest) ? Secrets.Hidden : test.Describe(secrets);
}

/// <summary>A user's predicate over the whole request.</summary>
internal sealed class PredicateCondition(Func<MockRequest, ValueTask<bool>> predicate, string text) : Condition
{
    public override ValueTask<bool> MatchesAsync(MockRequest request) => predicate(request);

    public override string Describe(Secrets secrets) => text;

    public override string Explain(MockRequest request, Secrets secrets) => $"expected {text}, but it was false";
}
