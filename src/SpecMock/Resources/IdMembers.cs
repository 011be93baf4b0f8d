namespace SpecMock;

/// <summary>Guesses which member of an item holds the value that its path parameter has.</summary>
internal static class IdMembers
{
    private static readonly string[] Holders = ["metadata", "meta", "sys"];
    private static readonly string[] Numbers = ["number", "index", "iid"];
    private static readonly string[] Ids = ["id", "uuid", "guid", "sid", "uid", "gid", "identifier"];
    private static readonly string[] Names = ["slug", "key", "code", "username", "login", "name"];

    /// <summary>Null if none is likely.</summary>
    public static MemberPath? Find(ValueShape item, string collection, ValueShape? parameter)
    {
        var root = MemberPath.Root(item);
        var inHolders = root.Members().Where(member => Holders.Contains(member.Shape.PlainName)).SelectMany(holder => holder.Members());
        var members = root.Members().Concat(inHolders).Where(member => CanBeId(member.Shape)).ToList();
        var byParameter = parameter is null ? null : NamedLike(parameter, members, collection);
        if (byParameter is not null)
        {
            return byParameter;
        }

        var id = First(members, Ids) ?? members.Find(member => Spelling.IsItemsOwn(collection, member.Shape.PlainName, "id"));
        if (parameter is null || Ids.Any(name => parameter.PlainName.EndsWith(name, StringComparison.Ordinal)))
        {
            return id;
        }

        // A parameter such as {org} or {branch} takes text, which a numeric id is not.
        var name = parameter.IsNumber ? null : First(members, Names);
        return id is null || id.Shape.IsNumber ? name ?? id : id;
    }

    /// <summary>The member that a user names, with dots between its steps.</summary>
    public static MemberPath? Named(ValueShape item, string name) =>
        MemberPath
            .Root(item)
            .Descendants(name.Split('.').Length)
            .FirstOrDefault(member => member.ToString() == name && CanBeId(member.Shape));

    private static bool CanBeId(ValueShape member) => member.Allows(JsonTypes.String | JsonTypes.Number) && !member.IsWriteOnly;

    private static MemberPath? NamedLike(ValueShape parameter, List<MemberPath> members, string collection)
    {
        var words = Spelling.Words(parameter.Name);
        return First(members, NamesMeantBy(words, collection))
            ?? members.Find(member => Spelling.IsItemsOwn(collection, member.Shape.PlainName, parameter.PlainName))
            ?? (Numbers.Contains(words.LastOrDefault()) ? First(members, Numbers) : null);
    }

    /// <summary>The parameter's name, and then its endings: {pool_name} is pool_name, or else name.</summary>
    private static IEnumerable<string> NamesMeantBy(string[] words, string collection)
    {
        // The words that name the item are no member's: {promotion_code} is no code, and {gpg_key_id} no key_id.
        var counts = Enumerable.Range(1, words.Length);
        var ofItem = counts.LastOrDefault(count => Spelling.NamesItemOf(collection, string.Concat(words.Take(count))));
        return counts
            .Where(skipped => skipped >= ofItem && skipped < words.Length)
            .Prepend(0)
            .Select(skipped => string.Concat(words.Skip(skipped)));
    }

    private static MemberPath? First(List<MemberPath> members, IEnumerable<string> names) =>
        names.Select(name => members.Find(member => member.Shape.PlainName == name)).FirstOrDefault(member => member is not null);
}
