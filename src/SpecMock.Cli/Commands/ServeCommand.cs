using System.Net;

namespace SpecMock.Cli;

internal static class ServeCommand
{
    private const string TokenVariable = "SPECMOCK_ADMIN_TOKEN";

    public static Command Create()
    {
        var document = Arguments.Document(
            isRequired: false,
            "An OpenAPI or Swagger document, in YAML or JSON. Without one, only mappings answer."
        );
        var mappings = Arguments.Mappings("A folder with WireMock's mappings/ and __files/. They answer before examples do.");
        var watch = new Option<bool>("--watch") { Description = "Reload when the document or a mapping changes." };
        var noChecks = new Option<bool>("--no-request-checks") { Description = "Answer requests that break the document too." };
        var security = new Option<bool>("--check-security")
        {
            Description = "Answer 401 to a request without the credentials that its operation needs.",
        };
        var noAdmin = new Option<bool>("--no-admin") { Description = "Do not serve WireMock's admin API under /__admin." };
        var token = new Option<string>("--admin-token")
        {
            HelpName = "token",
            Description = $"The bearer token for the admin API, which is off beyond loopback without one. Also read from {TokenVariable}.",
        };
        var shared = new ServerArguments();
        var command = new Command("serve", "Answer every operation from the document's examples, and check each request against it.")
        {
            document,
            mappings,
            watch,
            noChecks,
            security,
            noAdmin,
            token,
        };
        var contract = new ContractArguments();
        contract.AddTo(command);
        shared.AddTo(command);
        command.SetAction(
            (given, _) =>
            {
                var (path, folder) = (given.GetValue(document), given.GetValue(mappings));
                var options = shared.ServerOptions(given) with
                {
                    MappingsFolder = folder,
                    AdminToken = given.GetValue(token) ?? Environment.GetEnvironmentVariable(TokenVariable),
                };
                options = options with
                {
                    EnableAdminApi =
                        !given.GetValue(noAdmin)
                        && (IPAddress.IsLoopback(options.Address) || !string.IsNullOrWhiteSpace(options.AdminToken)),
                };
                var files = new ServedFiles(
                    path,
                    folder is null ? null : new MappingFolder(folder),
                    contract.Read(given),
                    shared.MockOptions(given) with
                    {
                        CheckRequests = !given.GetValue(noChecks),
                        CheckSecurity = given.GetValue(security),
                    },
                    shared.Cors(given)
                );
                return ServerLifetime.RunAsync(
                    files.CreateMock(),
                    options,
                    server => Describe(server, options, given.GetValue(noAdmin)),
                    given.GetValue(watch) ? files.WatchAsync : null
                );
            }
        );
        return command;
    }

    private static string Describe(MockServer server, MockServerOptions options, bool wantsNoAdmin)
    {
        var document = server.Store.Engine.Document;
        var basePath = server.BaseAddress.AbsolutePath.TrimEnd('/');
        var basePathNote = basePath.Length == 0 ? "" : $", with or without the base path {basePath}";
        string?[] lines =
        [
            document == MockDocument.None
                ? null
                : $"{Wording.Count(document.Contract.Operations.Count, "operation")} of {document.File}{basePathNote}",
            options.MappingsFolder is null ? null : $"{Wording.Count(server.Store.All.Count(), "mapping")} from {options.MappingsFolder}",
            document == MockDocument.None && options.MappingsFolder is null ? "No document and no mappings, so nothing answers yet" : null,
            options.EnableAdminApi ? "The admin API is under /__admin"
            : wantsNoAdmin ? null
            : "The admin API is off: beyond loopback it needs --admin-token",
        ];
        return string.Join('\n', lines.OfType<string>().Select(line => "  " + line));
    }
}
