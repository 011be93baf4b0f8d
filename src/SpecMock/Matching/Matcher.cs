using System.Text.RegularExpressions;

namespace SpecMock;

/// <summary>What a parameter, header or field must be: a value, a regular expression, or something from <see cref="Any"/>.</summary>
public class Matcher
{
    internal Matcher(ValueTest test) => Test = test;

    internal ValueTest Test { get; }

    /// <summary>Matches this value.</summary>
    public static implicit operator Matcher(string value) => Equal(value);

    /// <summary>Matches this value.</summary>
    public static implicit operator Matcher(long value) => Equal(value);

    /// <summary>Matches this value.</summary>
    public static implicit operator Matcher(double value) => Equal(value);

    /// <summary>Matches this value.</summary>
    public static implicit operator Matcher(decimal value) => Equal(value);

    /// <summary>Matches this value.</summary>
    public static implicit operator Matcher(bool value) => Equal(value);

    /// <summary>Matches this value, in either letter case.</summary>
    public static implicit operator Matcher(Guid value) => Equal(value);

    /// <summary>Matches this value.</summary>
    public static implicit operator Matcher(DateOnly value) => Equal(value);

    /// <summary>Matches this instant, at any offset.</summary>
    public static implicit operator Matcher(DateTimeOffset value) => Equal(value);

    /// <summary>Matches the member's wire value.</summary>
    public static implicit operator Matcher(Enum value) => Equal(value);

    /// <summary>Matches a repeated field with exactly these values, in this order.</summary>
    public static implicit operator Matcher(string[] values) => Equal(values);

    /// <summary>Matches a value that has the keys set in this model.</summary>
    public static implicit operator Matcher(JsonModel value) => Equal(value);

    /// <summary>Matches text in which the expression finds a match.</summary>
    public static implicit operator Matcher(Regex pattern) => Any.Matching(pattern);

    /// <summary>What the matcher expects, in words.</summary>
    public override string ToString() => Test.Describe(null);

    private static Matcher Equal(object? value) => new(EqualTest.Of(value));
}

/// <summary>A matcher from <see cref="Any"/> that fits a parameter of any type.</summary>
public sealed class AnyMatcher : Matcher
{
    internal AnyMatcher(ValueTest test)
        : base(test) { }
}

/// <summary>What a parameter of type <typeparamref name="T"/> must be: a value, or something from <see cref="Any"/>.</summary>
public sealed class Matcher<T> : Matcher
{
    internal Matcher(ValueTest test)
        : base(test) { }

    /// <summary>
    /// Matches this value. Null sets no condition, just as a null <c>int?</c> does; <see cref="Any.Absent"/> requires absence.
    /// </summary>
    public static implicit operator Matcher<T>(T value) => value is null ? null! : new(EqualTest.Of(value));

    /// <summary>Uses a matcher from <see cref="Any"/>.</summary>
    public static implicit operator Matcher<T>(AnyMatcher matcher) => new(matcher.Test);
}
