using SpecMock.Reading.References;
using SpecMock.Reading.Schemas;

namespace SpecMock.Reading;

/// <summary>Reads a schema that is no part of a document, so that conformance suites test the translation that documents get.</summary>
internal static class StandaloneSchema
{
    private static readonly Uri RootUri = new("https://standalone.invalid/schema.json");

    /// <summary>
    /// <paramref name="fetchByUri"/> is given an absolute URI without a fragment, and answers null if it has no such schema.
    /// Broken JSON or a reference that cannot be resolved throws <see cref="InvalidOperationException"/>.
    /// </summary>
    public static Schema Read(string json, SchemaDialect dialect, Func<string, string?> fetchByUri)
    {
        var context = new ReadContext(CancellationToken.None);
        var resources = new ResourceIndex(dialect);
        var resolver = new ReferenceResolver(resources, Fetch);

        try
        {
            var root = Parse(json, RootUri).Root;
            var isLenient = dialect is SchemaDialect.Swagger2 or SchemaDialect.OpenApi30;
            var reader = new SchemaReader(dialect, isLenient, new ComponentIndex(null, resolver), resolver, context);
            var schema = reader.Read(root);
            if (reader.UnresolvedReference is { } unresolved)
            {
                throw new InvalidOperationException(ReferenceResolver.NotFound(unresolved) + ".");
            }

            return schema;
        }
        catch (ProblemException exception)
        {
            throw new InvalidOperationException(exception.Message, exception);
        }

        Resource Fetch(Node reference, string address, Uri? uri)
        {
            if (uri is not null && fetchByUri(uri.AbsoluteUri) is { } text)
            {
                return Parse(text, uri);
            }

            var message = $"The reference to '{uri?.AbsoluteUri ?? address}' cannot be resolved.";
            throw ProblemException.At(ProblemKind.MissingFile, reference, message);
        }

        Resource Parse(string text, Uri uri)
        {
            var file = new SourceFile(uri.AbsoluteUri, text);
            context.AllowFor(file);
            return resources.Add(JsonTreeReader.Read(file, context.Cancellation), uri);
        }
    }
}
