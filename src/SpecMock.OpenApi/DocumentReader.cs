using SpecMock.OpenApi.Files;
using SpecMock.OpenApi.Overlays;
using SpecMock.OpenApi.Structure;

namespace SpecMock.OpenApi;

/// <summary>Reads a Swagger 2.0 or OpenAPI 3 document, with the files it refers to, into a contract.</summary>
internal static class DocumentReader
{
    /// <summary>
    /// <paramref name="readFile"/> is the only way out: it is given a full path, and answers null for a file it does not have.
    /// Nothing is thrown except <see cref="OperationCanceledException"/>.
    /// </summary>
    public static ReadResult Read(string path, Func<string, string?> readFile, ReadOptions options, CancellationToken ct)
    {
        var context = new ReadContext(ct);
        try
        {
            var files = new FileSet(readFile, context);
            var document = new OverlaidDocument(path, options.Overlays, files, context);
            var contract = ContractReader.Read(document, options, context);
            DuplicateKey.Report(files.Loaded, context);
            return new ReadResult(contract, context.Warnings());
        }
        catch (ProblemException exception)
        {
            return new ReadResult(null, [exception.Problem]);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            var message = $"SpecMock failed while reading this document; please report it. {exception.GetType().Name}: {exception.Message}";
            return new ReadResult(null, [new Problem(ProblemKind.NotOpenApi, message, new SourcePosition(path, 1, 1), 0)]);
        }
    }
}
