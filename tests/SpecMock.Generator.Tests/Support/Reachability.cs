using System.Reflection;
using System.Text.RegularExpressions;
using SpecMock.Generated;

namespace SpecMock.Generator.Tests;

/// <summary>Uses every generated member of a mock through reflection, as a user's code would by name.</summary>
internal static class Reachability
{
    /// <summary>Stubs each operation through its generated call, sends a request to its path, and checks that this stub answered.</summary>
    public static async Task<int> CallEveryOperationAsync(Compiled compiled)
    {
        using var mock = compiled.NewMock("https://host.test/base");
        using var http = mock.CreateClient();
        var reached = new HashSet<string>();
        foreach (var (owner, method) in RouteMethods(mock))
        {
            var operation = OperationOf(method, mock);
            dynamic route = method.Invoke(owner, [.. method.GetParameters().Select(AnyArgument)])!;
            Stub stub = route.OffSpec().Reply(status: 599);

            var path = Regex.Replace(operation.Path.Split('#')[0], "{[^}]*}", "zz9");
            using var response = await http.SendAsync(
                new HttpRequestMessage(new HttpMethod(operation.Method), "https://host.test/base" + path)
            );
            Assert.True(stub.CallCount == 1, $"{operation} did not reach its own stub.");
            Assert.True(reached.Add(operation.ToString()), $"{operation} has two calls.");
            stub.Remove();
        }

        Assert.Equal(mock.Operations().Count, reached.Count);
        return reached.Count;
    }

    /// <summary>Reads every property of every model's example, so that a C# type that does not fit its schema shows.</summary>
    public static void ReadEveryExample(Compiled compiled)
    {
        var problems = new List<string>();
        foreach (var model in compiled.Models)
        {
            var example = model.BaseType!.GetProperty("Example")!.GetValue(null)!;
            var properties = model.GetProperties(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly);
            foreach (var property in properties)
            {
                if (Record.Exception(() => property.GetValue(example)) is { } error)
                {
                    problems.Add($"{model.Name}.{property.Name}: {error.GetBaseException().Message}");
                }
            }
        }

        Assert.True(problems.Count == 0, $"{problems.Count} properties:\n" + string.Join("\n", problems.Take(10)));
    }

    /// <summary>Answers every operation with its example, which the reply check must let through.</summary>
    public static async Task ReplyWithEveryExampleAsync(Compiled compiled)
    {
        using var mock = compiled.NewMock("https://host.test", new MockOptions { CheckRequests = false });
        mock.ReplyWithExamples();
        foreach (var operation in mock.Operations())
        {
            var path = Regex.Replace(operation.Path.Split('#')[0], "{[^}]*}", "zz9");
            using var response = await mock.SendAsync(new HttpRequestMessage(new HttpMethod(operation.Method), "https://host.test" + path));
        }

        mock.Verify();
    }

    /// <summary>Lays an empty object over the example of every operation that returns an object, which must change nothing.</summary>
    public static async Task ReplyLikeEveryExampleAsync(Compiled compiled)
    {
        using var mock = compiled.NewMock("https://host.test", new MockOptions { CheckRequests = false });
        foreach (var (owner, method) in RouteMethods(mock))
        {
            var operation = OperationOf(method, mock);
            dynamic route = method.Invoke(owner, [.. method.GetParameters().Select(AnyArgument)])!;
            var example = await BodyOf((Stub)route.ReplyExample(), operation);
            if (example.StartsWith('{'))
            {
                Assert.Equal((operation, example), (operation, await BodyOf((Stub)route.ReplyLike(new { }), operation)));
            }
        }

        async Task<string> BodyOf(Stub stub, MockOperation operation)
        {
            var path = Regex.Replace(operation.Path.Split('#')[0], "{[^}]*}", "zz9");
            using var request = new HttpRequestMessage(new HttpMethod(operation.Method), "https://host.test" + path);
            request.Headers.Accept.ParseAdd("application/json");
            using var response = await mock.SendAsync(request);
            stub.Remove();
            var isJson = Regex.IsMatch(response.Content.Headers.ContentType?.MediaType ?? "", "[/+]json$");
            return isJson ? await response.Content.ReadAsStringAsync() : "";
        }
    }

    private static MockOperation OperationOf(MethodInfo method, HttpMock mock)
    {
        var mark = method.ReturnType.CustomAttributes.Single(attribute => attribute.AttributeType == typeof(OperationAttribute));
        return mock.Operations()[(int)mark.ConstructorArguments[1].Value!];
    }

    private static object? AnyArgument(ParameterInfo parameter)
    {
        if (parameter.IsOptional)
        {
            return Type.Missing;
        }

        if (parameter.ParameterType == typeof(Matcher))
        {
            return Any.Value;
        }

        var conversion = parameter.ParameterType.GetMethod("op_Implicit", [typeof(AnyMatcher)])!;
        return conversion.Invoke(null, [Any.Value]);
    }

    private static IEnumerable<(object Owner, MethodInfo Method)> RouteMethods(object owner) =>
        owner
            .GetType()
            .GetMethods()
            .Where(method => method.ReturnType.IsDefined(typeof(OperationAttribute), inherit: false))
            .Select(method => (owner, method))
            .Concat(owner.GetType().GetProperties().SelectMany(property => RouteMethods(property.GetValue(owner)!)));
}
