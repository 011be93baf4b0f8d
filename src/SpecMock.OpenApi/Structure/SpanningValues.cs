using System.Text.RegularExpressions;
using SpecMock.Reading.Schemas;

namespace SpecMock.OpenApi.Structure;

/// <summary>OpenAPI has no way to say that a path value holds slashes, so each vendor has one of its own.</summary>
internal static class SpanningValues
{
    private static readonly Regex NegatedClass = new(@"\[\^(?:\\.|[^\]\\])*\]");

    public static bool AreAllowed(Node parameter, Schema schema) =>
        parameter["x-multi-segment"].IsTrue()
        || parameter["x-ms-skip-url-encoding"].IsTrue()
        || parameter["allowReserved"].IsTrue()
        || SchemaShapes.PartsOf(schema).Exists(part => part.Pattern is not null && AsksForSlash(part.Pattern));

    // The slash in [^/]+ forbids one.
    private static bool AsksForSlash(string pattern) => NegatedClass.Replace(pattern, "").Contains('/');
}
