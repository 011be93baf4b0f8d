using SpecMock.Generated;

namespace SpecMock.AspNetCore.Tests;

/// <summary>The three mocks of the service, by the names of their documents.</summary>
internal static class Mocks
{
    private static readonly ILookup<(Type Mock, int Operation), Type> TypesByOperation = typeof(Mocks)
        .Assembly.GetTypes()
        .Where(type => type.IsDefined(typeof(OperationAttribute), inherit: false))
        .ToLookup(OperationOf);

    public static string[] Documents { get; } = ["microsoft", "swashbuckle", "nswag"];

    public static HttpMock Create(string document) =>
        document switch
        {
            "microsoft" => new MicrosoftMock(),
            "swashbuckle" => new SwashbuckleMock(),
            "nswag" => new NswagMock(),
            _ => throw new ArgumentOutOfRangeException(nameof(document)),
        };

    /// <summary>The request as a callback of its typed route gets it.</summary>
    public static TypedRequest Typed(HttpMock mock, MockRequest request)
    {
        var types = TypesByOperation[(mock.GetType(), IndexOf(mock, request.Operation!))];
        var typed = (TypedRequest)Activator.CreateInstance(types.Single(IsRequest))!;
        typeof(TypedRequest).GetProperty(nameof(TypedRequest.Raw))!.SetValue(typed, request);
        return typed;
    }

    /// <summary>The typed route of an operation, for any path values.</summary>
    public static dynamic Route(HttpMock mock, MockOperation operation)
    {
        var index = IndexOf(mock, operation);
        var type = TypesByOperation[(mock.GetType(), index)].Single(type => !IsRequest(type));
        dynamic route = Activator.CreateInstance(type, nonPublic: true)!;
        return RouteGroup.Start(route, mock, index, "", 0);
    }

    private static bool IsRequest(Type type) => type.IsSubclassOf(typeof(TypedRequest));

    private static int IndexOf(HttpMock mock, MockOperation operation) => mock.Operations().ToList().IndexOf(operation);

    private static (Type, int) OperationOf(Type generated)
    {
        var arguments = generated.CustomAttributes.Single(data => data.AttributeType == typeof(OperationAttribute)).ConstructorArguments;
        return ((Type)arguments[0].Value!, (int)arguments[1].Value!);
    }
}
