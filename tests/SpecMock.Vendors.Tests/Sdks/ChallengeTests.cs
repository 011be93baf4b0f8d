using System.Net;

namespace SpecMock.Vendors.Tests;

public sealed class ChallengeTests
{
    [CorpusFact]
    public async Task A_client_is_challenged_until_it_sends_a_token()
    {
        using var api = VendorMock.OfCorpus("kubernetes-apps-v1.json");

        // begin-snippet: sdk-challenge
        var challenge = MockReply.Fail(401).WithHeader("WWW-Authenticate", "Bearer realm=\"https://login.test/token\"");
        api.Require(request => request.Headers["Authorization"] is not null, otherwise: challenge);
        // end-snippet

        using var http = api.CreateClient();
        using var first = await http.GetAsync("apis/apps/v1/deployments");
        http.DefaultRequestHeaders.Authorization = new("Bearer", "made-up");
        using var second = await http.GetAsync("apis/apps/v1/deployments");

        Assert.Equal(HttpStatusCode.Unauthorized, first.StatusCode);
        Assert.Equal("Bearer realm=\"https://login.test/token\"", first.Headers.WwwAuthenticate.ToString());
        Assert.Equal(HttpStatusCode.OK, second.StatusCode);
        api.Verify();
    }
}
