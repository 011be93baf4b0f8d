using WireMock.Matchers;
using WireMock.RequestBuilders;
using WireMock.ResponseBuilders;
using WireMock.Server;

namespace SpecMock.Interop.Tests;

/// <summary>A request, whose URL lies below the path of its case.</summary>
internal sealed record Sent(string Url = "", string Body = null, string Header = null, string Method = "POST");

/// <summary>Mappings for WireMock.Net to save, each under a path of its own, with requests that some match and some do not.</summary>
internal sealed class SavedMappings
{
    private const string Json = """{"name":"Ada <a>","n":7,"on":true,"o":{"a":1},"l":[{"id":1},{"id":2}]}""";
    private const MatchBehaviour Accept = MatchBehaviour.AcceptOnMatch;
    private const MatchBehaviour Reject = MatchBehaviour.RejectOnMatch;

    private readonly WireMockServer server;

    public SavedMappings(WireMockServer server)
    {
        this.server = server;
        AddTargets();
        AddFields();
        AddTextBodies();
        AddJsonBodies();
        AddRanks();
        AddReplies();
        AddTemplates();
    }

    /// <summary>The requests for the path <c>/n</c> are at index n.</summary>
    public List<Sent[]> Requests { get; } = [];

    private string Path => $"/{Requests.Count}";

    private IRequestBuilder Here => Request.Create().WithPath(Path);

    private static Sent[] Urls(params string[] urls) => [.. urls.Select(url => new Sent(url))];

    private static Sent[] Headers(params string[] headers) => [new(), .. headers.Select(header => new Sent(Header: header))];

    private static IResponseBuilder Saying(string text) => Response.Create().WithBody(text);

    private void Add(IRequestBuilder request, params Sent[] requests)
    {
        server.Given(request).RespondWith(Saying("matched"));
        Requests.Add(requests);
    }

    // Single quotes stand for double ones.
    private void AddBody(IMatcher matcher, params string[] bodies) =>
        Add(Here.WithBody(matcher), [.. bodies.Select(body => new Sent(Body: body.Replace('\'', '"')))]);

    private void AddReply(IResponseBuilder response)
    {
        server.Given(Request.Create().WithPath(Path + "/*")).RespondWith(response);
        Requests.Add([new("/a%20b?q=5&n=1&n=2", Json, "X-Id: abc"), new()]);
    }

    private void AddTargets()
    {
        Add(Here, Urls("", "/", "?a=1", "x"));
        Add(Request.Create().WithPath(Path + "/a?c/*"), Urls("/abc/", "/abc/d/e", "/ac/d", "/ABC/d"));
        Add(Request.Create().WithPath(Path + "/a b", Path + "/c"), Urls("/a%20b", "/a+b", "/c", "/d"));
        Add(Request.Create().WithPath(new WildcardMatcher(Path + "/a*", ignoreCase: true)), Urls("/AB", "/b"));
        Add(Request.Create().WithPath(new ExactMatcher(Path + "/a*")), Urls("/a*", "/ab", "/A*"));
        Add(Request.Create().WithPath(new RegexMatcher(Path + @"/\d+/\guidd")), Urls($"/1/{Guid.Empty}/x", "/1/x"));
        Add(
            Request.Create().WithPath(MatchOperator.And, new WildcardMatcher(Path + "/*"), new RegexMatcher(Reject, "x$")),
            Urls("/a", "/ax")
        );
        Add(Request.Create().WithUrl($"http://shop.test:81{Path}?a=*"), Urls("?a=1", "?b=1", ""));
        Add(Here.UsingPut(), new(Method: "PUT"), new());
        Add(Here.UsingMethod("get", "delete"), new(Method: "GET"), new(Method: "DELETE"), new());
        Add(Here.UsingGet(Reject), new(Method: "GET"), new());
    }

    private void AddFields()
    {
        Add(Here.WithHeader("X-A", "a*"), Headers("X-A: ab", "X-A: AB", "x-a: ab", "X-A: b"));
        Add(Here.WithHeader("X-A", "a*", ignoreCase: false), Headers("X-A: ab", "X-A: AB"));
        Add(Here.WithHeader("X-A", "a*", Reject), Headers("X-A: ab", "X-A: b"));
        Add(Here.WithHeader("X-A", new ExactMatcher("a", "b")), Headers("X-A: a", "X-A: b", "X-A: a, b"));
        Add(Here.WithHeader("X-A", new RegexMatcher("[0-9]{2}")), Headers("X-A: a12", "X-A: 1"));
        Add(Here.WithHeader("X-A", new NotNullOrEmptyMatcher()), Headers("X-A: a"));
        Add(
            Here.WithHeader("Content-Type", new ContentTypeMatcher("application/json")),
            new(Body: "{}"),
            new(Body: "a", Header: "Content-Type: text/plain")
        );
        Add(Here.WithCookie("s", "a*"), Headers("Cookie: t=1; s=ab", "Cookie: S=AB", "Cookie: s=b"));
        Add(Here.WithCookie("s", new ExactMatcher("a b")), Headers("Cookie: s=a%20b", "Cookie: s=a"));
        Add(Here.WithCookie("s", "a", true, Reject), Headers("Cookie: s=a", "Cookie: s=b"));
        Add(Here.WithParam("q", "a b"), Urls("?q=a+b", "?q=a%20b&r=1", "?q=A+B", "?Q=a+b", "?q=a+b&q=c", "?q", ""));
        Add(Here.WithParam("q", true, "a"), Urls("?Q=A", "?q=b"));
        Add(Here.WithParam("q", "1", "2"), Urls("?q=1&q=2", "?q=2,1", "?q=1;q=2", "?q=1%2C2", "?q=1", "?q=1,2,3"));
        Add(Here.WithParam("q", new WildcardMatcher("*")), Urls("?q=", "?q=a", "?r=a"));
        Add(Here.WithParam("q", new RegexMatcher("^[0-9]+$")), Urls("?q=12", "?q=1a"));
    }

    private void AddTextBodies()
    {
        AddBody(new ExactMatcher("a b"), "a b", "A b", "a b ", "");
        AddBody(new ExactMatcher(true, "a"), "A", "b");
        AddBody(new WildcardMatcher("*b?d*"), "abcde", "x\nbcd\ny", "{'a':'bcd'}", "bd");
        AddBody(new WildcardMatcher(Reject, "a*"), "ab", "b");
        AddBody(new RegexMatcher("b[0-9]+$", ignoreCase: true), "aB12", "b1c");
        AddBody(new NotNullOrEmptyMatcher(), "a", "");
        AddBody(new ExactObjectMatcher("ab"u8.ToArray()), "ab", "abc");
        AddBody(new XPathMatcher("/a[count(b) = 2]"), "<a><b/><b/></a>", "<a><b/></a>", "<a xmlns='urn:x'><b/><b/></a>", "z");
        AddBody(new FormUrlEncodedMatcher(["a=1*", "b=x y"]), "a=12", "c=1&b=x+y", "a=2");
        Add(Here.WithBody([new WildcardMatcher("a*"), new WildcardMatcher("*z")], MatchOperator.And), new(Body: "az"), new(Body: "a"));
    }

    private void AddJsonBodies()
    {
        string[] variants =
        [
            "{'a':1,'s':'x','l':[1,2]}",
            "{'l':[1,2],'s':'x','a':1}",
            "{'a':1.0,'s':'x','l':[1,2]}",
            "{'a':'1','s':'x','l':[1,2]}",
            "{'a':1,'s':'x','l':[2,1]}",
            "{'a':1,'s':'xy','l':[1,2,3]}",
            "{'a':1,'s':'x','l':[1,2],'o':{'p':null,'q':true}}",
            "{'A':1,'S':'X','L':[1,2]}",
            "{'a':2,'s':'x'}",
            "[{'a':1},{'a':2}]",
            "{}",
            "z",
        ];
        IMatcher[] matchers =
        [
            new JsonMatcher(
                new
                {
                    a = 1,
                    s = "x",
                    l = (int[])[1, 2],
                }
            ),
            new JsonMatcher("{ a: 1, 's': 'x', l: [1, 2] }", ignoreCase: true),
            new JsonMatcher(new { a = "^[12]$", s = "x" }, regex: true),
            new JsonMatcher("""[{"a": 1}, {"a": 2}]"""),
            new JsonPartialMatcher(new { a = 1, l = (int[])[2] }),
            new JsonPartialMatcher(new { s = "X" }, ignoreCase: true),
            new JsonPartialMatcher("""{"o": {"p": null}}"""),
            new JsonPartialMatcher("""{"o.q": true}"""),
            new JsonPartialMatcher(new { s = "^x.$" }, regex: true),
            new JsonPartialMatcher(Reject, new { a = 1 }),
            new JsonPartialWildcardMatcher(new { s = "x?" }),
            new JsonPathMatcher("$.o.q"),
            new JsonPathMatcher("$.l[2]"),
            new JsonPathMatcher("$..[?(@.a == 2 && @.s == 'x')]"),
            new JsonPathMatcher("$[?(@.a == 1)]"),
            new JsonPathMatcher(Accept, MatchOperator.And, "$.a", "$.o"),
        ];
        foreach (var matcher in matchers)
        {
            AddBody(matcher, variants);
        }

        AddBody(
            new JsonPathMatcher("$.o[?(@.s =~ /b+/)]"),
            "{'o':{'s':'abc'}}",
            "{'o':[{'s':'b'}]}",
            "{'o':[{'s':'b'},{'s':'b'}]}",
            "{'o':{'s':'b'},'p':1}"
        );
    }

    private void AddRanks()
    {
        server.Given(Here.WithParam("a", "1").WithParam("b", "1")).RespondWith(Saying("most matchers"));
        server.Given(Here.WithParam("a", "1")).RespondWith(Saying("fewer matchers"));
        server.Given(Here.WithParam("c", "1")).AtPriority(-1).RespondWith(Saying("first"));
        server.Given(Here).AtPriority(9).RespondWith(Saying("last"));
        Requests.Add(Urls("?a=1&b=1", "?a=1", "?a=1&b=1&c=1", "", "/none"));

        server.Given(Here).InScenario("s").WillSetStateTo("Started").RespondWith(Saying("one"));
        server.Given(Here).InScenario("s").WhenStateIs("Started").WillSetStateTo(2).RespondWith(Saying("two"));
        server.Given(Here).InScenario("s").WhenStateIs(2).RespondWith(Saying("three"));
        Requests.Add(Urls("", "", "/none", "", "", ""));
    }

    private void AddReplies()
    {
        AddReply(Response.Create().WithStatusCode(201).WithHeader("X-A", "a", "b").WithHeader("Content-Type", "text/plain").WithBody("é"));
        AddReply(Response.Create().WithStatusCode(HttpStatusCode.NoContent).WithDelay(1));
        AddReply(
            Response
                .Create()
                .WithBodyAsJson(
                    new
                    {
                        a = 1,
                        s = "é \"",
                        l = (int[])[1],
                        o = new { },
                    }
                )
                .WithRandomDelay(1, 2)
        );
        AddReply(Response.Create().WithBodyAsJson(new { a = 1, l = (int[])[1] }, indented: true));
        AddReply(Response.Create().WithBody([0, 255]));
        AddReply(Response.Create().WithBody("é", encoding: Encoding.Latin1));
        AddReply(Response.Create().WithBodyFromFile("bodies/a.json"));
        AddReply(Saying("{{request.path}}"));
    }

    private void AddTemplates()
    {
        string[] templates =
        [
            "{{request.url}} {{request.path}} {{request.PathSegments.[1]}} {{request.method}} {{request.origin}} {{request.port}}",
            "{{request.query.q}} {{request.query.n}} {{request.query.n.[1]}} {{request.query.none}} {{request.headers.X-Id}}",
            "{{request.body}} {{{request.body}}}",
            "{{request.bodyAsJson.name}} {{request.bodyAsJson.o.a}} {{request.bodyAsJson.on}} {{request.bodyAsJson.l.[1].id}}",
            "{{#each request.bodyAsJson.l}}\n{{@index}}={{id}}{{#unless @last}},{{/unless}}\n{{/each}}\n",
            "{{#if request.query.q}}y{{else}}n{{/if}}",
            """{{JsonPath.SelectToken request.body "$.n"}} {{{JsonPath.SelectToken request.bodyAsJson "$.o"}}}""",
            """{{#JsonPath.SelectTokens request.body "$.l[*].id"}}{{#each this}}<{{this}}>{{/each}}{{/JsonPath.SelectTokens}}""",
            """{{Regex.Match request.body "[0-9]+"}} {{Regex.Match request.path "z"}}""",
            """{{#Regex.Match request.body "(?<w>A\w+)"}}{{this.w}}{{/Regex.Match}}""",
            """{{Math.Add 1 2}} {{Math.Multiply (Regex.Match request.body "[0-9]+") 10}}""",
            """{{String.Uppercase request.method}} {{String.Append "a" "b"}}""",
            """{{Random Type="Integer" Min=4 Max=4}} {{#String.Equal request.method "POST"}}y{{else}}n{{/String.Equal}}""",
        ];
        foreach (var template in templates)
        {
            AddReply(Saying(template).WithTransformer());
        }

        AddReply(Response.Create().WithStatusCode("20{{request.query.n.[0]}}").WithHeader("X-A", "{{request.method}}").WithTransformer());
        AddReply(Response.Create().WithTransformer(transformContentFromBodyAsFile: true).WithBodyFromFile("bodies/a.json"));
        string[] members =
        [
            "{{request.path}}",
            "{{request.query.q}}",
            "{{request.query.n}}",
            "{{request.PathSegments.[0]}}",
            "{{request.bodyAsJson.name}}",
            "{{request.bodyAsJson.n}}",
            "{{request.bodyAsJson.on}}",
            "{{request.bodyAsJson.none}}",
            "{{request.body}}",
            "id {{request.bodyAsJson.name}} {{request.query.q}}",
            "id {{request.bodyAsJson.name}}",
            "{{request.query.q}}{{request.query.q}}",
            "{{JsonPath.SelectToken request.body \"$.n\"}}",
        ];
        foreach (var member in members)
        {
            AddReply(Response.Create().WithBodyAsJson(new { member }).WithTransformer());
        }
    }
}
