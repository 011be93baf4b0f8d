namespace SpecMock.Hosting;

/// <summary>The routes under <c>/__admin/files</c>, for the bodies in <c>__files</c>.</summary>
internal static class FileRoutes
{
    public static AdminRoute[] All =>
        [
            new("GET", "/files", List),
            new("GET", "/files/**", call => MockReply.Bytes(200, File.ReadAllBytes(Existing(call)))),
            new("PUT", "/files/**", Put),
            new("DELETE", "/files/**", call => File.Delete(Existing(call))),
        ];

    private static string Locate(AdminCall call) =>
        call.Folder.TryLocateBody(call.Argument, out var file)
            ? file
            : throw new AdminException(400, $"'{call.Argument}' lies outside the folder __files.");

    private static string Existing(AdminCall call)
    {
        var file = Locate(call);
        return File.Exists(file) ? file : throw new AdminException(404, $"There is no file '{call.Argument}'.");
    }

    private static MockReply List(AdminCall call)
    {
        var names = call.Store.Folder?.BodyNames() ?? [];
        return AdminReplies.Json(new JsonArray([.. names.Select(name => (JsonNode)name)]));
    }

    // Stubs hold their bodies in memory, so those that name this file are made again.
    private static void Put(AdminCall call)
    {
        var file = Locate(call);
        var store = call.Store;
        call.Folder.Write(file, call.Bytes);
        var users = store.All.Where(mapping =>
            mapping.Response["bodyFileName"]?.Text is { } name && call.Folder.TryLocateBody(name, out var other) && other == file
        );
        store.Add([.. users.Select(store.Prepare)]);
    }
}
