using System.Text.Json.Nodes;
using CsCheck;

namespace SpecMock.Generator.Tests;

public class HostileDocumentTests
{
    // More rounds for a longer hunt: SPECMOCK_ROUNDS=2000 dotnet test --filter HostileDocumentTests
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("SPECMOCK_ROUNDS"), out var rounds) ? rounds : 40;

    [Fact]
    public void Documents_with_hostile_names_always_compile() =>
        ForEach(document => Assert.NotEmpty(new Compiled(Project(document), allowDocumentWarnings: true).NewMock().Operations()));

    [Fact]
    public void Reordering_a_document_changes_no_name() =>
        ForEach(document =>
        {
            var before = Surface.Names(Project(document));
            var after = Surface.Names(Project(HostileDocuments.Shuffled(document, new Random(7))!));
            Assert.True(
                before.SequenceEqual(after),
                $"Lost: {before.Except(after).FirstOrDefault()}\nGained: {after.Except(before).FirstOrDefault()}"
            );
        });

    private static TestProject Project(JsonNode document) => new TestProject().WithFile("shop.json", document.ToJsonString());

    // A seed given to Sample fixes only its first round, so each round has its own.
    private static void ForEach(Action<JsonObject> property)
    {
        for (var round = 0u; round < Rounds; round++)
        {
            HostileDocuments.Any.Sample(
                property,
                seed: new PCG(1, 20_261_220 + (round * 7919UL)).ToString(),
                iter: 1,
                threads: 1,
                print: document => document.ToJsonString()
            );
        }
    }
}
