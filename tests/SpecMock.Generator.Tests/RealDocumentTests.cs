namespace SpecMock.Generator.Tests;

public class RealDocumentTests
{
    public static TheoryData<string> Documents => [.. Corpus.RealDocuments];

    [CorpusTheory]
    [MemberData(nameof(Documents))]
    public async Task Compiles_without_a_warning_and_every_member_works(string document)
    {
        var compiled = new Compiled(Corpus.Project(document));

        await Reachability.CallEveryOperationAsync(compiled);
        await Reachability.ReplyWithEveryExampleAsync(compiled);
        await Reachability.ReplyLikeEveryExampleAsync(compiled);
        Reachability.ReadEveryExample(compiled);
    }
}
