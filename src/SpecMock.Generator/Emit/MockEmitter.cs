namespace SpecMock.Generator;

internal sealed record GeneratedFile(string HintName, string Text);

/// <summary>Writes the three files of a document: models, routes, and the mock with its contract.</summary>
internal static class MockEmitter
{
    public static GeneratedFile[] Emit(EmitContext context)
    {
        var names = context.Mock.Names;

        // The models come first, since they choose which schemas get an entry in the contract.
        return
        [
            File(names.ModelsNamespace, Models(context)),
            File(names.RoutesNamespace, Routes(context)),
            File(names.FullName, Mock(context)),
        ];
    }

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

        return code;
    }

    private static SourceWriter Mock(EmitContext context)
    {
        var code = new SourceWriter(context.Mock.Names.Namespace);
        new PathEmitter(code, context).WriteMock(context.Contract.Write());
        return code;
    }
}
