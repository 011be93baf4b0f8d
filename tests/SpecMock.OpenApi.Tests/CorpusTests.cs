namespace SpecMock.OpenApi.Tests;

public sealed class CorpusTests
{
    [CorpusTheory]
    [InlineData("adyen-checkout.yaml", 28, 250)]
    [InlineData("airflow.yaml", 110, 140)]
    [InlineData("box.json", 37, 93)]
    [InlineData("discord.json", 242, 539)]
    [InlineData("eshop-catalog.json", 13, 5)]
    [InlineData("ethereum-beacon/beacon-node-oapi.yaml", 89, 132)]
    [InlineData("gitea.json", 467, 216)]
    [InlineData("harbor.yaml", 203, 153)]
    [InlineData("komga.json", 174, 170)]
    [InlineData("kubernetes-apps-v1.json", 77, 151)]
    [InlineData("museum.yaml", 8, 22)]
    [InlineData("oai-callback.yaml", 1, 0)]
    [InlineData("oai-link.yaml", 6, 3)]
    [InlineData("oai-petstore-expanded.yaml", 4, 3)]
    [InlineData("oai-petstore-separate/spec/swagger.yaml", 4, 0)]
    [InlineData("oai-tags-3.2.yaml", 4, 0)]
    [InlineData("oai-tictactoe.yaml", 3, 6)]
    [InlineData("oai-uspto.yaml", 3, 1)]
    [InlineData("oai-webhook.yaml", 0, 0)]
    [InlineData("openai.yaml", 288, 1406)] // Only webhooks use 16 more.
    [InlineData("openmeter.yaml", 101, 362)]
    [InlineData("ory-kratos.json", 60, 191)]
    [InlineData("petstore-v2.json", 20, 6)]
    [InlineData("petstore-v3.yaml", 19, 6)]
    [InlineData("prometheus.yaml", 50, 79)]
    [InlineData("slack.json", 174, 48)]
    [InlineData("sonarr.json", 235, 136)]
    [InlineData("stripe.yaml", 468, 819)]
    [InlineData("twilio-api-v2010.json", 197, 148)]
    [InlineData("twilio-lookups-v2.yaml", 10, 25)]
    public void A_real_document_is_read_whole_from_the_files_that_the_scanner_finds(string name, int operations, int schemas)
    {
        var path = Repository.Corpus("real/" + name);
        var files = new Dictionary<string, string>();
        for (var unread = new Queue<string>([path]); unread.TryDequeue(out var file); )
        {
            if (File.Exists(file) && files.TryAdd(file, File.ReadAllText(file)))
            {
                DocumentScanner.ReferencedFiles(file, files[file]).ToList().ForEach(unread.Enqueue);
            }
        }

        var contract = DocumentReader.Read(path, files.GetValueOrDefault, new ReadOptions(), CancellationToken.None).Clean();

        Assert.True(DocumentScanner.IsDocument(path, files[path]));
        Assert.Equal((operations, schemas), (contract.Operations.Count, contract.Components.Count));
    }

    [CorpusFact]
    public void The_specifications_valid_documents_are_read_without_a_problem() =>
        Assert.All(Suite("pass"), path => Assert.NotNull(ReadFromDisk(path).Clean()));

    [CorpusFact]
    public void The_specifications_invalid_documents_give_a_contract_and_warnings_at_most() =>
        Assert.All(Suite("fail"), path => Assert.NotNull(ReadFromDisk(path).Contract));

    [Fact]
    public void The_awkward_documents_are_read_without_a_problem() =>
        Assert.All(Directory.GetFiles(Repository.PathOf("specs/awkward"), "*.yaml"), path =>
            Assert.NotEmpty(ReadFromDisk(path).Clean().Operations)
        );

    private static string[] Suite(string verdict)
    {
        var files = Directory
            .GetDirectories(Repository.Corpus("oas-suite"), verdict, SearchOption.AllDirectories)
            .SelectMany(Directory.GetFiles)
            .ToArray();
        Assert.NotEmpty(files);
        return files;
    }
}
