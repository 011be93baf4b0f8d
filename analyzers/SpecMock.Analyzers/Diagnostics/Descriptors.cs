using System.Collections.Immutable;

namespace SpecMock.Analyzers;

/// <summary>The diagnostics about C#. An id keeps its meaning for good.</summary>
internal static class Descriptors
{
    private const string Category = "SpecMock";

    public static readonly DiagnosticDescriptor UndeclaredStatus = new(
        "SPM101",
        "The operation does not declare the status",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor WrongShape = new(
        "SPM102",
        "The body has the wrong shape",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor UnlistedMember = new(
        "SPM103",
        "The schema does not list the member",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor WrongConstant = new(
        "SPM104",
        "A constant breaks the schema",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor WrongJson = new(
        "SPM105",
        "JSON text is malformed or breaks the schema",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor WrongHeader = new(
        "SPM106",
        "A media type or header breaks the document",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor UnknownRoute = new(
        "SPM107",
        "The route matches no operation",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor UnfinishedRoute = new(
        "SPM108",
        "The route is never given a reply",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor HiddenStub = new(
        "SPM109",
        "A later stub hides this one",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor Deprecated = new(
        "SPM110",
        "The operation is deprecated",
        "{0}",
        Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor AmbiguousReply = new(
        "SPM111",
        "The number could be a status or a body",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor RefusedArgument = new(
        "SPM112",
        "The mock refuses the argument",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor FailedCall = new(
        "SPM113",
        "The code does not compile, and another call was probably meant",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor UndeclaredQuery = new(
        "SPM114",
        "The operation does not declare the query parameter",
        "{0}",
        Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true
    );

    public static ImmutableArray<DiagnosticDescriptor> All { get; } =
        ImmutableArray.Create(
            UndeclaredStatus,
            WrongShape,
            UnlistedMember,
            WrongConstant,
            WrongJson,
            WrongHeader,
            UnknownRoute,
            UnfinishedRoute,
            HiddenStub,
            Deprecated,
            AmbiguousReply,
            RefusedArgument,
            FailedCall,
            UndeclaredQuery
        );
}
