namespace SpecMock.Interop.Tests;

public sealed class BrowserTests
{
    [InteropFact]
    public async Task A_page_makes_a_preflighted_call_where_CORS_allows_it_and_cannot_drive_the_admin_API()
    {
        using var site = new HttpMock();
        await using var page = await site.ServeAsync();
        using var api = new HttpMock();
        var put = api.OnPut("/users/1").Reply(200, new { name = "Ada" }).WithHeader("X-Trace", "7");
        api.AllowCors(new() { Origins = [page.Url.AbsoluteUri] });
        await using var open = await api.ServeAsync(new() { EnableAdminApi = true });
        await using var closed = await site.ServeAsync();
        site.OnGet("/")
            .ReplyText(
                200,
                $$"""
                <script type="module">
                  const headers = { 'Content-Type': 'application/json', 'X-Tenant': 'a' };
                  const put = server => fetch(server + 'users/1', { method: 'PUT', credentials: 'include', headers, body: '{}' });
                  const allowed = await put('{{open.Url}}');
                  const refused = await put('{{closed.Url}}').catch(() => 'blocked');
                  await fetch('{{open.Url}}__admin/mappings', { method: 'POST', mode: 'no-cors', body: '{}' });
                  document.body.textContent = `result: ${(await allowed.json()).name} ${allowed.headers.get('X-Trace')} ${refused}`;
                </script>
                """,
                "text/html"
            );

        Assert.Contains("result: Ada 7 blocked", await RenderAsync(page.Url));
        Assert.Equal("a", Assert.Single(put.Calls).Headers["X-Tenant"]);
        Assert.Equal([HttpMethod.Options, HttpMethod.Put], api.Calls().Select(call => call.Request.Method));
        Assert.Single(api.Stubs());
    }

    private static async Task<string> RenderAsync(Uri page)
    {
        using var profile = new TemporaryFolder();
        string[] arguments =
        [
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--user-data-dir=" + profile.Root,
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            "--virtual-time-budget=30000",
            "--dump-dom",
            page.AbsoluteUri,
        ];
        return (await Command.RunAsync("chromium", profile.Root, arguments)).Succeeded();
    }
}
