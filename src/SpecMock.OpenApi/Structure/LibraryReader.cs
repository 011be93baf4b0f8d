using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using Microsoft.OpenApi.Reader;

namespace SpecMock.OpenApi.Structure;

/// <summary>Has Microsoft.OpenApi read one part of a document at a time, so that whatever it cannot read costs only that part.</summary>
internal sealed class LibraryReader(Document document)
{
    private readonly OpenApiJsonReader reader = new();
    private readonly OpenApiDocument host = new();
    private readonly OpenApiReaderSettings settings = new() { RuleSet = ValidationRuleSet.GetEmptyRuleSet() };

    // Each 3.x version only adds to the structure, and authors use the additions before they raise the number.
    private readonly OpenApiSpecVersion version = document.IsSwagger ? OpenApiSpecVersion.OpenApi2_0 : OpenApiSpecVersion.OpenApi3_2;

    /// <summary>Null, with a warning at <paramref name="place"/>, if the library gives up.</summary>
    public T? Read<T>(JsonObject skeleton, Node place)
        where T : class, IOpenApiElement
    {
        string? reason;
        try
        {
            var element = reader.ReadFragment<T>(skeleton, version, host, out var diagnostic, settings);
            if (element is not null && diagnostic.Errors.Count == 0)
            {
                return element;
            }

            reason = diagnostic.Errors.FirstOrDefault()?.Message;
        }
        catch (Exception exception)
            when (exception is not (OperationCanceledException or IOException or TypeLoadException or MissingMemberException))
        {
            // The filter lets a failure to load the library through, since no change to the document would cure it.
            reason = exception.Message;
        }

        document.Warn(
            place,
            "This could not be read, so the mock does without its details. "
                + $"Check it against the OpenAPI specification: {Excerpt.OneLine(reason ?? "")}"
        );
        return null;
    }
}
