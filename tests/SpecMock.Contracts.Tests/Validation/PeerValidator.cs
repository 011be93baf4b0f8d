using System.Text.Json;
using Json.Schema;

namespace SpecMock.Contracts.Tests;

/// <summary>JsonSchema.Net, as a second opinion. It has a registry of its own and fetches nothing.</summary>
internal sealed class PeerValidator(string schema, bool assertFormats)
{
    private readonly JsonSchema built = JsonSchema.Build(
        JsonText.Parse(schema),
        new BuildOptions
        {
            Dialect = Dialect.Draft202012,
            SchemaRegistry = new SchemaRegistry { Fetch = (_, _) => null },
        }
    );

    public bool Accepts(JsonElement value) =>
        built.Evaluate(value, new EvaluationOptions { RequireFormatValidation = assertFormats }).IsValid;
}
