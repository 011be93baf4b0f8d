namespace SpecMock.Generator.Tests;

public class SnapshotTests
{
    private const string Notes = """
        openapi: 3.1.0
        info: {title: Notes, description: Keeps <short> notes.}
        servers: [{url: 'https://notes.example.com/v1'}]
        paths:
          /notes/{id}:
            put:
              operationId: saveNote
              summary: Saves a note.
              parameters:
                - {name: id, in: path, required: true, description: Which note., schema: {type: string, format: uuid}}
                - {name: dry-run, in: query, schema: {type: boolean}}
              requestBody:
                content:
                  application/json: {schema: {$ref: '#/components/schemas/Note'}}
              responses:
                '200':
                  description: Saved.
                  headers: {ETag: {schema: {type: string}}}
                  content:
                    application/json: {schema: {$ref: '#/components/schemas/Note'}}
                4XX: {description: Refused.}
        components:
          schemas:
            Note:
              type: object
              required: [text]
              properties:
                text: {type: string, description: What it says.}
                colour: {type: [string, 'null'], enum: [pale-yellow, red, null]}
                due: {oneOf: [{type: string, format: date}, {type: integer}]}
        """;

    [Fact]
    public Task Generated_code()
    {
        var project = new TestProject().WithFile("notes.yaml", Notes);
        return Verify(project.CreateDriver().RunGenerators(project.CreateCompilation()));
    }

    [Fact]
    public Task The_snapshot_compiles_and_runs() =>
        Compiled.RunAsync(
            new TestProject().WithFile("notes.yaml", Notes),
            "using Tests.NotesModels;",
            """
            var id = Guid.NewGuid();
            using var api = new NotesMock();
            var stub = api.Notes.Put(id)
                .WithQuery(dryRun: true)
                .Reply(request => request.Body with { Colour = NoteColour.PaleYellow, Due = 3 });
            using var http = api.CreateClient();
            var note = new StringContent("{\"text\":\"milk\"}", null, "application/json");
            var response = await http.PutAsync($"notes/{id}?dry-run=true", note);
            Check(await response.Content.ReadAsStringAsync() == "{\"text\":\"milk\",\"colour\":\"pale-yellow\",\"due\":3}");
            Check(stub.Calls[0].Path.Id == id);
            """
        );

    [Theory]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public async Task The_compilers_culture_changes_nothing(string culture)
    {
        // An async method takes its culture with it when it ends.
        await Task.Yield();
        Assert.Equal(Generate(""), Generate(culture));

        // A new folder each time, since outputs are kept across drivers.
        static string Generate(string culture)
        {
            System.Globalization.CultureInfo.CurrentCulture = new(culture);
            var project = new TestProject().WithFile(
                $"{Guid.NewGuid()}/studio.yaml",
                File.ReadAllText(Repository.PathOf("specs/studio.yaml"))
            );
            return string.Concat(project.Generate().Compilation.SyntaxTrees);
        }
    }

    /// <summary>Users' code is written against these names, so a line may be added here but never changed or removed.</summary>
    [Theory]
    [InlineData("shop")]
    [InlineData("studio")]
    [InlineData("frameworks")]
    public Task Generated_surface(string document) =>
        Verify(Surface.Of(new TestProject().WithFileFromDisk(Repository.PathOf($"specs/{document}.yaml")))).UseParameters(document);
}
