namespace SpecMock;

/// <summary>Waits for asynchronous work where the caller is synchronous.</summary>
internal static class Blocking
{
    public static T Run<T>(Func<ValueTask<T>> work)
    {
        // A user's callback must not post its continuation to the thread that waits for it.
        var context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(null);
        try
        {
            var task = work();
            return task.IsCompleted ? task.GetAwaiter().GetResult() : task.AsTask().GetAwaiter().GetResult();
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(context);
        }
    }
}
