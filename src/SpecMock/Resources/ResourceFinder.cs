namespace SpecMock;

/// <summary>Infers resources from a contract's paths, methods and schemas.</summary>
/// <param name="contract">The document.</param>
/// <param name="chooseId">Gives the id's member where the user has named one.</param>
internal sealed class ResourceFinder(Contract contract, Func<CollectionPath, ValueShape, MemberPath?> chooseId)
{
    // A query in a path marks an action, as in /files?action=copy.
    private readonly ILookup<string, Operation> byPath = contract
        .Operations.Where(operation => PathTemplate.Query(operation.Path).Count == 0)
        .ToLookup(operation => CollectionPath.Of(operation.Path).Key);

    private readonly List<FakeResource> found = [];
    private readonly HashSet<Operation> taken = [];

    public List<FakeResource> FindAll()
    {
        var paths = byPath.Select(operations => CollectionPath.Of(operations.First().Path)).ToList();

        // The shortest first, so that /repos/{owner} is the collection of /repos/{owner}/{repo} only if it is no item itself.
        foreach (var path in paths.Where(path => path.EndsInParameter).OrderBy(path => path.Key.Length))
        {
            var collection = CollectionOf(path);
            if (!IsTaken(collection))
            {
                AddResource(collection, [.. byPath[path.Key]]);
            }
        }

        foreach (var path in paths.Where(path => !path.EndsInParameter && !IsTaken(path)))
        {
            if (!TryAddSearch(path))
            {
                AddResource(path, onItem: []);
            }
        }

        return [.. found.OrderBy(resource => resource.Path.Key, StringComparer.Ordinal)];
    }

    private static bool IsCreate(Operation operation) => operation.Method == "POST" && !ItemBodies.OfRequest(operation).IsList;

    private static bool CanShowItems(Operation operation) =>
        ItemBodies.OfReply(operation) is not null || ItemBodies.IsUndescribed(operation);

    private static FakeAction? ActionOnItem(Operation operation) =>
        operation.Method switch
        {
            "GET" when ItemBodies.OfReply(operation)?.IsList != true && CanShowItems(operation) => FakeAction.Read,
            "PUT" => FakeAction.Replace,
            "PATCH" or "POST" => FakeAction.Update,
            "DELETE" => FakeAction.Delete,
            _ => null,
        };

    private static bool CreatesIfMissing(Operation operation, bool hasCreate, List<Operation> onItem)
    {
        if (FakeOperation.DeclaresCreation(operation))
        {
            return operation.Method == "PUT" || (operation.Method == "POST" && !hasCreate);
        }

        // What can be deleted must come from somewhere, and a PUT that declares no 404 misses nothing.
        var isOnlyWayIn = !hasCreate && !onItem.Exists(FakeOperation.DeclaresCreation) && onItem.Exists(other => other.Method == "DELETE");
        return operation.Method == "PUT" && isOnlyWayIn && operation.Details.FindResponse(404)?.IsExact != true;
    }

    /// <summary>The shape of an item: as it is read, or else as it is listed, returned or written.</summary>
    private static ValueShape? FindItem(string name, ValueShape? idParameter, List<Operation> onCollection, List<Operation> onItem)
    {
        var reads = onItem.Where(operation => operation.Method == "GET").Select(ItemBodies.OfReply);
        var writes = onCollection.Where(IsCreate).Concat(onItem.Where(operation => operation.Method is "PUT" or "PATCH")).ToList();
        var hint = Unwrap(writes.Select(ItemBodies.OfReply)).FirstOrDefault();
        var lists = onCollection.Where(operation => operation.Method == "GET").Select(ItemBodies.OfReply).OfType<ValueShape>();
        var listed = lists.Select(body => ItemWrappers.ListIn(body, name, hint)?.Shape.Element).OfType<ValueShape>();
        return Unwrap(reads).FirstOrDefault()
            ?? listed.FirstOrDefault()
            ?? hint
            ?? Unwrap(writes.Select(ItemBodies.OfRequest)).FirstOrDefault();

        IEnumerable<ValueShape> Unwrap(IEnumerable<ValueShape?> bodies) =>
            bodies.Where(body => body?.Members.Count > 0).Select(body => ItemWrappers.InReply(body!, name, idParameter).Shape);
    }

    private static FakeAction? ActionOnCollection(Operation operation, FakeResource resource)
    {
        var hasItemPath = resource.IdParameter is not null;
        if (operation.Method == "GET")
        {
            var body = ItemBodies.OfReply(operation);
            var mayBeList = hasItemPath && ItemBodies.IsUndescribed(operation);
            var isList = body is not null && ItemWrappers.ListIn(body, resource.Path.Name, resource.Item) is not null;
            return isList || mayBeList ? FakeAction.List : null;
        }

        // Some services take the id of the item to replace from the body.
        var namesItemInBody = operation.Method == "PUT" && hasItemPath && resource.Id is not null;
        if (namesItemInBody && ItemBodies.OfRequest(operation).IsSameAs(resource.Item))
        {
            return FakeAction.Replace;
        }

        return IsCreate(operation) && (hasItemPath || WritesItem(operation, resource)) ? FakeAction.Create : null;
    }

    /// <summary>False for a POST that only runs a query, or that shares nothing with the items.</summary>
    private static bool WritesItem(Operation operation, FakeResource resource)
    {
        var reply = ItemBodies.OfReply(operation);
        var isQuery =
            reply is not null && !reply.IsSameAs(resource.Item) && ItemWrappers.ListIn(reply, resource.Path.Name, item: null) is not null;
        var written = ItemWrappers.InRequest(ItemBodies.OfRequest(operation), resource).Shape;
        return !isQuery && written.Members.Any(member => resource.Item.Member(member.Name) is not null);
    }

    /// <summary>Tells a resource from a lookup such as /weather/{city}, or an action such as POST /login.</summary>
    private static bool IsWorthKeeping(FakeResource resource)
    {
        var actions = resource.Operations.Select(operation => operation.Action).ToHashSet();
        if (resource.IdParameter is null)
        {
            return actions.Contains(FakeAction.List);
        }

        var isShown = actions.Contains(FakeAction.Read) || actions.Contains(FakeAction.List);
        return resource.CanBeCreated ? isShown || resource.Id is not null : isShown && resource.Id is not null;
    }

    private bool IsTaken(CollectionPath path) => byPath[path.Key].Any(taken.Contains);

    /// <summary>The path above an item's, or its plural where only that exists, as with /silence/{id} and /silences.</summary>
    private CollectionPath CollectionOf(CollectionPath itemPath)
    {
        var above = itemPath.Above;
        var plural = byPath.FirstOrDefault(operations => Spelling.IsPluralOf(operations.Key, above.Key));
        var usesPlural = !byPath.Contains(above.Key) && plural is not null && !byPath.Contains(plural.Key + "/{}");
        var declared = usesPlural ? plural!.First() : byPath[above.Key].FirstOrDefault();
        return declared is null ? above : CollectionPath.Of(declared.Path);
    }

    private void AddResource(CollectionPath path, List<Operation> onItem)
    {
        var onCollection = byPath[path.Key].ToList();
        var naming = onItem.MinBy(operation => operation.Method != "GET");
        var idParameter = naming is null ? null : ValueShape.Of(naming.Details.Parameters[path.Parameters.Count]);
        if (FindItem(path.Name, idParameter, onCollection, onItem) is not { } item)
        {
            return;
        }

        var id = chooseId(path, item) ?? IdMembers.Find(item, path.Name, idParameter);
        var resource = new FakeResource(path, item) { Id = id, IdParameter = idParameter };
        AddOperations(resource, onCollection, onItem);
        if (IsWorthKeeping(resource))
        {
            found.Add(resource);
            taken.UnionWith(resource.Operations.Select(operation => operation.Operation));
        }
    }

    private static void AddOperations(FakeResource resource, List<Operation> onCollection, List<Operation> onItem)
    {
        foreach (var operation in onCollection)
        {
            if (ActionOnCollection(operation, resource) is { } action)
            {
                resource.Operations.Add(new FakeOperation(resource, operation, action));
            }
        }

        var hasCreate = resource.CanBeCreated;
        foreach (var operation in onItem)
        {
            if (ActionOnItem(operation) is { } action)
            {
                var creates = CreatesIfMissing(operation, hasCreate, onItem);
                resource.Operations.Add(new FakeOperation(resource, operation, action) { HasIdInPath = true, CreatesIfMissing = creates });
            }
        }
    }

    /// <summary>A path such as /pets/findByStatus lists the items of /pets, if its parameters only filter and page them.</summary>
    private bool TryAddSearch(CollectionPath path)
    {
        var above = path.Above.Key;
        var resource = found.Find(resource => resource.Path.Key == above && resource.IdParameter is not null);
        var operation = byPath[path.Key].FirstOrDefault(operation => operation.Method == "GET");
        if (resource is null || operation is null || ItemBodies.OfReply(operation) is not { } body)
        {
            return false;
        }

        if (ItemWrappers.ListIn(body, path.Name, resource.Item)?.Shape.Element.IsSameAs(resource.Item) != true)
        {
            return false;
        }

        var search = new FakeOperation(resource, operation, FakeAction.List);
        if (search.List.Filters.Count == 0 || search.List.HasOtherQuery)
        {
            return false;
        }

        resource.Operations.Add(search);
        taken.Add(operation);
        return true;
    }
}
