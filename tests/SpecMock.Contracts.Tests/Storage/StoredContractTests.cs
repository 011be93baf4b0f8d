using System.Text.Json;
using SpecMock.OpenApi;
using SpecMock.Reading;

namespace SpecMock.Contracts.Tests;

public class StoredContractTests
{
    [Fact]
    public void A_stored_contract_is_written_again_unchanged()
    {
        var path = Repository.PathOf("specs/studio.yaml");
        var entries = new ContractWriter(DocumentReader.Read(path, File.ReadAllText, new ReadOptions(), default).Contract!, path).Write();

        Assert.Equal(entries, new ContractWriter(new StoredContract(entries).Contract, "studio.yaml").Write());
    }

    [Fact]
    public void An_entry_is_not_parsed_until_it_is_used()
    {
        var path = Repository.PathOf("specs/shop.yaml");
        var entries = new ContractWriter(DocumentReader.Read(path, File.ReadAllText, new ReadOptions(), default).Contract!, path).Write();

        var operations = new StoredContract([
            .. entries.Select(entry => entry.Contains("\"deleteUser\"") || entry.Contains("\"NewUser\"") ? entry + "broken" : entry),
        ])
            .Contract
            .Operations;

        Assert.Equal("getUser", operations.Single(operation => operation.ToString() == "GET /users/{id}").Details.Id);
        Assert.ThrowsAny<JsonException>(() => operations.Single(operation => operation.Method == "DELETE").Details);
    }

    [CorpusFact]
    public void Storing_a_schema_changes_no_verdict_of_the_json_schema_suite()
    {
        var compared = 0;
        foreach (var (folder, dialect) in new[] { ("draft2020-12", SchemaDialect.Draft202012), ("draft4", SchemaDialect.Draft4) })
        {
            var groups = Directory
                .GetFiles(Repository.Corpus("json-schema-suite/tests/" + folder))
                .SelectMany(file => JsonDocument.Parse(File.ReadAllText(file)).RootElement.EnumerateArray());
            foreach (var group in groups.Where(group => !group.GetProperty("schema").GetRawText().Contains("\"$ref\": \"http")))
            {
                var schema = StandaloneSchema.Read(group.GetProperty("schema").GetRawText(), dialect, uri =>
                    File.ReadAllText(Repository.Corpus("json-schema-suite/remotes" + new Uri(uri).AbsolutePath))
                );
                var writer = new ContractWriter(new Contract(), "");
                var index = writer.IndexOf(schema);
                var stored = new StoredContract(writer.Write()).Schemas[index];
                foreach (var data in group.GetProperty("tests").EnumerateArray().Select(test => test.GetProperty("data")))
                {
                    Assert.True(
                        SchemaValidator.IsValid(schema, data, Direction.Either) == SchemaValidator.IsValid(stored, data, Direction.Either),
                        $"{group.GetProperty("description")}: {data}"
                    );
                    compared++;
                }
            }
        }

        Assert.InRange(compared, 1800, int.MaxValue);
    }
}
