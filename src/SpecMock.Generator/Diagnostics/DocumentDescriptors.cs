using Microsoft.CodeAnalysis;

namespace SpecMock.Generator;

/// <summary>The diagnostics about documents. An id keeps its meaning for good.</summary>
internal static class DocumentDescriptors
{
    private const string Category = "SpecMock";

    public static readonly DiagnosticDescriptor Syntax = new(
        "SPM001",
        "The document is not valid YAML or JSON",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor NotOpenApi = new(
        "SPM002",
        "The document is not OpenAPI that SpecMock can read",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor MissingFile = new(
        "SPM003",
        "A referenced file is missing",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor RemoteReference = new(
        "SPM004",
        "A reference leads to a URL",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor LimitExceeded = new(
        "SPM005",
        "The document is past a limit",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor DegradedSchema = new(
        "SPM006",
        "A flaw leaves a schema less typed",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor DegradedOperation = new(
        "SPM007",
        "A flaw leaves an operation less typed",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor UnusedFilter = new(
        "SPM008",
        "A path filter matches nothing",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor Ambiguous = new(
        "SPM009",
        "The document can be read in two ways",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor NameClash = new(
        "SPM010",
        "Two documents give the same mock",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor Failure = new(
        "SPM011",
        "The generator could not run",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor BadSetting = new(
        "SPM012",
        "A setting cannot be used",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor InvalidOverlay = new(
        "SPM020",
        "An overlay cannot be applied",
        "{0}",
        Category,
        DiagnosticSeverity.Error,
        isEnabledByDefault: true
    );
    public static readonly DiagnosticDescriptor UnmatchedAction = new(
        "SPM021",
        "An overlay's action matches nothing",
        "{0}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true
    );

    private static readonly DiagnosticDescriptor[] All =
    [
        Syntax,
        NotOpenApi,
        MissingFile,
        RemoteReference,
        LimitExceeded,
        DegradedSchema,
        DegradedOperation,
        UnusedFilter,
        Ambiguous,
        NameClash,
        Failure,
        BadSetting,
        InvalidOverlay,
        UnmatchedAction,
    ];

    public static DiagnosticDescriptor ById(string id) => All.First(descriptor => descriptor.Id == id);
}
