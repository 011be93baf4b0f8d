using System.Reflection;

namespace SpecMock;

/// <summary>The memory of a mock: the items that its requests create, read, list, change and delete.</summary>
public sealed class MockFake
{
    private readonly MockDocument document;
    private readonly ResourceMap map;
    private readonly ItemArranger arranger;

    internal MockFake(MockDocument document, MockFakeOptions options, MockOptions ofMock, WaiverTable waivers, object mockLock)
    {
        this.document = document;
        map = ResourceMap.Of(document.Contract, options.IdMembers, options.Exclude);
        arranger = new ItemArranger(ofMock, waivers);
        Store = new FakeStore(mockLock, options.MaxItems);
        Responder = new FakeResponder(map, Store, ofMock.TimeProvider);
    }

    internal FakeStore Store { get; }

    internal FakeResponder Responder { get; }

    /// <summary>The items of the resource that has this generated model, under whatever parent.</summary>
    /// <exception cref="InvalidOperationException">No resource has the model, or several do.</exception>
    public MockItems<T> Items<T>()
        where T : class
    {
        var resource = ResourceOf(typeof(T));
        return new MockItems<T>(Store, arranger, resource, new string?[resource.Path.Parameters.Count]);
    }

    /// <summary>The items of one collection, as a generated model, a type of your own or a <see cref="JsonObject"/>.</summary>
    /// <param name="path">Such as <c>/admins</c> or <c>/users/1/posts</c>. A parameter left in braces stands for any parent.</param>
    /// <exception cref="ArgumentException">There is no such collection.</exception>
    public MockItems<T> Items<T>(string path)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(path);
        var (resource, parents) = map.Resolve(path);
        return new MockItems<T>(Store, arranger, resource, parents);
    }

    /// <summary>Adds all the items of a text such as <c>{"/users": [{"name": "Ada"}]}</c>, or none of them.</summary>
    /// <exception cref="ArgumentException">The text has another form, or an item cannot be added.</exception>
    public void AddJson([StringSyntax(StringSyntaxAttribute.Json)] string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        try
        {
            Store.Change(contents => (ItemFile.AddAll(contents, json, map, arranger), true));
        }
        catch (FakeRefusal refusal)
        {
            throw new ArgumentException(refusal.Message);
        }
    }

    /// <summary>Makes the present items the starting ones, which a reset of the mock goes back to. Until then there are none.</summary>
    public void SaveAsStart() => Store.SaveAsStart();

    /// <summary>What was inferred: each resource with its id, its parent, its operations and how many items it has.</summary>
    public override string ToString()
    {
        var contents = Store.Contents;
        return ResourceReport.Of(map, resource => contents.HomesOf(resource).Sum(home => contents[home].InOrder.Count));
    }

    private FakeResource ResourceOf(Type type)
    {
        var model = type.GetCustomAttribute<ModelAttribute>();
        if (model is null || MockDocument.Of(model.Mock) != document)
        {
            throw new InvalidOperationException(
                $"{type.Name} is no model of this mock, so name the collection: Items<{type.Name}>(\"/path\")."
            );
        }

        var shape = ValueShape.Of(document.Schemas[model.Schema]);
        var best = map
            .Resources.Where(resource => resource.Item.IsSameAs(shape) || resource.Item.Includes(shape))
            .GroupBy(resource => (resource.IsOnlyListed, IsBranch: !resource.Item.IsSameAs(shape)))
            .MinBy(group => group.Key)
            ?.ToList();
        return best switch
        {
            null => throw new InvalidOperationException(
                $"No resource has items of the model {type.Name}. The fake's ToString() lists them all."
            ),
            [var only] => only,
            _ => throw new InvalidOperationException(
                $"Several resources have the model {type.Name}: {string.Join(", ", best.Select(resource => resource.Path))}. "
                    + $"Name one, as in Items<{type.Name}>(\"{best[0].Path}\")."
            ),
        };
    }
}
