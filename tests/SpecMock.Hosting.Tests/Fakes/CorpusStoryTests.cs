using Xunit.Abstractions;

namespace SpecMock.Hosting.Tests.Fakes;

public sealed class CorpusStoryTests(ITestOutputHelper output)
{
    [CorpusFact]
    public async Task One_story_passes_for_nearly_every_resource_of_the_real_documents()
    {
        var failures = new List<string>();
        var count = 0;
        foreach (var path in Directory.GetFiles(Repository.Corpus("real")).Order())
        {
            var document = DocumentMocks.Read(path);
            using var api = DocumentMocks.Of(document);
            using var http = api.CreateClient();
            var fake = api.ReplyWithState();
            var story = new Story(document.Contract, http);
            foreach (var create in story.Creates)
            {
                count++;
                api.Reset();
                if (await Record.ExceptionAsync(() => story.TellAsync(create)) is { } error)
                {
                    failures.Add($"{document.File} {create.Path}: {error.Message}");
                }
            }
        }

        failures.ForEach(output.WriteLine);
        Assert.Equal("241 of 249", $"{count - failures.Count} of {count}");
    }
}
