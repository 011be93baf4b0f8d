namespace SpecMock.Generator.Tests;

internal static class Corpus
{
    public static string[] RealDocuments =>
        !Repository.HasCorpus
            ? [""]
            :
            [
                .. Directory.GetFiles(Repository.Corpus("real")).Select(Path.GetFileName).Order(),
                "ethereum-beacon/beacon-node-oapi.yaml",
                "oai-petstore-separate/spec/swagger.yaml",
            ];

    public static string[] Suite(string verdict) =>
        !Repository.HasCorpus
            ? [""]
            :
            [
                .. Directory
                    .GetFiles(Repository.Corpus("oas-suite"), "*.yaml", SearchOption.AllDirectories)
                    .Where(path => Path.GetFileName(Path.GetDirectoryName(path)) == verdict)
                    .Select(path => Path.GetRelativePath(Repository.Corpus("oas-suite"), path))
                    .Order(),
            ];

    /// <summary>A project with a real document and, as the package's targets would add them, the files beside a split one.</summary>
    public static TestProject Project(string document)
    {
        var root = Repository.Corpus("real/" + document);
        var project = new TestProject().WithFileFromDisk(root);
        var isSplit = document.Contains('/');
        if (!isSplit)
        {
            return project;
        }

        var folder = Repository.Corpus("real/" + document.Split('/')[0]);
        foreach (var file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Where(file => file != root))
        {
            project.WithFileFromDisk(file, "SpecMockReferenced=true");
        }

        return project;
    }
}
