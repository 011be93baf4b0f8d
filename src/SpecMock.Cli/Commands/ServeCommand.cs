using System.Net;

namespace SpecMock.Cli;

internal sealed class ServeCommand
{
    private const string TokenVariable = "SPECMOCK_ADMIN_TOKEN";

    private readonly Argument<string?> document = Arguments.Document(
        isRequired: false,
        "An OpenAPI or Swagger document, in YAML or JSON. Without one, only mappings answer."
    );
    private readonly Option<string> mappings = Arguments.Mappings(
        "A folder of WireMock's or WireMock.Net's mappings. They answer before examples do."
    );
    private readonly Option<bool> templating = Arguments.GlobalTemplating();
    private readonly Option<bool> watch = new("--watch") { Description = "Reload when the document or a mapping changes." };
    private readonly Option<bool> noChecks = new("--no-request-checks") { Description = "Answer requests that break the document too." };
    private readonly Option<bool> security = new("--check-security")
    {
        Description = "Answer 401 to a request without the credentials that its operation needs.",
    };
    private readonly Option<bool> declaredErrors = new("--declared-errors")
    {
        Description = "Refuse a request with its operation's own 400, 401, 415 or 422 and that response's example.",
    };
    private readonly Option<int> seed = Arguments.Number("--seed", "The seed of dynamic examples, random template values and delays.", 0);
    private readonly Option<bool> noAdmin = new("--no-admin") { Description = "Do not serve WireMock's admin API under /__admin." };
    private readonly Option<string> token = new("--admin-token")
    {
        HelpName = "token",
        Description = $"The bearer token for the admin API, which is off beyond loopback without one. Also read from {TokenVariable}.",
    };
    private readonly FakeArguments fake = new("Remember what requests create, change and delete. Examples answer the rest.");
    private readonly ContractArguments contract = new();
    private readonly ServerArguments shared = new();

    public static Command Create() => new ServeCommand().Build();

    private static IEnumerable<string> Describe(MockServer server, MockServerOptions options, bool wantsNoAdmin)
    {
        var served = server.Store.Engine.Document;
        if (served != MockDocument.None)
        {
            var basePath = server.BaseAddress.AbsolutePath.TrimEnd('/');
            var basePathNote = basePath.Length == 0 ? "" : $", with or without the base path {basePath}";
            yield return $"{Wording.Count(served.Contract.Operations.Count, "operation")} of {served.File}{basePathNote}";
        }

        if (options.MappingsFolder is not null)
        {
            yield return $"{Wording.Count(server.Store.All.Count(), "mapping")} from {options.MappingsFolder}";
        }
        else if (served == MockDocument.None)
        {
            yield return "No document and no mappings, so nothing answers yet";
        }

        if (options.EnableAdminApi)
        {
            yield return "The admin API is under /__admin";
        }
        else if (!wantsNoAdmin)
        {
            yield return "The admin API is off: beyond loopback it needs --admin-token";
        }
    }

    private Command Build()
    {
        var command = new Command("serve", "Answer every operation from the document's examples, and check each request against it.")
        {
            document,
            mappings,
            templating,
            watch,
            noChecks,
            security,
            declaredErrors,
            seed,
            noAdmin,
            token,
        };
        fake.AddTo(command, document, holdsItems: true);
        contract.AddTo(command);
        shared.AddTo(command);
        command.SetAction((given, _) => RunAsync(given));
        return command;
    }

    private Task<int> RunAsync(ParseResult given)
    {
        var folder = given.GetValue(mappings) is { } path ? new MappingFolder(path) : null;
        var files = new ServedFiles(given.GetValue(document), folder, contract.Read(given), MockOptions(given), shared.Cors(given))
        {
            Fake = fake.Read(given),
        };
        var options = ServerOptions(given) with { MappingSettings = files.MappingSettings };
        return ServerLifetime.RunAsync(
            files.CreateMock(),
            options,
            server => string.Join('\n', Describe(server, options, given.GetValue(noAdmin)).Select(line => "  " + line)),
            given.GetValue(watch) ? files.WatchAsync : null
        );
    }

    private MockOptions MockOptions(ParseResult given) =>
        shared.MockOptions(given) with
        {
            CheckRequests = !given.GetValue(noChecks),
            CheckSecurity = given.GetValue(security),
            RandomSeed = given.GetValue(seed),
        };

    private MockServerOptions ServerOptions(ParseResult given)
    {
        var options = shared.ServerOptions(given);
        var adminToken = given.GetValue(token) ?? Environment.GetEnvironmentVariable(TokenVariable);
        var isGuarded = IPAddress.IsLoopback(options.Address) || !string.IsNullOrWhiteSpace(adminToken);
        return options with
        {
            MappingsFolder = given.GetValue(mappings),
            GlobalTemplating = given.GetValue(templating),
            AdminToken = adminToken,
            EnableAdminApi = isGuarded && !given.GetValue(noAdmin),
            Refuse = given.GetValue(declaredErrors) ? DeclaredErrors.For : null,
        };
    }
}
