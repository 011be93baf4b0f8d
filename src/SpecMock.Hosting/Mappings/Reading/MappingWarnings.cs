using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace SpecMock.Hosting;

/// <summary>Keeps warnings with the file that they are about, so that a reader needs nothing but its node to give one.</summary>
internal static class MappingWarnings
{
    private static readonly ConditionalWeakTable<SourceFile, ConcurrentQueue<MappingProblem>> Pending = [];

    public static void Warn(this Node place, string message) =>
        Pending.GetOrCreateValue(place.File).Enqueue(new MappingProblem(place.Position, message, IsWarning: true));

    /// <summary>Those that have not been taken yet.</summary>
    public static List<MappingProblem> Take(SourceFile file)
    {
        var pending = Pending.GetOrCreateValue(file);
        var taken = new List<MappingProblem>();
        while (pending.TryDequeue(out var warning))
        {
            taken.Add(warning);
        }

        return [.. taken.Distinct()];
    }
}
