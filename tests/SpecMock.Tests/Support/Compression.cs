using System.IO.Compression;
using System.Text;

namespace SpecMock.Tests.Support;

internal static class Compression
{
    /// <summary>The format is gzip, br, zlib or raw.</summary>
    public static byte[] Of(string text, string format)
    {
        var packed = new MemoryStream();
        using (
            Stream packer = format switch
            {
                "gzip" => new GZipStream(packed, CompressionMode.Compress),
                "br" => new BrotliStream(packed, CompressionMode.Compress),
                "zlib" => new ZLibStream(packed, CompressionMode.Compress),
                _ => new DeflateStream(packed, CompressionMode.Compress),
            }
        )
        {
            packer.Write(Encoding.UTF8.GetBytes(text));
        }

        return packed.ToArray();
    }
}
