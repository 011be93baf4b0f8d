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
        foreach (var coding in InOrderOfUndoing(codings))
        {
            if (Measure(bytes, coding, MaxDecodedLength) is not { } length || length > MaxDecodedLength)
            {
                return null;
            }

            bytes = Unpack(bytes, coding, length);
        }

        return bytes;
    }

    /// <summary>True if undoing the codings gives more than this many bytes, at any step.</summary>
    public static bool UnpacksPast(byte[] bytes, string codings, int limit)
    {
        var steps = InOrderOfUndoing(codings);
        for (var i = 0; i < steps.Length; i++)
        {
            if (Measure(bytes, steps[i], limit) is not { } length)
            {
                return false;
            }

            if (length > limit)
            {
                return true;
            }

            if (i < steps.Length - 1)
            {
                bytes = Unpack(bytes, steps[i], length);
            }
        }

        return false;
    }

    public static bool IsKnown(string coding) => Is(coding, "gzip") || Is(coding, "deflate") || Is(coding, "br") || Is(coding, "identity");

    public static bool Is(string? coding, string name) => name.Equals(coding, StringComparison.OrdinalIgnoreCase);

    public static Stream Open(Stream source, string coding, bool leaveOpen = false) =>
        coding.ToLowerInvariant() switch
        {
            "gzip" => new GZipStream(source, CompressionMode.Decompress, leaveOpen),
            "br" => new BrotliStream(source, CompressionMode.Decompress, leaveOpen),
            "deflate" when HasZLibHeader(source) => new ZLibStream(source, CompressionMode.Decompress, leaveOpen),
            "deflate" => new DeflateStream(source, CompressionMode.Decompress, leaveOpen),
            _ => source,
        };

    // The last coding was applied last.
    private static string[] InOrderOfUndoing(string codings) => [.. Enumerable.Reverse(HeaderText.Items(codings))];

    /// <summary>The unpacked length, counted only until it is past the limit. Null for an unknown coding or damaged data.</summary>
    private static long? Measure(byte[] bytes, string coding, int limit)
    {
        if (!IsKnown(coding))
        {
            return null;
        }

        try
        {
            using var decoder = Open(new MemoryStream(bytes), coding);
            var buffer = new byte[16 * 1024];
            var length = 0L;
            int count;
            do
            {
                count = decoder.Read(buffer);
                length += count;
            } while (count > 0 && length <= limit);
            return length;
        }
        catch (Exception error) when (error is InvalidDataException or InvalidOperationException)
        {
            return null;
        }
    }

    private static byte[] Unpack(byte[] bytes, string coding, long length)
    {
        using var decoder = Open(new MemoryStream(bytes), coding);
        var plain = new byte[length];
        decoder.ReadExactly(plain);
        return plain;
    }

    // Servers send deflate both with and without the wrapper of RFC 1950, whose first byte names method 8.
    private static bool HasZLibHeader(Stream seekable)
    {
        var first = seekable.ReadByte();
        seekable.Position = 0;
        return (first & 0x0F) == 8;
    }
}
