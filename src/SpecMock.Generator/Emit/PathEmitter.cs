using static SpecMock.Generator.Escaping;
using static SpecMock.Generator.Fragments;

namespace SpecMock.Generator;

/// <summary>Writes the classes behind <c>api.Users.Get(id)</c>: the mock, and one for each literal segment.</summary>
internal sealed class PathEmitter(SourceWriter code, EmitContext context)
{
    private const string Options = "global::SpecMock.MockOptions";

    private const string CallerParameters =
        $"[{CompilerServices}.CallerFilePath] string callerFile = \"\", [{CompilerServices}.CallerLineNumber] int callerLine = 0";

    private static readonly BaseClass SegmentBase = new(
        Name: $"{Support}.RouteGroup",
        Constructor: "(global::SpecMock.HttpMock mock) : base(mock) { }",
        Mock: "GetMock()"
    );

    private static readonly BaseClass MockBase = new(
        Name: "global::SpecMock.HttpMock",
        Constructor: $"(global::System.Type generated, string? baseAddress, {Options}? options)"
            + " : base(generated, baseAddress, options) { }",
        Mock: "this"
    );

    public void WriteSegment(RouteNode node)
    {
        var baseName = WriteMethodsApartIfNeeded(node, SegmentBase);
        var path = string.Concat(node.Trail.Select(step => "/" + step.Segment));
        code.Member(
            $"""
            /// <summary>The routes at and below {Code(path)}.</summary>
            {context.Accessibility} sealed class {node.ClassName} : {baseName}
            """
        );
        code.Open();
        code.Line($"internal {node.ClassName}{SegmentBase.Constructor}");
        WriteMembers(node, SegmentBase.Mock);
        code.Close();
    }

    public void WriteMock()
    {
        var isPrecompiled = context.Request is not null;
        var baseClass = isPrecompiled ? MockBase with { Name = context.InRoutes(context.ContractClass) } : MockBase;
        var root = context.Mock.Tree.Root;
        var baseName = WriteMethodsApartIfNeeded(root, baseClass);
        code.Member($"/// <summary>{Summaries.Of(context.Mock.Contract)}</summary>");
        if (isPrecompiled)
        {
            // With no entries, it tells the analyzer that this class is generated, and leaves the contract to the base class.
            code.Line($"[{Support}.Contract]");
        }
        else
        {
            new ContractEmitter(code, context).WriteFront();
        }

        code.Line($"{context.Accessibility} partial class {root.ClassName} : {baseName}");
        code.Open();
        WriteMockConstructors(root.ClassName);
        WriteMembers(root, MockBase.Mock);
        code.Close();
    }

    public void WriteContractClass()
    {
        code.Member(
            $"""
            /// <summary>Carries the contract for the mock, which is in another assembly.</summary>
            {Hidden}
            """
        );
        new ContractEmitter(code, context).WriteFront();
        code.Line($"{context.Accessibility} abstract class {context.ContractClass} : {MockBase.Name}");
        code.Open();
        code.Line($"private protected {context.ContractClass}{MockBase.Constructor}");
        code.Close();
    }

    private static bool HasMethodNamedLikeChild(RouteNode node) =>
        node.Children.Values.Any(child => node.Routes.Exists(route => route.Method == child.Property));

    private void WriteMockConstructors(string name)
    {
        const string Servers = "under the base paths of the document's servers";
        var mockType = context.MockType;
        code.Member(
            $$"""
            /// <summary>Makes a mock with no stubs.</summary>
            /// <param name="baseAddress">The one origin and base path to answer at; by default any origin, {{Servers}}.</param>
            /// <param name="options">The settings.</param>
            public {{name}}(string? baseAddress = null, {{Options}}? options = null) : base({{mockType}}, baseAddress, options) { }

            /// <summary>Makes a mock with no stubs that answers any origin, {{Servers}}.</summary>
            public {{name}}({{Options}} options) : base({{mockType}}, null, options) { }
            """
        );
    }

    /// <summary>
    /// <c>Users.Delete(1)</c> beside <c>Users.Delete.Post()</c> is legal only when the method is inherited.
    /// Returns the name of the class that the node's own class derives from.
    /// </summary>
    private string WriteMethodsApartIfNeeded(RouteNode node, BaseClass baseClass)
    {
        if (!HasMethodNamedLikeChild(node))
        {
            return baseClass.Name;
        }

        var name = node.ClassName + "Methods";
        code.Member(
            $"""
            /// <summary>The methods that share their names with path segments.</summary>
            {Hidden}
            {context.Accessibility} abstract class {name} : {baseClass.Name}
            """
        );
        code.Open();
        code.Line($"private protected {name}{baseClass.Constructor}");
        WriteMethods(node, baseClass.Mock);
        code.Close();
        return name;
    }

    private void WriteMembers(RouteNode node, string mock)
    {
        foreach (var child in node.Children.Values)
        {
            code.Member(
                $"""
                /// <summary>The routes at and below {Code(child.Segment)}.</summary>
                public {context.InRoutes(child.ClassName)} {child.Property} => new({mock});
                """
            );
        }

        if (!HasMethodNamedLikeChild(node))
        {
            WriteMethods(node, mock);
        }
    }

    // The compiler explains a wrong argument by the first overload that could take it, which must not be one with fewer parameters.
    private void WriteMethods(RouteNode node, string mock)
    {
        foreach (var named in node.Routes.OrderByDescending(route => route.PathParameters.Count))
        {
            var route = context.Mock.Routes[named.Index];
            WriteMethodDocumentation(route);
            WriteMethod(route, mock);
        }
    }

    private void WriteMethodDocumentation(OperationSpec route)
    {
        code.Member($"/// <summary>{Summaries.Of(route.Operation)}</summary>");
        var remarks = Summaries.RemarksOn(route.Operation);
        if (remarks.Length > 0)
        {
            code.Line($"/// <remarks>{remarks}</remarks>");
        }

        var names = route.Names.Arguments;
        for (var i = 0; i < names.Length; i++)
        {
            code.Line(ParamDoc(names[i], route.Parameters[i].Parameter));
        }

        code.Lines(
            $"""
            {ByNameDoc}
            /// <param name="callerFile">Filled in by the compiler, for failure messages.</param>
            /// <param name="callerLine">Filled in by the compiler, for failure messages.</param>
            """
        );
    }

    private void WriteMethod(OperationSpec route, string mock)
    {
        var type = context.InRoutes(route.RouteClass);
        var names = Array.ConvertAll(route.Names.Arguments, Identifiers.Escape);
        var matchers = names.Select((name, i) => $"{MatcherOf(route.Parameters[i].Type)} {name}");
        var parameters = CommaList([.. matchers, ByName, CallerParameters]);
        var arguments = CommaList([$"new {type}()", mock, $"{route.Names.Index}", "callerFile", "callerLine", .. names]);
        code.Line($"public {type} {route.Names.Method}({parameters}) => {Support}.RouteGroup.Start({arguments});");
    }

    /// <summary>A class of the engine that path classes derive from.</summary>
    /// <param name="Name">Its full name.</param>
    /// <param name="Constructor">A constructor that only calls the base's, without its modifiers and name.</param>
    /// <param name="Mock">How code inside the class reaches the mock.</param>
    private sealed record BaseClass(string Name, string Constructor, string Mock);
}
