using Microsoft.AspNetCore.Http;

namespace SpecMock.Hosting;

/// <summary>One request to the admin API.</summary>
/// <param name="Store">The mock being served.</param>
/// <param name="Request">The request.</param>
/// <param name="Argument">The part of the path that the route leaves open.</param>
/// <param name="Bytes">The body.</param>
internal sealed record AdminCall(MappingStore Store, HttpRequest Request, string Argument, byte[] Bytes)
{
    private const string Source = "request body";

    public HostedEngine Engine => Store.Engine;

    public Node Body => field ??= MappingNodes.Parse(Source, Bytes);

    /// <summary>For routes where no body means the defaults.</summary>
    public Node OptionalBody => Bytes.Length == 0 ? MappingNodes.Parse(Source, "{}") : Body;

    public Guid Id => Guid.TryParse(Argument, out var id) ? id : throw new AdminException(400, $"'{Argument}' is not a UUID.");

    public MappingFolder Folder => Store.Folder ?? throw new AdminException(422, "This server has no mappings folder to keep files in.");

    public string? Query(string name) => Request.Query[name].FirstOrDefault();

    public int? Count(string name)
    {
        if (Query(name) is not { } text)
        {
            return null;
        }

        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count)
            ? count
            : throw new AdminException(400, $"'{name}' must be a whole number of at least 0, but is '{text}'.");
    }
}

/// <summary>Ends an admin request with an error status.</summary>
internal sealed class AdminException(int status, string message) : Exception(message)
{
    public int Status => status;
}

/// <summary>A route of the admin API. In its path, <c>*</c> stands for one segment and <c>**</c> for the rest.</summary>
internal sealed record AdminRoute(string Method, string Path, Func<AdminCall, ValueTask<MockReply>> Answer)
{
    public AdminRoute(string method, string path, Func<AdminCall, MockReply> answer)
        : this(method, path, call => new ValueTask<MockReply>(answer(call))) { }

    public AdminRoute(string method, string path, Action<AdminCall> act)
        : this(method, path, call =>
        {
            act(call);
            return MockReply.Of(200);
        }) { }

    /// <summary>The argument, which is empty for a fixed path; null when the path is another route's.</summary>
    public string? Match(string path)
    {
        if (Path.Split('*') is not [var before, .., var after])
        {
            return path == Path ? "" : null;
        }

        var hasBothEnds = path.StartsWith(before, StringComparison.Ordinal) && path.EndsWith(after, StringComparison.Ordinal);
        if (!hasBothEnds || path.Length <= before.Length + after.Length)
        {
            return null;
        }

        var argument = path[before.Length..^after.Length];
        var takesSlashes = Path.EndsWith("**", StringComparison.Ordinal);
        if (!takesSlashes && argument.Contains('/', StringComparison.Ordinal))
        {
            return null;
        }

        return argument.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);
    }
}
