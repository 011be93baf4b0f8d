using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp;

namespace SpecMock.Generator;

/// <summary>The mock that a document gives; null for a document with errors.</summary>
internal sealed record NameClaim(string Path, string? MockName);

/// <summary>The errors that depend on the project around a document, and so are not cached with its output.</summary>
internal static class ProjectChecks
{
    /// <summary>The output itself, or the error that takes its place.</summary>
    public static DocumentOutput Apply(DocumentOutput output, ImmutableArray<NameClaim> claims, LanguageVersion language)
    {
        if (language < LanguageVersion.CSharp12)
        {
            var message = $"Generated mocks need C# 12, but the project uses C# {language.ToDisplayString()}. Raise or remove LangVersion.";
            return DocumentOutput.Failed(DocumentDescriptors.BadSetting, message, output.Path);
        }

        if (output.MockName is null)
        {
            return output;
        }

        var owner = OwnerOf(output.MockName, claims);
        if (owner != output.Path)
        {
            var message =
                $"This document and {owner} both give the mock {output.MockName}. "
                + "Set MockName or MockNamespace on one of their AdditionalFiles items.";
            return DocumentOutput.Failed(DocumentDescriptors.NameClash, message, output.Path);
        }

        return output;
    }

    // Generated files are told apart without regard to case.
    private static string OwnerOf(string mockName, ImmutableArray<NameClaim> claims) =>
        claims
            .Where(claim => string.Equals(claim.MockName, mockName, StringComparison.OrdinalIgnoreCase))
            .Select(claim => claim.Path)
            .Sorted()
            .First();
}
