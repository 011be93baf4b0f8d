using System.Diagnostics;
using System.IO.Compression;
using System.Text;

namespace SpecMock.Benchmarks;

/// <summary>The tool's memory while it answers large requests, with its default settings and a limited heap.</summary>
internal static class LargeRequests
{
    private const int HeapMegabytes = 512;
    private const int Count = 1000;
    private const int Connections = 2;
    private const int BodyLength = 7_000_000;

    public static async Task RunAsync(Report report)
    {
        var valid = Json("\"name\":\"Ada\"");
        Load[] loads =
        [
            new("of 7 MB, matched", "users", valid, Status: 201),
            new("of 7 MB, missed", "nowhere", valid, Status: 404),
            new("of 7 MB, invalid", "users", Json("\"name\":7"), Status: 422),
            new("that unpack to 20 MB, refused", "users", Pack(new byte[20_000_000]), Status: 413, Coding: "gzip"),
        ];

        using var tool = StartTool();
        try
        {
            var address = (await tool.StandardOutput.ReadLineAsync())!.Split(' ')[^1];
            _ = tool.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(address) };
            foreach (var load in loads)
            {
                var options = new ParallelOptions { MaxDegreeOfParallelism = Connections };
                await Parallel.ForAsync(0, Count, options, (_, cancellation) => SendAsync(client, load, cancellation));
                tool.Refresh();
                var peak = tool.PeakWorkingSet64 / (1024.0 * 1024);
                report.Add($"Peak working set after {Count:N0} requests {load.Name}", "MB", peak, "the heap's limit", HeapMegabytes);
            }
        }
        finally
        {
            tool.Kill();
        }
    }

    private static Process StartTool()
    {
        // The tool is built along with this program, in the same configuration.
        var configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name;
        var program = Repository.PathOf($"src/SpecMock.Cli/bin/{configuration}/net8.0/SpecMock.Cli.dll");
        var limit = new Dictionary<string, string> { ["DOTNET_GCHeapHardLimit"] = $"0x{HeapMegabytes * 1024 * 1024:X}" };
        var start = Command.StartInfo("dotnet", Repository.Root, [program, "serve", "specs/shop.yaml", "--port", "0"], limit);
        start.RedirectStandardError = false;
        return Process.Start(start)!;
    }

    private static async ValueTask SendAsync(HttpClient client, Load load, CancellationToken cancellation)
    {
        using var content = new ByteArrayContent(load.Body) { Headers = { ContentType = new("application/json") } };
        if (load.Coding is not null)
        {
            content.Headers.ContentEncoding.Add(load.Coding);
        }

        using var reply = await client.PostAsync(load.Path, content, cancellation);
        Assert.True((int)reply.StatusCode == load.Status, await reply.Content.ReadAsStringAsync(cancellation));
    }

    // Many small values, which cost far more to parse than one long one.
    private static byte[] Json(string member)
    {
        const string Row = """{"id":12345,"text":"One of many rows, none of which the document declares"}""";
        var rows = string.Join(',', Enumerable.Repeat(Row, BodyLength / (Row.Length + 1)));
        return Encoding.UTF8.GetBytes($$"""{{{member}},"rows":[{{rows}}]}""");
    }

    private static byte[] Pack(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionMode.Compress))
        {
            packer.Write(bytes);
        }

        return packed.ToArray();
    }

    private sealed record Load(string Name, string Path, byte[] Body, int Status, string? Coding = null);
}
