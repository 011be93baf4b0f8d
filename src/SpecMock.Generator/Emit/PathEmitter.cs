using static SpecMock.Generator.EmitContext;
using static SpecMock.Generator.Escaping;

namespace SpecMock.Generator;

/// <summary>Writes the classes behind <c>api.Users.Get(id)</c>: the mock, and one for each literal segment.</summary>
internal sealed class PathEmitter(SourceWriter code, EmitContext context)
{
    private const string Caller =
        "[global::System.Runtime.CompilerServices.CallerFilePath] string callerFile = \"\", [global::System.Runtime.CompilerServices.CallerLineNumber] int callerLine = 0";

    private const string Options = "global::SpecMock.MockOptions";

    public void WriteSegment(RouteNode node)
    {
        const string Constructor = "(global::SpecMock.HttpMock mock) : base(mock) { }";
        var baseClass = WriteMethodsApartIfNeeded(node, Support + ".RouteGroup", "GetMock()", Constructor);
        code.Summary($"The routes at and below {Code(string.Concat(node.Trail.Select(step => "/" + step.Segment)))}.");
        code.Open($"{context.Accessibility} sealed class {node.ClassName} : {baseClass}");
        code.Line($"internal {node.ClassName}{Constructor}");
        WriteMembers(node, "GetMock()");
        code.Close();
    }

    public void WriteMock(IReadOnlyList<string> contract)
    {
        var (root, name) = (context.Mock.Tree.Root, context.Mock.Names.Mock);
        var baseClass = WriteMethodsApartIfNeeded(
            root,
            "global::SpecMock.HttpMock",
            "this",
            $"(global::System.Type generated, string? baseAddress, {Options}? options) : base(generated, baseAddress, options) {{ }}"
        );
        code.Summary(
            Sentences(
                $"A mock of {(Doc(context.Mock.Contract.Title) is { Length: > 0 } title ? title : "the API")}.",
                Doc(context.Mock.Contract.Description)
            )
        );
        code.Line($"[{Support}.Contract(");
        for (var i = 0; i < contract.Count; i++)
        {
            code.Line("    " + JsonLiteral(contract[i]) + (i + 1 < contract.Count ? "," : ")]"));
        }

        code.Open($"{context.Accessibility} partial class {name} : {baseClass}");
        code.Summary("Makes a mock with no stubs.");
        code.Line(
            ParamDoc(
                "baseAddress",
                "The one origin and base path to answer at; by default any origin, under the base paths of the document's servers."
            )
        );
        code.Line(ParamDoc("options", "The settings."));
        code.Line(
            $"public {name}(string? baseAddress = null, {Options}? options = null) : base({context.MockType}, baseAddress, options) {{ }}"
        );
        code.Summary("Makes a mock with no stubs that answers any origin, under the base paths of the document's servers.");
        code.Line($"public {name}({Options} options) : base({context.MockType}, null, options) {{ }}");
        WriteMembers(root, "this");
        code.Close();
    }

    private static bool HasClash(RouteNode node) =>
        node.Children.Values.Any(child => node.Routes.Exists(route => route.Method == child.Property));

    // Users.Delete(1) beside Users.Delete.Post() is legal only when the method is inherited.
    private string WriteMethodsApartIfNeeded(RouteNode node, string baseClass, string mock, string constructor)
    {
        if (!HasClash(node))
        {
            return baseClass;
        }

        var name = node.ClassName + "Methods";
        code.Summary("The methods that share their names with path segments.");
        code.Line(Hidden);
        code.Open($"{context.Accessibility} abstract class {name} : {baseClass}");
        code.Line($"private protected {name}{constructor}");
        WriteMethods(node, mock);
        code.Close();
        return name;
    }

    private void WriteMembers(RouteNode node, string mock)
    {
        foreach (var child in node.Children.Values)
        {
            code.Summary($"The routes at and below {Code(child.Segment)}.");
            code.Line($"public {context.InRoutes(child.ClassName)} {child.Property} => new({mock});");
        }

        if (!HasClash(node))
        {
            WriteMethods(node, mock);
        }
    }

    // The compiler explains a wrong argument by the first overload that could take it, which must not be one with fewer parameters.
    private void WriteMethods(RouteNode node, string mock)
    {
        foreach (var route in node.Routes.OrderByDescending(route => route.PathParameters.Count))
        {
            WriteMethod(context.Mock.Routes[route.Index], mock);
        }
    }

    private void WriteMethod(RouteSpec route, string mock)
    {
        var details = route.Operation.Details;
        var names = route.Names.Arguments;
        code.Summary(Sentences(Code(route.Operation.ToString()), details.Deprecated ? "Deprecated." : null, Doc(details.Summary)));
        if (
            Sentences(Doc(details.Description), details.Id is null ? null : $"Operation id: {Code(details.Id)}.") is { Length: > 0 } remarks
        )
        {
            code.Line($"/// <remarks>{remarks}</remarks>");
        }

        for (var i = 0; i < names.Length; i++)
        {
            code.Line(ParamDoc(names[i], ParameterGroup.Describe(route.Parameters[i].Parameter)));
        }

        code.Line(ByNameDoc);
        code.Line(ParamDoc("callerFile", "Filled in by the compiler, for failure messages."));
        code.Line(ParamDoc("callerLine", "Filled in by the compiler, for failure messages."));
        var parameters = names.Select((name, i) => $"{ParameterGroup.MatcherType(route.Parameters[i].Type)} {Identifiers.Escape(name)}, ");
        var type = context.InRoutes(route.RouteClass);
        code.Line(
            $"public {type} {route.Names.Method}({string.Concat(parameters)}{ByName}, {Caller}) => "
                + $"{Support}.RouteGroup.Start(new {type}(), {mock}, {route.Names.Index}, callerFile, callerLine{string.Concat(names.Select(name => ", " + Identifiers.Escape(name)))});"
        );
    }
}
