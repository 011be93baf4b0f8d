using System.Runtime.CompilerServices;

namespace SpecMock.Reading.Syntax;

internal static class Jit
{
    /// <summary>
    /// <c>AggressiveOptimization</c>, which .NET Standard 2.0 does not name. A build reads each document once, and is done
    /// before tiered compilation would get to the methods that run for every character or value.
    /// </summary>
    public const MethodImplOptions OptimizeAtOnce = (MethodImplOptions)512;
}
