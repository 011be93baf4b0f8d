using System.Collections.Concurrent;
using Crud.ShopModels;
using SpecMock;

namespace Crud;

/// <summary>The users of the shop, kept in memory. Every request and reply is still checked against the document.</summary>
internal static class FakeUsers
{
    private static Problem NoSuchUser => new() { Title = "No such user" };

    public static void AddTo(ShopMock api)
    {
        // begin-snippet: crud-store
        var users = new ConcurrentDictionary<int, User>();
        var lastId = 0;

        api.Users.Post()
            .Reply(request =>
            {
                var user = new User { Id = Interlocked.Increment(ref lastId), Name = request.Body.Name };
                users[user.Id] = user;
                return request.Reply201(user, location: $"/v1/users/{user.Id}");
            });
        api.Users.Get().Reply(_ => [.. users.Values.OrderBy(user => user.Id)]);
        api.Users.Get(Any.Value)
            .Reply(request => users.TryGetValue(request.Path.Id, out var user) ? request.Reply200(user) : request.Reply404(NoSuchUser));
        api.Users.Put(Any.Value)
            .Reply(request =>
                users.TryGetValue(request.Path.Id, out var user)
                    ? request.Reply200(users[user.Id] = user with { Name = request.Body.Name })
                    : request.Reply404(NoSuchUser)
            );
        api.Users.Delete(Any.Value)
            .Reply(request => users.TryRemove(request.Path.Id, out _) ? request.Reply204() : request.Reply404(NoSuchUser));
        // end-snippet
    }
}
