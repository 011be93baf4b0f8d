using System.Runtime.CompilerServices;
using System.Text;

namespace SpecMock.Reading.Syntax;

internal static class Surrogates
{
    /// <summary>Half a surrogate pair cannot be written as UTF-8, so it becomes U+FFFD before any later stage trips on it.</summary>
    public static string ReplaceLone(string text) => HasSurrogate(text) ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) : text;

    [MethodImpl(Jit.OptimizeAtOnce)]
    private static bool HasSurrogate(string text)
    {
        foreach (var character in text)
        {
            if (character is >= '\uD800' and <= '\uDFFF')
            {
                return true;
            }
        }

        return false;
    }
}
