namespace SpecMock.Generator;

/// <summary>Pieces of C# that several templates share.</summary>
internal static class Fragments
{
    /// <summary>The namespace of the engine's types that only generated code names.</summary>
    public const string Support = "global::SpecMock.Generated";

    public const string Collections = "global::System.Collections.Generic";

    public const string CompilerServices = "global::System.Runtime.CompilerServices";

    public const string Hidden =
        "[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]";

    /// <summary>Makes the parameters after it named ones.</summary>
    public const string ByName = Support + ".ByName _ = default";

    public const string ByNameDoc = """/// <param name="_">Leave this out; it makes the arguments after it named ones.</param>""";

    public static string ParamDoc(string name, Parameter parameter) => $"""/// <param name="{name}">{Summaries.Of(parameter)}</param>""";

    public static string CommaList(IEnumerable<string> items) => string.Join(", ", items);

    public static string MatcherOf(TypeRef type)
    {
        if (type is ListRef list)
        {
            return $"global::SpecMock.ListMatcher<{list.Item.Text}>";
        }

        // C# would not chain the conversion of a union or an untyped value onto that of the typed matcher.
        var needsPlainMatcher = type.Branches.Count > 0 || type.Name == TypeRef.Json.Name;
        return needsPlainMatcher ? "global::SpecMock.Matcher" : $"global::SpecMock.Matcher<{type.ConcreteName}>";
    }
}
