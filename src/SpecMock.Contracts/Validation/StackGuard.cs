using System.Runtime.CompilerServices;

namespace SpecMock.Contracts;

/// <summary>Lets recursion over a very deep value go on where it would overflow the stack.</summary>
internal static class StackGuard
{
    /// <summary>Asks the runtime only at every sixteenth level, so ordinary values never pay.</summary>
    public static bool IsLow(int depth) => (depth & 15) == 15 && !HasRoom();

    public static T OnFreshStack<T>(Func<T> work) =>
        Task
            .Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
            .GetAwaiter()
            .GetResult();

    private static bool HasRoom()
    {
#if NET
        return RuntimeHelpers.TryEnsureSufficientExecutionStack();
#else
        try
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return true;
        }
        catch (InsufficientExecutionStackException)
        {
            return false;
        }
#endif
    }
}
