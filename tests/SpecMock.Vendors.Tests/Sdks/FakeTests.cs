using System.Net;
using k8s;
using k8s.Autorest;
using k8s.Models;
using Stripe;
using Twilio.Clients;
using Twilio.Exceptions;
using Twilio.Rest.Api.V2010.Account;

namespace SpecMock.Vendors.Tests;

/// <summary>Each SDK creates 25 items, pages through exactly those, updates one and deletes one, with one line of set-up.</summary>
public sealed class FakeTests
{
    private const int PageSize = 10;

    private static readonly string[] Names = [.. Enumerable.Range(1, 25).Select(number => $"item-{number}")];

    [CorpusFact]
    public async Task Stripe_keeps_customers()
    {
        using var api = WithState("stripe.yaml");
        var transport = new SystemNetHttpClient(api.CreateClient(), maxNetworkRetries: 0);
        var customers = new StripeClient("made-up", httpClient: transport).V1.Customers;
        var ids = new List<string>();
        foreach (var name in Names)
        {
            ids.Add(
                (
                    await customers.CreateAsync(
                        new()
                        {
                            Name = name,
                            Address = new() { City = "Oslo" },
                            Metadata = new() { ["a"] = "1" },
                        }
                    )
                ).Id
            );
        }

        var listed = await customers.ListAutoPagingAsync(new() { Limit = PageSize }).Take(100).ToListAsync();
        Assert.Equal(ids.Zip(Names), listed.Select(customer => (customer.Id, customer.Name)));
        AssertThreePagesWereRead(api);

        await customers.UpdateAsync(
            ids[3],
            new()
            {
                Email = "ada@example.com",
                Metadata = new() { ["b"] = "2" },
            }
        );
        var updated = Assert.Single(await customers.ListAsync(new() { Email = "ada@example.com" }));
        Assert.Equal((ids[3], "Oslo", "1", "2"), (updated.Id, updated.Address.City, updated.Metadata["a"], updated.Metadata["b"]));

        Assert.True((await customers.DeleteAsync(ids[3])).Deleted);
        var missing = await Assert.ThrowsAsync<StripeException>(() => customers.GetAsync(ids[3]));
        Assert.Equal(HttpStatusCode.NotFound, missing.HttpStatusCode);
        Assert.Contains(ids[3], missing.StripeError.Message);
        api.Verify();
    }

    [CorpusFact]
    public async Task Twilio_keeps_queues()
    {
        using var api = WithState("twilio-api-v2010.json");
        var transport = new Twilio.Http.SystemNetHttpClient(api.CreateClient());
        var client = new TwilioRestClient("AC" + new string('0', 32), "made-up", httpClient: transport);
        var ids = new List<string>();
        foreach (var name in Names)
        {
            ids.Add((await QueueResource.CreateAsync(friendlyName: name, client: client)).Sid);
        }

        var listed = (await QueueResource.ReadAsync(pageSize: PageSize, client: client)).Take(100).ToList();
        Assert.Equal(ids.Zip(Names), listed.Select(queue => (queue.Sid, queue.FriendlyName)));
        AssertThreePagesWereRead(api);

        await QueueResource.UpdateAsync(ids[3], maxSize: 7, client: client);
        var updated = await QueueResource.FetchAsync(ids[3], client: client);
        Assert.Equal((Names[3], 7, client.AccountSid), (updated.FriendlyName, updated.MaxSize, updated.AccountSid));
        Assert.NotNull(updated.DateCreated);

        Assert.True(await QueueResource.DeleteAsync(ids[3], client: client));
        Assert.Equal(404, (await Assert.ThrowsAsync<ApiException>(() => QueueResource.FetchAsync(ids[3], client: client))).Status);
        api.Verify();
    }

    [CorpusFact]
    public async Task Kubernetes_keeps_deployments()
    {
        using var api = WithState("kubernetes-apps-v1.json");
        using var client = new Kubernetes(new KubernetesClientConfiguration { Host = "https://cluster.test" }, new ToMock(api));
        var apps = client.AppsV1;
        foreach (var name in Names)
        {
            var spec = new V1DeploymentSpec
            {
                Replicas = 1,
                Selector = new(),
                Template = new(),
            };
            await apps.CreateNamespacedDeploymentAsync(
                new()
                {
                    Metadata = new() { Name = name },
                    Spec = spec,
                },
                "shop"
            );
        }

        var listed = new List<V1Deployment>();
        string cursor = null;
        do
        {
            var page = await apps.ListNamespacedDeploymentAsync("shop", limit: PageSize, continueParameter: cursor);
            listed.AddRange(page.Items);
            cursor = page.Metadata.ContinueProperty;
        } while (cursor is not null && listed.Count < 100);

        Assert.Equal(Names, listed.Select(deployment => deployment.Name()));
        Assert.Distinct(listed.Select(deployment => deployment.Uid()));
        AssertThreePagesWereRead(api);
        Assert.Empty((await apps.ListNamespacedDeploymentAsync("other")).Items);

        var merge = new V1Patch("""{"metadata":{"labels":{"app":"web"}}}""", V1Patch.PatchType.StrategicMergePatch);
        var steps = new V1Patch("""[{"op":"replace","path":"/spec/replicas","value":2}]""", V1Patch.PatchType.JsonPatch);
        await apps.PatchNamespacedDeploymentAsync(merge, Names[3], "shop");
        await apps.PatchNamespacedDeploymentAsync(steps, Names[3], "shop");
        var updated = await apps.ReadNamespacedDeploymentAsync(Names[3], "shop");
        Assert.Equal((2, "web", "shop"), (updated.Spec.Replicas, updated.GetLabel("app"), updated.Namespace()));

        await apps.DeleteNamespacedDeploymentAsync(Names[3], "shop");
        var missing = await Assert.ThrowsAsync<HttpOperationException>(() => apps.ReadNamespacedDeploymentAsync(Names[3], "shop"));
        Assert.Equal(HttpStatusCode.NotFound, missing.Response.StatusCode);
        api.Verify();
    }

    private static HttpMock WithState(string document)
    {
        var api = VendorMock.OfCorpus(document);

        // Without its examples, so that only the fake can answer.
        api.ClearStubs();
        api.ReplyWithState();
        return api;
    }

    private static void AssertThreePagesWereRead(HttpMock api) =>
        Assert.Equal(3, api.Calls().Count(call => call.Request.Method == HttpMethod.Get));
}
