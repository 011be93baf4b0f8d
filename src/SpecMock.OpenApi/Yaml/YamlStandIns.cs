using System.Runtime.CompilerServices;

namespace SpecMock.OpenApi.Yaml;

/// <summary>Characters that take the place of those that SharpYaml would refuse or misread, until it has made a scalar of them.</summary>
internal static class YamlStandIns
{
    // Unicode sets the characters from U+FDD0 aside for a program's internal use.
    private const char FirstStandIn = '\uFDD0';
    private const string Originals = ":?\t\0\u0085\u2028\u2029";

    public static char For(char original) => (char)(FirstStandIn + Originals.IndexOf(original));

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static string Restore(string scalar)
    {
        for (var at = 0; at < scalar.Length; at++)
        {
            var index = scalar[at] - FirstStandIn;
            if (index >= 0 && index < Originals.Length)
            {
                scalar = scalar.Replace(scalar[at], Originals[index]);
            }
        }

        return scalar;
    }
}
