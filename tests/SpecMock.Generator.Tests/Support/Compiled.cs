using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using SpecMock.Generated;

namespace SpecMock.Generator.Tests;

/// <summary>A test project that generated and compiled without a warning, loaded so that it can run.</summary>
internal sealed class Compiled
{
    public Compiled(TestProject project, bool allowDocumentWarnings = false)
    {
        var (compilation, diagnostics) = project.Generate();
        Assert.Empty(
            diagnostics
                .Where(diagnostic => !allowDocumentWarnings || diagnostic.Severity == DiagnosticSeverity.Error)
                .Select(diagnostic => diagnostic.ToString())
        );

        using var image = new MemoryStream();
        var result = compilation.Emit(image, xmlDocumentationStream: Stream.Null);
        var problems = result
            .Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
            .Take(10)
            .Select(Describe)
            .ToList();
        Assert.True(problems.Count == 0, string.Join("\n", problems));

        image.Position = 0;
        Assembly = new AssemblyLoadContext(null, isCollectible: true).LoadFromStream(image);
    }

    public Assembly Assembly { get; }

    public IEnumerable<Type> Models => Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(JsonModel)));

    /// <summary>Compiles statements against a document and runs them. They may use Check(condition).</summary>
    public static async Task RunAsync(TestProject project, string usings, string statements)
    {
        project.WithSource(
            $$"""
            using SpecMock;
            using {{TestProject.RootNamespace}};
            {{usings}}
            internal static class Script
            {
                public static async Task RunAsync()
                {
                    await Task.Yield();
                    {{statements}}
                }

                private static void Check(
                    bool condition,
                    [System.Runtime.CompilerServices.CallerArgumentExpression("condition")] string text = "")
                {
                    if (!condition) throw new InvalidOperationException("Not true: " + text);
                }
            }
            """
        );
        await (Task)new Compiled(project).Assembly.GetType("Script")!.GetMethod("RunAsync")!.Invoke(null, null)!;
    }

    public HttpMock NewMock(string? baseAddress = null, MockOptions? options = null) =>
        (HttpMock)
            Activator.CreateInstance(
                Assembly.GetTypes().Single(type => type.IsDefined(typeof(ContractAttribute), inherit: false)),
                baseAddress,
                options
            )!;

    private static string Describe(Diagnostic diagnostic)
    {
        var line = diagnostic
            .Location.SourceTree?.GetText()
            .Lines[diagnostic.Location.GetLineSpan().StartLinePosition.Line]
            .ToString()
            .Trim()
            ?? "";
        return $"{diagnostic.Id}: {diagnostic.GetMessage(null)}\n    {line[..Math.Min(line.Length, 300)]}";
    }
}
