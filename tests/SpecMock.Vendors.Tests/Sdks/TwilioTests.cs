using Twilio.Clients;
using Twilio.Http;
using Twilio.Rest.Api.V2010;
using Twilio.Rest.Api.V2010.Account;
using Twilio.Rest.Api.V2010.Account.AvailablePhoneNumberCountry;
using Twilio.Types;

namespace SpecMock.Vendors.Tests;

public sealed class TwilioTests : IDisposable
{
    private static readonly PhoneNumber Phone = new("+12025550123");
    private static readonly Uri Url = new("https://example.com/hello");

    private static readonly Dictionary<string, Func<TwilioRestClient, Task<object>>> Calls = new()
    {
        ["send a message"] = async client => (await MessageResource.CreateAsync(to: Phone, from: Phone, body: "Hello", client: client)).Sid,
        ["send a picture"] = async client =>
            (await MessageResource.CreateAsync(to: Phone, from: Phone, mediaUrl: [Url], client: client)).Sid,
        ["fetch a message"] = async client => (await MessageResource.FetchAsync(Sid("SM"), client: client)).Body,
        ["redact a message"] = async client => (await MessageResource.UpdateAsync(Sid("SM"), body: string.Empty, client: client)).Sid,
        ["delete a message"] = async client => await MessageResource.DeleteAsync(Sid("SM"), client: client),
        ["page through messages"] = async client => (await MessageResource.ReadAsync(client: client)).Take(100).ToList(),
        ["page through messages since a date"] = async client =>
            (await MessageResource.ReadAsync(dateSentAfter: new DateTime(2024, 1, 15, 0, 0, 0, DateTimeKind.Utc), client: client))
                .Take(100)
                .ToList(),
        ["call"] = async client => (await CallResource.CreateAsync(to: Phone, from: Phone, url: Url, client: client)).Sid,
        ["fetch a call"] = async client => (await CallResource.FetchAsync(Sid("CA"), client: client)).Status,
        ["hang up"] = async client =>
            (await CallResource.UpdateAsync(Sid("CA"), status: CallResource.UpdateStatusEnum.Completed, client: client)).Sid,
        ["page through calls"] = async client => (await CallResource.ReadAsync(client: client)).Take(100).ToList(),
        ["fetch the account"] = async client => (await AccountResource.FetchAsync(client: client)).FriendlyName,
        ["fetch the balance"] = async client => (await BalanceResource.FetchAsync(client: client)).Currency,
        ["search for numbers"] = async client => (await LocalResource.ReadAsync("US", areaCode: 202, client: client)).Take(100).ToList(),
        ["buy a number"] = async client => (await IncomingPhoneNumberResource.CreateAsync(phoneNumber: Phone, client: client)).Sid,
        ["page through numbers"] = async client => (await IncomingPhoneNumberResource.ReadAsync(client: client)).Take(100).ToList(),
        ["page through recordings"] = async client => (await RecordingResource.ReadAsync(client: client)).Take(100).ToList(),
        ["page through conferences"] = async client => (await ConferenceResource.ReadAsync(client: client)).Take(100).ToList(),
        ["create a queue"] = async client => (await QueueResource.CreateAsync(friendlyName: "support", client: client)).Sid,
        ["create a token"] = async client => (await TokenResource.CreateAsync(client: client)).IceServers,
    };

    private readonly HttpMock api = VendorMock.OfCorpus("twilio-api-v2010.json");

    public static TheoryData<string> CallNames => [.. Calls.Keys];

    public void Dispose() => api.Dispose();

    [CorpusTheory]
    [MemberData(nameof(CallNames))]
    public Task An_ordinary_call_works(string call) => api.AssertWorks(Calls[call](Connect()));

    private static string Sid(string kind) => kind + new string('0', 32);

    private TwilioRestClient Connect()
    {
        var accountSid = Sid("AC");

        // begin-snippet: sdk-twilio
        var client = new TwilioRestClient(accountSid, "made-up", httpClient: new SystemNetHttpClient(api.CreateClient()));
        // end-snippet
        return client;
    }
}
