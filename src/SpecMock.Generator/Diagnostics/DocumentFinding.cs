using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace SpecMock.Generator;

/// <summary>A diagnostic as plain data, which the pipeline can compare and cache. Lines and columns count from 1.</summary>
internal sealed record DocumentFinding(string Id, string Message, string Path, int Line = 1, int Column = 1, int Length = 0, int Offset = 0)
{
    public Diagnostic ToDiagnostic()
    {
        var start = new LinePosition(Line - 1, Column - 1);
        var end = new LinePosition(start.Line, start.Character + Length);
        var location = Location.Create(Path, new TextSpan(Offset, Length), new LinePositionSpan(start, end));
        return Diagnostic.Create(DocumentDescriptors.ById(Id), location, Message);
    }
}
