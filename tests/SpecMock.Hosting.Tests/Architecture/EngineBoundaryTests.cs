using System.Reflection;
using System.Text.RegularExpressions;

namespace SpecMock.Hosting.Tests;

/// <summary>Holds the order of the engine's folders, and the list of its internals that Hosting and the tool may use.</summary>
public class EngineBoundaryTests
{
    /// <summary>A folder uses only those before it. The dot is the project's own folder, which holds HttpMock and MockGroup.</summary>
    private static readonly string[] FolderOrder =
    [
        "Threading",
        "Settings",
        "Urls",
        "Documents",
        "Models",
        "Messages",
        "Masking",
        "Replies",
        "Network",
        "Requests",
        "Failures",
        "Matching",
        "Stubs",
        "Calls",
        "Checks",
        "Resources",
        "Fakes",
        "Explaining",
        "Verifying",
        "Engine",
        "Routes",
        "Client",
        "Varying",
        ".",
        "Generated",
        "Hosts",
    ];

    /// <summary>A type's name allows all its members. Otherwise each stands alone, and a property's setter apart from its getter.</summary>
    private static readonly string[] OpenToHosts =
    [
        // The one way to a mock's state
        "HostedEngine",
        "ISentToServer",
        // What never changes, and helpers that hold no state of a mock
        "Advice",
        "MockDocument",
        "MockSite",
        "Secrets.Covers",
        "Secrets.CoversField",
        "Secrets.CoversHeader",
        "Secrets.IsDeclared",
        "Secrets.Mask",
        "Secrets.MaskPath",
        "Secrets.MaskPreview",
        "Secrets.MaskQuery",
        "SecretNames.OnlyDescribes",
        "SecretFinder",
        "SecretSpan",
        "SecretKind",
        "Escapes",
        "ContentCodings",
        "HeaderText",
        "ReplyFraming",
        "Printable.Line",
        "PathDistance.Between",
        "ExampleAnswers",
        "ExampleReplies",
        // Describing a stub
        "RouteSpec",
        "CallSite",
        "Condition",
        "Stub.AddWait",
        // Reading a stub, a miss and a call, for the admin API
        "Stub.get_Id",
        "Stub.get_Priority",
        "Stub.get_Spec",
        "Stub.get_LastStep",
        "ReplyStep.get_Moves",
        "StubComparison.get_Stub",
        "StubComparison.get_Distance",
        "StubComparison.get_Reasons",
        "UnmatchedRequestException.get_OtherMethods",
        "MockCall..ctor",
        // Reading a request
        "MockRequest.get_Leniency",
        "MockRequest.get_SentFields",
        "MockRequest.get_Target",
        "MockRequest.get_Twins",
        "MockRequest.Header",
        "MockRequest.MaskPath",
        "MockRequestMessageExtensions.IsBypassing",
        "MockBody..ctor",
        "FilePart.get_Part",
        // Making a reply, and putting one on the wire
        "MockReply..ctor",
        "MockReply.Unchecked",
        "MockReply.WithChunks",
        "MockReply.WithContent",
        "MockReply.WithRawHeaders",
        "MockReply.get_Chunks",
        "MockReply.get_Content",
        "MockReply.get_ContentType",
        "MockReply.get_Error",
        "MockReply.get_Fault",
        "MockReply.get_HasNoMessage",
        "MockReply.get_HeaderFields",
        "MockReply.get_Source",
        "MockCorsPolicy.Apply",
    ];

    private static readonly Assembly Engine = typeof(HttpMock).Assembly;

    [Fact]
    public void A_folder_uses_only_the_folders_before_it()
    {
        var folders = FoldersOfTypes();
        Assert.Equal(FolderOrder.Order(), folders.Values.Distinct().Order());

        var breaches =
            from use in CompiledUses.Between(Engine, Engine)
            let used = CompiledUses.Outermost(use.Used)
            where IsDeclaredInSource(use.User) && IsDeclaredInSource(used)
            where Array.IndexOf(FolderOrder, folders[used.Name]) > Array.IndexOf(FolderOrder, folders[use.User.Name])
            select $"{folders[use.User.Name]}/{use.User.Name} uses {folders[used.Name]}/{used.Name}";
        AssertNone(breaches);
    }

    [Fact]
    public void No_part_of_the_engine_holds_the_whole()
    {
        var folders = FoldersOfTypes();
        var holders =
            from use in CompiledUses.Between(Engine, Engine)
            where use.Used.Name == "MockEngine" && use.User.Name != "MockEngine" && folders[use.User.Name] == "Engine"
            select use.User.Name;
        AssertNone(holders);
    }

    [Fact]
    public void Hosting_and_the_tool_use_exactly_the_listed_internals()
    {
        Assembly[] hosts = [typeof(MockServer).Assembly, Assembly.Load("SpecMock.Cli")];
        var used = hosts.SelectMany(host => CompiledUses.Between(host, Engine)).Where(use => !IsPublic(use.Used)).ToList();

        var unlisted = used.Where(use => !OpenToHosts.Any(entry => Allows(entry, use.Used)));
        AssertNone(unlisted.Select(use => $"{NameOf(use.Used)} is used by {use.User.Name}"));

        var unused = OpenToHosts.Where(entry => !used.Exists(use => Allows(entry, use.Used)));
        AssertNone(unused.Select(entry => $"{entry} is listed, but no host uses it"));
    }

    private static void AssertNone(IEnumerable<string> breaches)
    {
        var lines = breaches.Distinct().Order().ToList();
        Assert.True(lines.Count == 0, string.Join('\n', lines));
    }

    private static bool Allows(string entry, MemberInfo member)
    {
        // A type that has a listed member may be named, without opening its other members.
        if (member is Type type)
        {
            return entry.Split('.')[0] == type.Name;
        }

        return entry == NameOf(member) || entry == member.DeclaringType!.Name;
    }

    private static string NameOf(MemberInfo member) => member is Type ? member.Name : $"{member.DeclaringType!.Name}.{member.Name}";

    private static bool IsPublic(MemberInfo member) =>
        member switch
        {
            Type type => type.IsVisible,
            MethodBase method => method.IsPublic && IsPublic(Definition(method.DeclaringType!)),
            FieldInfo field => field.IsPublic && IsPublic(Definition(field.DeclaringType!)),
            _ => false,
        };

    private static Type Definition(Type type) => type.IsGenericType ? type.GetGenericTypeDefinition() : type;

    private static bool IsDeclaredInSource(Type type) => type.Namespace?.StartsWith("SpecMock", StringComparison.Ordinal) == true;

    /// <summary>The top folder of each type that is not nested, by its name in metadata.</summary>
    private static Dictionary<string, string> FoldersOfTypes()
    {
        const string Declaration =
            @"^(?:public|internal) (?:[a-z]+ )*(?:class|struct|record|enum|interface|delegate \S+) "
            + @"(?<name>[A-Z]\w*)(?:<(?<parameters>[^>]+)>)?";
        var root = Repository.PathOf("src/SpecMock");
        var folders = new Dictionary<string, string>();
        foreach (var file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories))
        {
            var folder = Path.GetRelativePath(root, Path.GetDirectoryName(file)!).Split(Path.DirectorySeparatorChar)[0];
            if (folder is "bin" or "obj")
            {
                continue;
            }

            foreach (Match match in Regex.Matches(File.ReadAllText(file), Declaration, RegexOptions.Multiline))
            {
                var parameters = match.Groups["parameters"];
                var name = match.Groups["name"].Value + (parameters.Success ? $"`{parameters.Value.Split(',').Length}" : "");
                Assert.True(folders.TryAdd(name, folder) || folders[name] == folder, $"{name} is declared in two folders.");
            }
        }

        return folders;
    }
}
