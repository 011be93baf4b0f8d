namespace SpecMock;

/// <summary>A file in a multipart body, or any other part of one.</summary>
public sealed class FilePart
{
    internal FilePart(BodyPart part) => Part = part;

    /// <summary>Makes a file for a multipart reply or a matcher.</summary>
    public FilePart(byte[] content, string? fileName = null, string? contentType = null) =>
        Part = new BodyPart("", fileName, contentType, content);

    /// <summary>The form field's name, for a part from <see cref="MockBody.Parts"/>.</summary>
    public string Name => Part.Name;

    /// <summary>The file's name, if the sender gave one.</summary>
    public string? FileName => Part.FileName;

    /// <summary>The part's Content-Type, if the sender gave one.</summary>
    public string? ContentType => Part.ContentType;

    /// <summary>The content as bytes.</summary>
    public byte[] Bytes => Part.Content;

    /// <summary>The content as text.</summary>
    public string Text => MediaTypes.DecodeText(Bytes, ContentType);

    internal BodyPart Part { get; }

    /// <summary>A file with these bytes and no name.</summary>
    public static implicit operator FilePart(byte[] content) => new(content);

    /// <summary>The name and size.</summary>
    public override string ToString() => $"{FileName ?? Name} ({Bytes.Length} bytes)".TrimStart();
}
