using System.Security.Cryptography;

namespace SpecMock.Hosting;

/// <summary>
/// Turns exchanges into mappings, and saves each at once. Names and ids come from the request alone, so recording
/// again replaces a file and changes only the lines that the service changed.
/// </summary>
internal sealed class Recorder
{
    private readonly HostedEngine engine;
    private readonly RecordSpec spec;
    private readonly MappingFolder? folder;
    private readonly Redactor redactor;
    private readonly Dictionary<string, List<(JsonObject Json, string? File)>> byRequest = [];

    public Recorder(HostedEngine engine, RecordSpec spec, MappingFolder? folder)
    {
        this.engine = engine;
        this.spec = spec;
        this.folder = folder;
        redactor = new Redactor(engine, isOn: !spec.KeepsCredentials);
        folder?.PrepareForWriting();
    }

    public List<Mapping> Mappings()
    {
        lock (byRequest)
        {
            return [.. byRequest.Values.SelectMany(calls => calls).Select(call => Mapping.Of(call.Json, call.File))];
        }
    }

    public void Add(MockRequest request, MockReply reply)
    {
        if (!spec.Filter(request))
        {
            return;
        }

        lock (byRequest)
        {
            var pattern = new RecordedRequest(spec, redactor).ToJson(request);
            var name = NameOf(pattern, $"{request.Method} {redactor.Redact(request.Uri.AbsolutePath)}");
            var calls = byRequest.GetValueOrDefault(name) ?? [];
            if (calls.Count == 0 || spec.RepeatsAsScenarios)
            {
                Append(name, calls, ToMapping(Numbered(name, calls.Count + 1), pattern, request, reply));
                byRequest[name] = calls;
            }
        }
    }

    private static byte[] Hash(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));

    private static string NameOf(JsonObject pattern, string title) =>
        $"{MappingFolder.Slug(title)}-{Convert.ToHexString(Hash(pattern.ToJsonString()), 0, 6).ToLowerInvariant()}";

    private static string Numbered(string name, int call) => call == 1 ? name : $"{name}-{call}";

    private string? FileOf(string name, int call) => folder is null ? null : Path.Combine(folder.Mappings, Numbered(name, call) + ".json");

    private JsonObject ToMapping(string name, JsonObject pattern, MockRequest request, MockReply sent)
    {
        var reply = RecordedReply.Clean(sent, request.Method == HttpMethod.Head, redactor);
        var mapping = new JsonObject
        {
            ["id"] = new Guid(Hash(name).AsSpan(0, 16)).ToString(),
            ["request"] = pattern,
            ["response"] = RecordedReply.ToJson(reply, spec, folder is null ? null : body => SaveBody(folder, name, body)),
        };

        // A real service may stray from its document, and the recording must load all the same.
        if (
            engine.Document != MockDocument.None
            && (request.Target is null || engine.CheckRequest(request).Count > 0 || engine.CheckReply(reply, request.Target).Count > 0)
        )
        {
            mapping["metadata"] = new JsonObject { ["offSpec"] = true };
        }

        return mapping;
    }

    private static string SaveBody(MappingFolder folder, string name, byte[] body)
    {
        folder.Write(Path.Combine(folder.Bodies, name + ".body"), body);
        return name + ".body";
    }

    // The new call is written before the one that leads to it, so the files are in order wherever the process is killed.
    private void Append(string name, List<(JsonObject Json, string? File)> calls, JsonObject mapping)
    {
        var number = calls.Count + 1;
        var state = $"call {number}";
        if (number > 1)
        {
            (mapping["scenarioName"], mapping["requiredScenarioState"]) = (name, state);
        }

        var file = FileOf(name, number);
        folder?.Write(file!, mapping);
        if (calls is [.., var (previous, previousFile)])
        {
            previous["scenarioName"] = name;
            previous["requiredScenarioState"] ??= MockScenario.Started;
            previous["newScenarioState"] = state;
            folder?.Write(previousFile!, previous);
        }
        else
        {
            for (var stale = 2; File.Exists(FileOf(name, stale)); stale++)
            {
                File.Delete(FileOf(name, stale)!);
            }
        }

        calls.Add((mapping, file));
    }
}
