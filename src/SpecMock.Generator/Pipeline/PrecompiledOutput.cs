using SpecMock.Handover;

namespace SpecMock.Generator;

/// <summary>The output of the compilation that makes a document's own assembly.</summary>
internal static class PrecompiledOutput
{
    /// <summary>The findings go to the project's compilation, so that its settings for warnings apply.</summary>
    public static DocumentOutput Of(string path, EmitContext context, IReadOnlyList<DocumentFinding> findings)
    {
        var mockName = context.Mock.Names.FullName;
        GeneratedFile[] files =
        [
            .. MockEmitter.EmitPrecompiled(context, context.Request!),
            new(PrecompileRequest.RemainderFile, Remainder.Write(path, mockName, MockEmitter.EmitMock(context), findings)),
            new(PrecompiledNames.File, NamesOf(context).Write()),
        ];
        return new DocumentOutput(path, mockName, files, findings: []);
    }

    private static PrecompiledNames NamesOf(EmitContext context)
    {
        var mock = context.Mock;
        string[] types =
        [
            context.ContractClass,
            context.PagesType,
            .. mock.Types.Select(type => type.Name),
            .. mock.Tree.Nodes.Where(node => node.Parent is not null).Select(node => node.ClassName),
            .. mock.Routes.SelectMany(route => new[] { route.RouteClass, route.RequestClass }),
        ];
        var isInternal = context.Accessibility == "internal";
        return new PrecompiledNames(mock.Names.Mock, isInternal, [mock.Names.ModelsNamespace, mock.Names.RoutesNamespace], types);
    }
}
