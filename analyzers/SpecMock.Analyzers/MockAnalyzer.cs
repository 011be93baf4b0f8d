using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;

namespace SpecMock.Analyzers;

/// <summary>Reports stubs that disagree with their document, or that can never answer.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MockAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Descriptors.All;

    /// <summary>All rules share one analyzer, so that each body is walked once and each contract is read once.</summary>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(static start =>
        {
            if (start.Compilation.GetTypeByMetadataName("SpecMock.HttpMock") is not null)
            {
                var project = new ProjectContext(start.Compilation, start.Options.AdditionalFiles);
                start.RegisterOperationBlockAction(member => Analyze(member, project));
            }
        });
    }

    private static bool IsOfConcern(IOperation operation)
    {
        if (operation is IInvocationOperation call && (ArgumentRule.Concerns(call.TargetMethod) || OwnTypeRule.Concerns(call.TargetMethod)))
        {
            return true;
        }

        var mayBeCall = operation.Kind is OperationKind.Invocation or OperationKind.Invalid;
        return mayBeCall && (operation.Type.IsStub() || operation.Type.IsRoute());
    }

    private static void Analyze(OperationBlockAnalysisContext member, ProjectContext project)
    {
        foreach (var block in member.OperationBlocks)
        {
            Analyze(block, project, new Reporter(block.Syntax, member.ReportDiagnostic), member.CancellationToken);
        }
    }

    private static void Analyze(IOperation block, ProjectContext project, Reporter reporter, CancellationToken cancellation)
    {
        BodyRules? rules = null;
        var hasErrors = false;
        foreach (var operation in block.Descendants())
        {
            hasErrors |= operation.Kind == OperationKind.Invalid;
            if (IsOfConcern(operation))
            {
                cancellation.ThrowIfCancellationRequested();
                rules ??= new BodyRules(new BodyContext(project), reporter);
                rules.Visit(operation);
            }
            else if (MakesModel(operation) && RequiredMembersGuess.For(operation) is { } finding)
            {
                reporter.Report(finding);
            }
        }

        rules?.Finish();
        if (hasErrors)
        {
            new GuessRule(project, block.SemanticModel!, reporter).Run(block.Syntax);
        }
    }

    private static bool MakesModel(IOperation operation) => operation.Kind == OperationKind.ObjectCreation && operation.Type.IsModel();
}
