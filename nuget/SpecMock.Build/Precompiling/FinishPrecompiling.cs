using Microsoft.Build.Framework;

namespace SpecMock.Build;

/// <summary>Says which of the precompiled assemblies the project can use. Its own compilation generates the other mocks.</summary>
public sealed class FinishPrecompiling : Microsoft.Build.Utilities.Task
{
    /// <summary>From <see cref="PlanPrecompiling"/>, once the stale ones are compiled.</summary>
    [Required]
    public ITaskItem[] Mocks { get; set; } = [];

    public ITaskItem[] Sources { get; set; } = [];

    public ITaskItem[] References { get; set; } = [];

    [Output]
    public ITaskItem[] Usable { get; private set; } = [];

    /// <summary>For each usable assembly, the additional file that gives the generator the mock class.</summary>
    [Output]
    public ITaskItem[] Remainders { get; private set; } = [];

    [Output]
    public ITaskItem[] Written { get; private set; } = [];

    public override bool Execute()
    {
        var libraries = References.Where(reference => reference.GetMetadata("FrameworkReferenceName").Length == 0);
        var obstacles = new Obstacles(Sources.Select(Items.PathOf), [.. libraries.Select(Items.PathOf)]);
        var folders = Mocks.Select(mock => MockFolder.OfAssembly(mock.PathOf())).ToList();
        var usable = folders.FindAll(folder => folder.Finish() && IsFreeOf(obstacles, folder));

        Usable = [.. usable.Select(folder => Items.For(folder.Assembly))];
        Remainders = [.. usable.Select(folder => Items.For(folder.Remainder))];
        Written = [.. folders.SelectMany(folder => folder.Files()).Select(Items.For)];
        return true;
    }

    private bool IsFreeOf(Obstacles obstacles, MockFolder folder)
    {
        var names = folder.ReadNames();
        var obstacle = obstacles.Find(names);
        if (obstacle is not null)
        {
            Log.LogMessage(MessageImportance.Low, "{0} is compiled with the project because of {1}.", names.Mock, obstacle);
        }

        return obstacle is null;
    }
}
