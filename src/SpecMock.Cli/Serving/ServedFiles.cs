namespace SpecMock.Cli;

/// <summary>The document and the mappings that <c>serve</c> answers from, and their reloading when they change.</summary>
internal sealed class ServedFiles(
    string? documentPath,
    MappingFolder? folder,
    ContractSettings settings,
    MockOptions options,
    MockCorsPolicy? cors
)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    // Each file's stamp is taken before it is read, so a change made during a reload is seen by the next look.
    private readonly Dictionary<string, Stamp> documentFiles = [];
    private Dictionary<string, Stamp> mappingFiles = [];
    private bool isDocumentPending;
    private LoadedDocument? loaded;

    /// <summary>Null unless the mock is to remember.</summary>
    public FakeSettings? Fake { get; init; }

    public MappingSettings MappingSettings =>
        new() { Warn = Console.Error.WriteLine, Pinpoint = position => ToolMock.Pinpoint(loaded)(position) };

    public HttpMock CreateMock()
    {
        loaded = documentPath is null
            ? null
            : LoadedDocument.Read(documentPath, settings.Reading, beforeReading: file => documentFiles[file] = Stamp.Of(file));
        var mock = ToolMock.Create(loaded, settings, options, cors);
        mappingFiles = StampFolder();
        if (loaded is not null)
        {
            var engine = new HostedEngine(mock);
            engine.ReplyWithExamples(new PreferredExamples(engine).Answer);
            StartFake(mock);
            foreach (var warning in loaded.Warnings)
            {
                Console.Error.WriteLine(warning);
            }
        }

        return mock;
    }

    // Polling, since change events miss files on mounted volumes and editors that save by renaming.
    public async Task WatchAsync(MockServer server, CancellationToken stop)
    {
        using var timer = new PeriodicTimer(Interval);
        while (await timer.WaitForNextTickAsync(stop))
        {
            try
            {
                if (Reload(server))
                {
                    Console.WriteLine("Reloaded.");
                }
            }
            catch (Exception error) when (UserErrors.Describe(error) is { } message)
            {
                Console.Error.WriteLine($"{message}\nStill serving the last good version.");
            }
        }
    }

    private void StartFake(HttpMock mock)
    {
        if (Fake?.ItemsPath is { } items)
        {
            documentFiles[items] = Stamp.Of(items);
        }

        Fake?.StartOn(mock);
    }

    private bool Reload(MockServer server)
    {
        var changed = documentFiles.Keys.Where(file => Stamp.Of(file) != documentFiles[file]).ToList();
        var now = StampFolder();
        var isFolderSame = now.Count == mappingFiles.Count && !now.Except(mappingFiles).Any();
        if (changed.Count == 0 && isFolderSame)
        {
            return false;
        }

        changed.ForEach(file => documentFiles[file] = Stamp.Of(file));
        mappingFiles = now;

        // A new document that a mapping contradicts is tried again when the mapping is mended.
        isDocumentPending |= changed.Count > 0;
        if (isDocumentPending)
        {
            server.Store = ReplaceMock(server);
            isDocumentPending = false;
        }
        else
        {
            server.Store.Load(replaces: mapping => mapping.IsSaved);
        }

        return true;
    }

    private MappingStore ReplaceMock(MockServer server)
    {
        var store = new MappingStore(new HostedEngine(CreateMock()), folder, server.Store.Settings);
        ToolMock.MoveTo(store.Engine, server.Url);
        store.Load();
        foreach (var mapping in server.Store.All.Where(mapping => !mapping.IsSaved))
        {
            try
            {
                store.Add([store.Prepare(mapping)]);
            }
            catch (MockMappingException error)
            {
                Console.Error.WriteLine($"Dropped the mapping {mapping.Id}, which came through the admin API: {error.Problems[0].Message}");
            }
        }

        return store;
    }

    private Dictionary<string, Stamp> StampFolder()
    {
        try
        {
            string[] folders = folder is null ? [] : [folder.Mappings, folder.NetMappings, folder.Bodies];
            return folders
                .Where(Directory.Exists)
                .SelectMany(path => Directory.EnumerateFiles(path, "*", new EnumerationOptions { RecurseSubdirectories = true }))
                .ToDictionary(file => file, Stamp.Of);
        }
        catch (DirectoryNotFoundException)
        {
            return [];
        }
    }

    private readonly record struct Stamp(DateTime Written, long Length)
    {
        public static Stamp Of(string path)
        {
            var entry = new FileInfo(path);
            var target = entry.LinkTarget is null ? entry : entry.ResolveLinkTarget(returnFinalTarget: true);
            return target is FileInfo { Exists: true } file ? new Stamp(file.LastWriteTimeUtc, file.Length) : default;
        }
    }
}
