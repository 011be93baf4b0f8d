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
    private readonly Dictionary<string, List<SavedCall>> byRequest = [];

    public Recorder(HostedEngine engine, RecordSpec spec, MappingFolder? folder)
    {
        this.engine = engine;
        this.spec = spec;
        this.folder = folder;
        redactor = new Redactor(engine.Secrets, isOn: !spec.KeepsCredentials);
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
            var name = NameOf(pattern, $"{request.Method} {redactor.RedactPath(request)}");
            var calls = byRequest.GetValueOrDefault(name) ?? [];
            if (calls.Count == 0 || spec.RepeatsAsScenarios)
            {
                Append(name, calls, ToMapping(Numbered(name, calls.Count + 1), pattern, request, reply));
                byRequest[name] = calls;
            }
        }
    }

    private static byte[] Hash(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));

    private static string NameOf(JsonObject pattern, string title)
    {
        var digest = Convert.ToHexString(Hash(pattern.ToJsonString()), 0, 6).ToLowerInvariant();
        return $"{MappingFolder.Slug(title)}-{digest}";
    }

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
        if (BreaksDocument(request, reply))
        {
            mapping["metadata"] = new JsonObject { ["offSpec"] = true };
        }

        return mapping;
    }

    private bool BreaksDocument(MockRequest request, MockReply reply)
    {
        if (request.Target is not { } operation)
        {
            return engine.Document != MockDocument.None;
        }

        return engine.CheckRequest(request).Count > 0 || engine.CheckReply(reply, operation, Leniency.None).Count > 0;
    }

    private static string SaveBody(MappingFolder folder, string name, byte[] body)
    {
        folder.Write(Path.Combine(folder.Bodies, name + ".body"), body);
        return name + ".body";
    }

    /// <summary>Repeats of a request form a scenario, in which each call leads to the next.</summary>
    private void Append(string name, List<SavedCall> calls, JsonObject mapping)
    {
        var number = calls.Count + 1;
        var call = new SavedCall(mapping, FileOf(name, number));
        if (number == 1)
        {
            Save(call);
            DeleteOldRepeats(name);
        }
        else
        {
            Link(name, calls[^1], call, state: $"call {number}");
        }

        calls.Add(call);
    }

    // The new call is saved before the one that leads to it, so the files are in order wherever the process is killed.
    private void Link(string scenario, SavedCall previous, SavedCall next, string state)
    {
        next.Json["scenarioName"] = scenario;
        next.Json["requiredScenarioState"] = state;
        Save(next);

        previous.Json["scenarioName"] = scenario;
        previous.Json["requiredScenarioState"] ??= MockScenario.Started;
        previous.Json["newScenarioState"] = state;
        Save(previous);
    }

    private void Save(SavedCall call) => folder?.Write(call.File!, call.Json);

    private void DeleteOldRepeats(string name)
    {
        for (var number = 2; File.Exists(FileOf(name, number)); number++)
        {
            File.Delete(FileOf(name, number)!);
        }
    }

    /// <summary>A mapping, and its file if the recording has a folder.</summary>
    private sealed record SavedCall(JsonObject Json, string? File);
}
