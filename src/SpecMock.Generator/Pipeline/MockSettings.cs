using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using SpecMock.Handover;

namespace SpecMock.Generator;

/// <summary>A document's item metadata. <c>IsReferenced</c> marks a file that the build added only because another refers to it.</summary>
internal sealed record MockSettings(
    string? Name,
    string? Namespace,
    string? Include,
    string? Exclude,
    string? PathPrefix,
    string? Profile,
    string Accessibility,
    bool IsReferenced
)
{
    public string ModelSuffix { get; init; } = "";

    /// <summary>The <see cref="NamedFiles"/>, one a line, so that settings compare by value.</summary>
    public string Files { get; init; } = "";

    public string[] Overlays() => Files.Split(['\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>True when the metadata names or filters a mock. A namespace or accessibility may be meant for a whole glob.</summary>
    public bool IsSaidToBeDocument => (Name ?? Include ?? Exclude ?? PathPrefix) is not null;

    public static MockSettings Read(AnalyzerConfigOptionsProvider provider, AdditionalText file)
    {
        var options = provider.GetOptions(file);
        return new MockSettings(
            Name: Metadata("MockName"),
            Namespace: Metadata("MockNamespace") ?? Value(provider.GlobalOptions, "build_property.RootNamespace"),
            Include: List("MockInclude"),
            Exclude: List("MockExclude"),
            PathPrefix: Metadata("MockPathPrefix"),
            Profile: Metadata("MockProfile"),
            Accessibility: Metadata("MockAccessibility")?.ToLowerInvariant() ?? "public",
            IsReferenced: Metadata("SpecMockReferenced") is not null
        )
        {
            ModelSuffix = Metadata("MockModelSuffix") ?? "",
            Files = string.Join("\n", NamedFiles.Of(file.Path, Metadata)),
        };

        string? Metadata(string name) => Value(options, "build_metadata.AdditionalFiles." + name);

        string? List(string name) => Metadata(name) is { } list ? string.Join(",", MetadataText.Entries(list)) : null;
    }

    // MSBuild passes unset metadata as an empty string.
    private static string? Value(AnalyzerConfigOptions options, string key)
    {
        options.TryGetValue(key, out var value);
        return string.IsNullOrWhiteSpace(value) ? null : MetadataText.Decode(value!).Trim();
    }
}
