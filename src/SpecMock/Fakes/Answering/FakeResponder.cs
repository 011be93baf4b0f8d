namespace SpecMock;

/// <summary>Carries out requests on a fake's items.</summary>
internal sealed class FakeResponder(ResourceMap map, FakeStore store, TimeProvider clock)
{
    /// <summary>Picks out requests that the fake leaves to the examples.</summary>
    public Func<MockRequest, bool>? Declines { get; set; }

    /// <summary>What the request would do; null if it is not the fake's to answer.</summary>
    public FakeOperation? OperationOf(MockRequest request)
    {
        var operation = request.Target is null ? null : map.Find(request.Target);
        if (operation is null || Declines?.Invoke(request) == true)
        {
            return null;
        }

        return operation.Resource.IsOnlyListed && !store.Contents.HasEverHeld(operation.Resource) ? null : operation;
    }

    public MockReply Answer(MockRequest request, FakeOperation operation)
    {
        var parents = Enumerable.Range(0, operation.Resource.Path.Parameters.Count).Select(index => PathValue(request, index));
        var home = new ItemHome(operation.Resource, [.. parents]);
        try
        {
            return operation.Action switch
            {
                FakeAction.List or FakeAction.Read => Read(store.Contents, home, operation, request),
                FakeAction.Delete => Delete(home, operation, request),
                _ => Write(home, operation, request),
            };
        }
        catch (FakeRefusal refusal)
        {
            return RefusalReplies.For(refusal, operation, request);
        }
    }

    private static string PathValue(MockRequest request, int index) => ItemIds.Of(request.ReadParameter(index).Value);

    private static string IdInPath(MockRequest request, ItemHome home) => PathValue(request, home.Parents.Length);

    private static MockReply Read(FakeContents contents, ItemHome home, FakeOperation operation, MockRequest request)
    {
        contents.RequireParents(home);
        return operation.Action == FakeAction.List
            ? SuccessReplies.OfPage(ItemPage.Of(contents[home], operation.List, request), operation, request)
            : SuccessReplies.OfItem(contents.Require(home, IdInPath(request, home)), operation, request);
    }

    private static (FakeContents Contents, string Id) Create(FakeContents contents, ItemHome home, ItemWriter writer, string? givenId)
    {
        var (id, counter) = ItemStamps.ChooseId(contents, home, givenId);
        var item = WireJson.ToElement(writer.Create(id, counter));
        return (contents.With(home, id, item).WithCounter(home.Resource, counter), id);
    }

    private MockReply Delete(ItemHome home, FakeOperation operation, MockRequest request)
    {
        var removed = store.Change(contents =>
        {
            contents.RequireParents(home);
            var item = contents.Require(home, IdInPath(request, home));
            return (contents.Without(home, item), item);
        });
        return SuccessReplies.OfItem(removed, operation, request);
    }

    private MockReply Write(ItemHome home, FakeOperation operation, MockRequest request)
    {
        // The clock may be the user's, so it is read outside the lock.
        var writer = new ItemWriter(operation, request, home, clock.GetUtcNow());
        var id = operation.HasIdInPath ? IdInPath(request, home) : ItemStamps.IdIn(writer.Written, home.Resource);
        var (item, isNew) = store.Change(contents =>
        {
            contents.RequireParents(home);
            if (operation.Action == FakeAction.Create || (operation.CreatesIfMissing && contents[home].Find(id!) is null))
            {
                var (created, newId) = Create(contents, home, writer, id);
                return (created, (created.Require(home, newId), IsNew: true));
            }

            var old = contents.Require(home, id ?? "");
            var changed = contents.With(home, old.Id, WireJson.ToElement(writer.Change(old)));
            return (changed, (changed.Require(home, old.Id), IsNew: false));
        });
        return isNew ? SuccessReplies.OfCreation(item, home, operation, request) : SuccessReplies.OfItem(item, operation, request);
    }
}
