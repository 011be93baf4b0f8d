namespace SpecMock.Hosting.Tests;

public sealed class EndlessReplyTests
{
    private const int MiB = 1024 * 1024;

    [Theory]
    [InlineData("application/jsonl", 20, "only the first 16777216 bytes", 2)]
    [InlineData("application/octet-stream", 65, "is not recorded", 0)]
    public async Task The_client_reads_on_and_the_recording_is_bounded(string type, int mebibytes, string note, int files)
    {
        using var folder = new TemporaryFolder();
        using var service = new HttpMock();
        service.OnGet("/feed").Reply(MockReply.JsonLines(Endless()).WithHeader("Content-Type", type));
        var saved = new TaskCompletionSource();
        using var recorder = new HttpMock(new MockOptions { Network = service.CreateHandler(), Log = Note });
        using var recording = recorder.StartRecording(folder.Root, new() { KeepCredentials = true });

        await using (var feed = await recorder.CreateClient().GetStreamAsync("/feed"))
        {
            var buffer = new byte[MiB];
            for (var i = 0; i < mebibytes; i++)
            {
                await feed.ReadExactlyAsync(buffer);
            }
        }

        await saved.Task.WaitAsync(TimeSpan.FromMinutes(1));
        Assert.Equal(files, folder.Files.Length);

        void Note(string line)
        {
            if (line.Contains(note))
            {
                saved.SetResult();
            }
        }
    }

    // With its quotes and its line break, an item has 64 KiB.
    private static IEnumerable<string> Endless() => Enumerable.Repeat(new string('a', (64 * 1024) - 3), int.MaxValue);
}
