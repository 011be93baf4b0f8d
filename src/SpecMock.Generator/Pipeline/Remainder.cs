using System.Text;

namespace SpecMock.Generator;

/// <summary>
/// Carries what precompiling leaves for the project's own compilation: the mock class, and the document's warnings.
/// A generator can write only C#, so it is one comment.
/// </summary>
internal static class Remainder
{
    private const string Comment = "// ";

    public static string Write(string path, string mockName, GeneratedFile mock, IReadOnlyList<DocumentFinding> findings)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, Encoding.UTF8);
        writer.Write(path);
        writer.Write(mockName);
        writer.Write(mock.HintName);
        writer.Write(mock.Text);
        writer.Write(findings.Count);
        foreach (var finding in findings)
        {
            writer.Write(finding.Id);
            writer.Write(finding.Message);
            writer.Write(finding.Path);
            writer.Write(finding.Line);
            writer.Write(finding.Column);
            writer.Write(finding.Length);
            writer.Write(finding.Offset);
        }

        return Comment + Convert.ToBase64String(bytes.ToArray());
    }

    public static DocumentOutput Read(string text)
    {
        using var reader = new BinaryReader(new MemoryStream(Convert.FromBase64String(text.Substring(Comment.Length))), Encoding.UTF8);
        var path = reader.ReadString();
        var mockName = reader.ReadString();
        var mock = new GeneratedFile(HintName: reader.ReadString(), Text: reader.ReadString());
        var findings = new DocumentFinding[reader.ReadInt32()];
        for (var i = 0; i < findings.Length; i++)
        {
            findings[i] = new DocumentFinding(
                Id: reader.ReadString(),
                Message: reader.ReadString(),
                Path: reader.ReadString(),
                Line: reader.ReadInt32(),
                Column: reader.ReadInt32(),
                Length: reader.ReadInt32(),
                Offset: reader.ReadInt32()
            );
        }

        return new DocumentOutput(path, mockName, [mock], findings);
    }
}
