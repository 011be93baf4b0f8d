namespace SpecMock.Cli;

/// <summary>What <c>check</c> finds in a document and its mappings, printed as it is found.</summary>
internal sealed class CheckReport(ContractSettings settings, bool globalTemplating)
{
    private readonly List<string> counts = [];

    public int Errors { get; private set; }

    public int Warnings { get; private set; }

    public void Run(string? path, string? folder)
    {
        try
        {
            var loaded = path is null ? null : CheckDocument(path);
            if (folder is not null)
            {
                CheckMappings(folder, loaded);
            }
        }
        catch (ProblemException error)
        {
            Fail([error.Problem]);
        }
        catch (MockMappingException error)
        {
            Fail(error.Problems);
        }

        var checkedWhat = Errors == 0 ? " in " + string.Join(" and ", counts) : "";
        Console.WriteLine($"{Wording.Count(Errors, "error")} and {Wording.Count(Warnings, "warning")}{checkedWhat}.");
    }

    private LoadedDocument CheckDocument(string path)
    {
        var loaded = LoadedDocument.Read(path, settings.Reading);
        Console.WriteLine($"The profile is {loaded.Contract.Profile.Name}, since {loaded.Contract.ProfileReason}.");
        foreach (var warning in loaded.Warnings)
        {
            Warn(warning);
        }

        BrokenExamples.In(loaded).ForEach(Console.WriteLine);
        counts.Add(Wording.Count(loaded.Contract.Operations.Count, "operation"));
        return loaded;
    }

    private void CheckMappings(string folder, LoadedDocument? loaded)
    {
        using var mock = ToolMock.Create(loaded, settings, new MockOptions());
        var reading = new MappingSettings
        {
            GlobalTemplating = globalTemplating,
            Warn = Warn,
            Pinpoint = ToolMock.Pinpoint(loaded),
        };
        var stubs = new MappingStore(new HostedEngine(mock), new MappingFolder(folder), reading).Load();
        counts.Add(Wording.Count(stubs.Count, "mapping"));
    }

    private void Warn(object warning)
    {
        Warnings++;
        Console.WriteLine(warning);
    }

    private void Fail(IReadOnlyList<object> errors)
    {
        Errors += errors.Count;
        Console.WriteLine(string.Join(Environment.NewLine, errors));
    }
}
