using System.IO.Compression;

namespace SpecMock;

/// <summary>Undoes the gzip, deflate and br codings.</summary>
internal static class ContentCodings
{
    // A few kilobytes can unpack to gigabytes.
    private const int MaxDecodedLength = 64 * 1024 * 1024;

    /// <summary>The bytes as they are when they have no coding, or when <see cref="TryDecode"/> fails.</summary>
    public static byte[] Decode(byte[] bytes, string? codings) => codings is null ? bytes : TryDecode(bytes, codings) ?? bytes;

    /// <summary>Null for an unknown coding, damaged data, or a result past the limit.</summary>
    public static byte[]? TryDecode(byte[] bytes, string codings)
    {
        // The last coding was applied last.
        foreach (var coding in Enumerable.Reverse(HeaderText.Items(codings)))
        {
            if (!IsKnown(coding) || Unpack(bytes, coding) is not { } unpacked)
            {
                return null;
            }

            bytes = unpacked;
        }

        return bytes;
    }

    public static bool IsKnown(string coding) => Is(coding, "gzip") || Is(coding, "deflate") || Is(coding, "br") || Is(coding, "identity");

    public static bool Is(string? coding, string name) => name.Equals(coding, StringComparison.OrdinalIgnoreCase);

    private static byte[]? Unpack(byte[] bytes, string coding)
    {
        try
        {
            using var decoder = Open(new MemoryStream(bytes), coding);
            using var plain = new MemoryStream();
            var buffer = new byte[16 * 1024];
            while (plain.Length <= MaxDecodedLength)
            {
                var count = decoder.Read(buffer);
                if (count == 0)
                {
                    return plain.ToArray();
                }

                plain.Write(buffer, 0, count);
            }

            return null;
        }
        catch (Exception error) when (error is InvalidDataException or InvalidOperationException)
        {
            return null;
        }
    }

    public static Stream Open(Stream source, string coding) =>
        coding.ToLowerInvariant() switch
        {
            "gzip" => new GZipStream(source, CompressionMode.Decompress),
            "br" => new BrotliStream(source, CompressionMode.Decompress),
            "deflate" when HasZLibHeader(source) => new ZLibStream(source, CompressionMode.Decompress),
            "deflate" => new DeflateStream(source, CompressionMode.Decompress),
            _ => source,
        };

    // Servers send deflate both with and without the wrapper of RFC 1950, whose first byte names method 8.
    private static bool HasZLibHeader(Stream seekable)
    {
        var first = seekable.ReadByte();
        seekable.Position = 0;
        return (first & 0x0F) == 8;
    }
}
