using System.Text.RegularExpressions;
using SpecMock.Reading.Schemas;

namespace SpecMock.OpenApi.Profiles;

/// <summary>ASP.NET Core with its default settings, as Microsoft.AspNetCore.OpenApi, Swashbuckle or NSwag describes it.</summary>
internal sealed class AspNetCore : IFramework
{
    private const Habits Routing = Habits.PathsIgnoreCase;

    private const Habits ModelBinding =
        Habits.KeysIgnoreCase
        | Habits.EmptyIsAbsent
        | Habits.AbsentListIsEmpty
        | Habits.FirstValueWins
        | Habits.BooleansAreWords
        | Habits.UndeclaredBodyIsIgnored
        | Habits.RelatedMediaTypesAreTaken
        | Habits.FilesHaveNames
        | Habits.NullIsNoBody
        | Habits.EmptySkipsPattern;

    private const Habits Serializer =
        Habits.MembersIgnoreCase
        | Habits.UnknownMembersAreIgnored
        | Habits.NumbersMayBeQuoted
        | Habits.IntegersHaveNoFraction
        | Habits.TagsSelectSubtypes
        | Habits.EnumsByNameOrNumber
        | Habits.DotNetFormats;

    private const Habits Results = Habits.SendsProblems | Habits.BareOkIsUndescribed | Habits.StringsAreText;

    private const Habits Framework = Routing | ModelBinding | Serializer | Results;

    // It describes only System.Text.Json, while the others may stand for a serializer that finds a discriminator anywhere.
    // It lists every parameter of a constructor as required.
    private const Habits MicrosoftOpenApi = Habits.DiscriminatorComesFirst | Habits.NullableMayBeLeftOut | Habits.MultipartIsMeant;

    // It leaves no sure mark, so these also serve a document whose generator cannot be told.
    private const Habits Swashbuckle =
        Habits.BareReferencesAreNullable | Habits.FlagsGoUnmarked | Habits.SubtypesGoUndeclared | Habits.NullableMayBeLeftOut;

    private const Habits NSwag =
        Habits.BytesOkIsUndescribed | Habits.TextGoesUndeclared | Habits.NullabilityIsStated | Habits.BasesStandAlone;

    private static readonly Regex DefaultTitle = new(@" \| v\d+(\.\d+)*\z");

    public string Name => "AspNetCore";

    public string? FindEvidence(Node document)
    {
        if (IsFromNSwag(document))
        {
            return "x-generator names NSwag";
        }

        if (HasDefaultTitle(document))
        {
            return "the title ends as Microsoft.AspNetCore.OpenApi writes it";
        }

        if (ListsMvcFormatters(document))
        {
            return "text/json or application/*+json stands beside application/json";
        }

        return DocumentWalk.Descriptions(document).Select(FindMarkOfSchema).FirstOrDefault(mark => mark is not null);
    }

    public Habits HabitsOf(Node document)
    {
        if (IsFromNSwag(document))
        {
            return Framework | NSwag;
        }

        var isFromMicrosoft = HasDefaultTitle(document) || DocumentWalk.Descriptions(document).Any(IsNumeral);
        return Framework | (isFromMicrosoft ? MicrosoftOpenApi : Swashbuckle);
    }

    private static bool IsFromNSwag(Node document) => document["x-generator"]?.Text?.StartsWith("NSwag", StringComparison.Ordinal) == true;

    private static bool HasDefaultTitle(Node document) => DefaultTitle.IsMatch(document["info"]?["title"]?.Text ?? "");

    /// <summary>MVC's whole list is proof. Anyone may add one of its types once, so that counts only where it is the rule.</summary>
    private static bool ListsMvcFormatters(Node document)
    {
        var lists = DocumentWalk
            .Descriptions(document)
            .Select(DocumentWalk.MediaTypesIn)
            .Where(types => types.Contains(MediaTypes.Json))
            .ToList();
        var marked = lists.FindAll(types => types.Contains("text/json") || types.Contains("application/*+json"));
        var hasWholeList = marked.Exists(types =>
            types.Contains("text/json") && (types.Contains("application/*+json") || types.Contains("text/plain"))
        );
        return hasWholeList || (marked.Count > 0 && marked.Count * 4 >= lists.Count);
    }

    private static string? FindMarkOfSchema(Node node)
    {
        if (IsNumeral(node))
        {
            return "numbers have the type [integer, string]";
        }

        if (node.Peek("format")?.Text == "date-span" || node.Peek("pattern")?.Text == DotNetFormats.TimeSpanPattern)
        {
            return "it describes .NET's TimeSpan";
        }

        return IsProblemDetails(node) ? "it has ASP.NET Core's ProblemDetails" : null;
    }

    // Others write these types too, but not with this pattern.
    private static bool IsNumeral(Node node)
    {
        if (node.Peek("type") is not { IsArray: true } type)
        {
            return false;
        }

        var types = TypeNames.Read(type) & ~JsonTypes.Null;
        var isEither = types is (JsonTypes.Integer | JsonTypes.String) or (JsonTypes.Number | JsonTypes.String);
        var hasNumeralPattern = node.Peek("pattern")?.Text?.StartsWith(@"^-?(?:0|[1-9]\d*)", StringComparison.Ordinal) == true;
        return isEither && hasNumeralPattern;
    }

    // Others write RFC 9457's members too, but not under this name with every one nullable.
    private static bool IsProblemDetails(Node node)
    {
        if (!node.Key.EndsWith("ProblemDetails", StringComparison.Ordinal) || node.Peek("properties") is not { } properties)
        {
            return false;
        }

        string[] members = ["type", "title", "status", "detail", "instance"];
        return Array.TrueForAll(members, name => properties.Peek(name) is { } member && IsNullable(member));
    }

    private static bool IsNullable(Node schema) =>
        schema.Peek("nullable").IsTrue() || schema.Peek("type")?.Children.Any(type => type.Text == "null") == true;
}
