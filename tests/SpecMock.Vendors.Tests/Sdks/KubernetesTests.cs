using System.Threading.Channels;
using k8s;
using k8s.Models;

namespace SpecMock.Vendors.Tests;

public sealed class KubernetesTests : IDisposable
{
    private static readonly Dictionary<string, Func<Kubernetes, Task<object>>> Calls = new()
    {
        ["list deployments"] = async client => (await client.AppsV1.ListNamespacedDeploymentAsync("shop")).Items,
        ["list by label"] = async client =>
            (await client.AppsV1.ListNamespacedDeploymentAsync("shop", labelSelector: "app=web", limit: 5)).Items,
        ["list in all namespaces"] = async client => (await client.AppsV1.ListDeploymentForAllNamespacesAsync()).Items,
        ["read a deployment"] = async client => (await client.AppsV1.ReadNamespacedDeploymentAsync("web", "shop")).Spec,
        ["read its status"] = async client => (await client.AppsV1.ReadNamespacedDeploymentStatusAsync("web", "shop")).Status,
        ["create"] = async client => (await client.AppsV1.CreateNamespacedDeploymentAsync(Deployment, "shop")).Metadata,
        ["replace"] = async client => (await client.AppsV1.ReplaceNamespacedDeploymentAsync(Deployment, "web", "shop")).Metadata,
        ["merge patch"] = async client => (await client.AppsV1.PatchNamespacedDeploymentAsync(MergePatch, "web", "shop")).Metadata,
        ["JSON patch"] = async client => (await client.AppsV1.PatchNamespacedDeploymentAsync(JsonPatch, "web", "shop")).Metadata,
        ["delete"] = async client => await client.AppsV1.DeleteNamespacedDeploymentAsync("web", "shop"),
        ["delete with options"] = async client =>
            await client.AppsV1.DeleteNamespacedDeploymentAsync("web", "shop", new V1DeleteOptions { GracePeriodSeconds = 0 }),
        ["read the scale"] = async client => (await client.AppsV1.ReadNamespacedDeploymentScaleAsync("web", "shop")).Spec.Replicas,
        ["scale"] = async client => (await client.AppsV1.PatchNamespacedDeploymentScaleAsync(MergePatch, "web", "shop")).Spec,
        ["list stateful sets"] = async client => (await client.AppsV1.ListNamespacedStatefulSetAsync("shop")).Items,
        ["read a stateful set"] = async client => (await client.AppsV1.ReadNamespacedStatefulSetAsync("db", "shop")).Spec,
        ["read a daemon set"] = async client => (await client.AppsV1.ReadNamespacedDaemonSetAsync("logs", "shop")).Spec,
        ["list replica sets"] = async client => (await client.AppsV1.ListNamespacedReplicaSetAsync("shop")).Items,
        ["read a replica set"] = async client => (await client.AppsV1.ReadNamespacedReplicaSetAsync("web-1", "shop")).Spec,
        ["list revisions"] = async client => (await client.AppsV1.ListNamespacedControllerRevisionAsync("shop")).Items,
        ["list resources"] = async client => (await client.AppsV1.GetAPIResourcesAsync()).Resources,
    };

    private readonly HttpMock api = VendorMock.OfCorpus("kubernetes-apps-v1.json");

    public static TheoryData<string> CallNames => [.. Calls.Keys];

    public void Dispose() => api.Dispose();

    [CorpusTheory]
    [MemberData(nameof(CallNames))]
    public Task An_ordinary_call_works(string call) => api.AssertWorks(Calls[call](Connect()));

    [CorpusFact]
    public async Task A_list_has_no_more_pages_and_a_deployment_is_not_being_deleted()
    {
        using var client = Connect();

        Assert.Null((await client.AppsV1.ListNamespacedDeploymentAsync("shop")).Metadata.ContinueProperty);
        Assert.Null((await client.AppsV1.ReadNamespacedDeploymentAsync("web", "shop")).Metadata.DeletionTimestamp);
    }

    [CorpusFact]
    public async Task A_watch_gets_each_event_when_it_is_written()
    {
        using var client = Connect();

        // begin-snippet: sdk-watch
        var events = Channel.CreateUnbounded<object>();
        api.OnGet("/apis/apps/v1/namespaces/shop/deployments?watch=true")
            .OffSpec()
            .Reply(MockReply.JsonLines(events.Reader.ReadAllAsync()).WithHeader("Content-Type", "application/json"));

        await using var watch = client.AppsV1.WatchListNamespacedDeploymentAsync("shop").GetAsyncEnumerator();
        events.Writer.TryWrite(new { type = "DELETED", @object = new { metadata = new { name = "web" } } });

        Assert.True(await watch.MoveNextAsync());
        var (change, deployment) = watch.Current;
        Assert.Equal(WatchEventType.Deleted, change);
        Assert.Equal("web", deployment.Name());
        // end-snippet

        events.Writer.Complete();
        Assert.False(await watch.MoveNextAsync());
        api.Verify();
    }

    private static V1Patch MergePatch => new("""{"spec":{"replicas":2}}""", V1Patch.PatchType.MergePatch);

    private static V1Patch JsonPatch => new("""[{"op":"replace","path":"/spec/replicas","value":2}]""", V1Patch.PatchType.JsonPatch);

    private static V1Deployment Deployment =>
        KubernetesYaml.Deserialize<V1Deployment>(
            """
            metadata: {name: web}
            spec:
              selector: {matchLabels: {app: web}}
              template:
                spec:
                  containers: [{name: web, image: web, resources: {limits: {cpu: 500m}}}]
            """
        );

    private Kubernetes Connect()
    {
        // begin-snippet: sdk-kubernetes
        var client = new Kubernetes(new KubernetesClientConfiguration { Host = "https://cluster.test" }, new ToMock(api));
        // end-snippet
        return client;
    }
}
