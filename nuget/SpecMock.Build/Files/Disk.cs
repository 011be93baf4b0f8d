using System.Security.Cryptography;
using System.Text;

namespace SpecMock.Build;

internal static class Disk
{
    /// <summary>Null for a file that is missing or cannot be read, which the compiler reports.</summary>
    public static byte[]? TryRead(string path)
    {
        try
        {
            return File.Exists(path) ? File.ReadAllBytes(path) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Follows a byte-order mark, and takes anything else as UTF-8.</summary>
    public static string TextOf(byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), Encoding.UTF8);
        return reader.ReadToEnd();
    }

    /// <summary>Empty for a file that is missing or cannot be read.</summary>
    public static string ReadText(string path) => TextOf(TryRead(path) ?? []);

    /// <summary>Leaves an equal file alone, since a newer one would make the build compile again.</summary>
    public static void WriteIfDifferent(string path, string text)
    {
        if (!File.Exists(path) || ReadText(path) != text)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllText(path, text);
        }
    }

    public static string Hash(byte[] bytes)
    {
        using var algorithm = SHA256.Create();
        return Convert.ToBase64String(algorithm.ComputeHash(bytes));
    }
}
