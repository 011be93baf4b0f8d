using System.CommandLine.Parsing;
using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace SpecMock.Cli;

/// <summary>The options that <c>serve</c> and <c>record</c> share.</summary>
internal sealed class ServerArguments
{
    private readonly Option<int> port = Arguments.Number("--port", "The port to listen on; 0 takes a free one.", 4010, IPEndPoint.MaxPort);
    private readonly Option<IPAddress> host = new("--host")
    {
        HelpName = "address",
        Description = "The address to listen on; 0.0.0.0 for all.",
        DefaultValueFactory = _ => IPAddress.Loopback,
        CustomParser = ParseAddress,
    };
    private readonly Option<bool> https = new("--https") { Description = "Serve HTTPS with a self-signed certificate." };
    private readonly Option<string> certificate = new("--certificate")
    {
        HelpName = "file",
        Description = "Serve HTTPS with this PEM file, which holds a certificate and its key.",
    };
    private readonly Option<bool> cors = new("--cors") { Description = "Let web pages from any origin call the mock." };
    private readonly Option<string[]> corsOrigins = new("--cors-origin")
    {
        HelpName = "origin",
        Description = "Let web pages from this origin call the mock. Repeatable.",
    };
    private readonly Option<int> maxBody = Arguments.Number(
        "--max-body",
        "The most bytes in a request's body; more get 413.",
        new MockServerOptions().MaxRequestBodySize
    );
    private readonly Option<int> maxCalls = Arguments.Number("--max-calls", "How many requests the journal keeps.", 1000);
    private readonly Option<int> maxHistoryBytes = Arguments.Number(
        "--max-history",
        "How many bytes of requests and replies the journal keeps.",
        64 * 1024 * 1024
    );
    private readonly Option<string[]> secrets = new("--secret")
    {
        HelpName = "name",
        Description = "A further header or field that holds a credential. Repeatable.",
    };
    private readonly Option<bool> quiet = new("--quiet") { Description = "Log no requests." };
    private readonly Option<bool> verbose = new("--verbose") { Description = "Log headers and bodies too." };

    public ServerArguments()
    {
        port.Aliases.Add("-p");
        corsOrigins.Validators.Add(result => Arguments.Check(result, origins => Array.ForEach(origins, origin => ToOrigin(origin))));
    }

    public void AddTo(Command command)
    {
        Option[] all = [port, host, https, certificate, cors, corsOrigins, maxBody, maxCalls, maxHistoryBytes, secrets, quiet, verbose];
        foreach (var option in all)
        {
            command.Add(option);
        }
    }

    public MockServerOptions ServerOptions(ParseResult given) =>
        new()
        {
            Address = given.GetRequiredValue(host),
            Port = given.GetValue(port),
            UseHttps = given.GetValue(https),
            Certificate = given.GetValue(certificate) is { } file ? ReadCertificate(file) : null,
            MaxRequestBodySize = given.GetValue(maxBody),
        };

    public MockOptions MockOptions(ParseResult given) =>
        new()
        {
            MaxCalls = given.GetValue(maxCalls),
            MaxHistoryBytes = given.GetValue(maxHistoryBytes),
            SecretNames = given.GetValue(secrets) ?? [],
            Log = given.GetValue(quiet) ? null : Console.WriteLine,
            VerboseLog = given.GetValue(verbose),
        };

    public MockCorsPolicy? Cors(ParseResult given)
    {
        if (given.GetValue(corsOrigins) is { Length: > 0 } origins)
        {
            return new() { Origins = Array.ConvertAll(origins, ToOrigin) };
        }

        return given.GetValue(cors) ? new() : null;
    }

    private static string ToOrigin(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Host.Length: > 0, PathAndQuery: "/" }
            ? url.GetLeftPart(UriPartial.Authority)
            : throw new ArgumentException(
                $"'{text}' is not an origin. Write a scheme, a host and perhaps a port, as in http://localhost:5173."
            );

    private static IPAddress? ParseAddress(ArgumentResult result)
    {
        var text = result.Tokens[0].Value;
        if (text == "localhost")
        {
            return IPAddress.Loopback;
        }

        if (!IPAddress.TryParse(text, out var address))
        {
            result.AddError($"--host must be an IP address or localhost, but is '{text}'.");
        }

        return address;
    }

    private static X509Certificate2 ReadCertificate(string file)
    {
        try
        {
            using var pem = X509Certificate2.CreateFromPemFile(file);
            return SelfSignedCertificate.UsableForTls(pem);
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw new IOException($"{file} must hold a certificate and its unencrypted key, both as PEM. {error.Message}", error);
        }
    }
}
