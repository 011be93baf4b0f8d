using System.Text.RegularExpressions;

namespace SpecMock;

/// <summary>Matchers for parameters, headers and fields. They also work as values inside a body subset.</summary>
public static class Any
{
    private static readonly TimeSpan PatternTimeout = TimeSpan.FromSeconds(2);

    /// <summary>Any value, as long as there is one.</summary>
    public static AnyMatcher Value { get; } = new(new PresenceTest(true));

    /// <summary>No value: the parameter, header or key must not be there.</summary>
    public static AnyMatcher Absent { get; } = new(new PresenceTest(false));

    /// <summary>A value that can be read as <typeparamref name="T"/> and satisfies the predicate.</summary>
    /// <param name="predicate">The test.</param>
    /// <param name="text">How failure messages show the test; by default its source.</param>
    public static Matcher<T> Where<T>(Func<T, bool> predicate, [CallerArgumentExpression(nameof(predicate))] string text = "")
    {
        ArgumentNullException.ThrowIfNull(predicate);
        return new(new PredicateTest<T>(predicate, text));
    }

    /// <summary>A value in whose text the regular expression finds a match. Anchor it to match the whole.</summary>
    public static AnyMatcher Matching([StringSyntax(StringSyntaxAttribute.Regex)] string pattern) =>
        Matching(new Regex(pattern, RegexOptions.None, PatternTimeout));

    /// <inheritdoc cref="Matching(string)"/>
    public static AnyMatcher Matching(Regex pattern) => new(new RegexTest(pattern ?? throw new ArgumentNullException(nameof(pattern))));

    /// <summary>Whatever the matcher refuses, an absent value included.</summary>
    public static AnyMatcher Not(Matcher matcher) => new(new NotTest((matcher ?? throw new ArgumentNullException(nameof(matcher))).Test));

    /// <summary>An object with at least these members, which may be values, nested subsets or matchers.</summary>
    public static AnyMatcher Like(object subset) => new(EqualTest.Subset(subset));

    /// <summary>An array that holds these items among others, in any order. They may be values, subsets or matchers.</summary>
    public static AnyMatcher Containing(params object?[] items) =>
        new(new ContainingTest([.. (items ?? [null]).Select(item => EqualTest.Subset(item))]));
}
