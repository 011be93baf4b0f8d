using SpecMock.Handover;
using static SpecMock.Generator.Escaping;

namespace SpecMock.Generator;

internal sealed record GeneratedFile(string HintName, string Text);

/// <summary>Writes the three files of a document: models, routes with the pages of the contract, and the mock.</summary>
internal static class MockEmitter
{
    public static GeneratedFile[] Emit(EmitContext context) => [.. ModelsAndRoutes(context), EmitMock(context)];

    /// <summary>All but the mock class, which stays in the project so that users can add to it.</summary>
    public static GeneratedFile[] EmitPrecompiled(EmitContext context, PrecompileRequest request) =>
        [.. ModelsAndRoutes(context), File(context.ContractClass, ContractClass(context, request))];

    public static GeneratedFile EmitMock(EmitContext context)
    {
        // A project that references this one is then built again whenever the precompiled assembly is.
        var fingerprint = context.Request is { } request
            ? $"global::System.Reflection.AssemblyMetadata({Literal(context.Mock.Names.FullName)}, {Literal(request.Fingerprint)})"
            : null;
        var code = new SourceWriter(context.Mock.Names.Namespace, fingerprint);
        new PathEmitter(code, context).WriteMock();
        return File(context.Mock.Names.FullName, code);
    }

    // Models come first, since they choose which schemas get an entry in the contract.
    private static GeneratedFile[] ModelsAndRoutes(EmitContext context) =>
        [File(context.Mock.Names.ModelsNamespace, Models(context)), File(context.Mock.Names.RoutesNamespace, Routes(context))];

    private static GeneratedFile File(string name, SourceWriter code) => new(name.Replace("@", "") + ".g.cs", code.ToString());

    private static SourceWriter Models(EmitContext context)
    {
        var code = new SourceWriter(context.Mock.Names.ModelsNamespace);
        var models = new ModelEmitter(code, context);
        var enums = new EnumEmitter(code, context);
        foreach (var type in context.Mock.Types)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            if (type is ModelSpec model)
            {
                models.Write(model);
            }
            else
            {
                enums.Write((EnumSpec)type);
            }
        }

        return code;
    }

    private static SourceWriter Routes(EmitContext context)
    {
        var code = new SourceWriter(context.Mock.Names.RoutesNamespace);
        var paths = new PathEmitter(code, context);
        var routes = new RouteEmitter(code, context);
        var requests = new RequestEmitter(code, context);
        foreach (var node in context.Mock.Tree.Nodes.Where(node => node.Parent is not null))
        {
            paths.WriteSegment(node);
        }

        foreach (var route in context.Mock.Routes)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            routes.Write(route);
            requests.Write(route);
        }

        new ContractEmitter(code, context).WritePages();
        return code;
    }

    private static SourceWriter ContractClass(EmitContext context, PrecompileRequest request)
    {
        var friend = $"{Fragments.CompilerServices}.InternalsVisibleTo({Literal(request.Project)})";
        var code = new SourceWriter(context.Mock.Names.RoutesNamespace, friend);
        new PathEmitter(code, context).WriteContractClass();
        return code;
    }
}
