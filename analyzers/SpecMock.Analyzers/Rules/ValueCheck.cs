using System.Text.Json.Nodes;

namespace SpecMock.Analyzers;

/// <summary>Has the validator judge a value, and points each violation at the source that caused it (SPM102 to SPM106).</summary>
/// <param name="project">The compilation.</param>
/// <param name="part">Where the value stands, such as the body.</param>
/// <param name="direction">Whether it is in a request or a response.</param>
internal sealed class ValueCheck(ProjectContext project, MessagePart part, Direction direction)
{
    private static readonly HashSet<string> ConstantRules =
    [
        "minimum",
        "maximum",
        "exclusiveMinimum",
        "exclusiveMaximum",
        "multipleOf",
        "minLength",
        "maxLength",
        "pattern",
        "format",
        "enum",
        "const",
        "minItems",
        "maxItems",
        "uniqueItems",
        "contains",
        "minContains",
        "maxContains",
        "minProperties",
        "maxProperties",
    ];

    /// <summary>True when the value has the type that the generator gave its schema.</summary>
    public bool IsTyped { get; init; }

    public bool IsSubset { get; init; }

    /// <summary>The one id for every violation, where their kind does not decide.</summary>
    public DiagnosticDescriptor? Descriptor { get; init; }

    public void Run(SourceValue value, Schema schema, List<Finding> findings)
    {
        var found = new List<Finding>();
        var shapes = new ShapeCheck(part, IsSubset, found);
        if (value.Json is null)
        {
            shapes.Walk(IsSubset ? Subsets.Loosen(value) : value, project.ScopeOf(schema), "", IsTyped);
        }

        Validate(value, schema, "", found);
        shapes.LooseItems.ForEach(loose => Validate(loose.Item, loose.Schema, loose.Pointer, found));
        findings.AddRange(found.Count > 1 ? WithoutRepeats(found) : found);
    }

    /// <summary>Where the schema forbids other members, the error says all that the warning would, and takes over its fix.</summary>
    private static IEnumerable<Finding> WithoutRepeats(List<Finding> found) =>
        found
            .GroupBy(finding => finding.Pointer)
            .SelectMany(same =>
                same.Count() > 1 && same.FirstOrDefault(finding => finding.Descriptor == Descriptors.UnlistedMember) is { } warning
                    ? same.Where(finding => finding.Descriptor != Descriptors.UnlistedMember)
                        .Select(error => error with { Fixes = error.Fixes.SetItems(warning.Fixes) })
                        .DefaultIfEmpty(warning)
                    : same
            );

    private static bool IsAboutName(Violation violation) =>
        violation.Rule is "additionalProperties" or "unevaluatedProperties" or "propertyNames" or "writeOnly";

    private static string Quoted(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"'{name}'"));

    private void Validate(SourceValue root, Schema schema, string prefix, List<Finding> findings)
    {
        if (root.IsUnknown || (IsTyped && root is { IsOpen: true, Members.Count: 0 }))
        {
            return;
        }

        foreach (
            var atPlace in Violations(root, schema)
                .GroupBy(violation => violation.Rule == "required" ? (object)violation.Pointer : violation)
        )
        {
            var violation = atPlace.First();
            var (value, member) = root.Find(violation.Pointer);
            var isShape = value.IsSample || !IsWrongConstant(value, violation);
            var missing = violation.Rule == "required" ? atPlace.Select(other => other.Member!).Distinct().ToList() : [];
            var shown = new Violation(
                prefix + violation.Pointer,
                violation.Rule,
                missing.Count > 1 ? "must have the properties " + Quoted(missing) : violation.Message,
                violation.Position
            )
            {
                Part = part,
                Value =
                    IsAboutName(violation) || missing.Count > 0 ? null
                    : !value.IsSample ? violation.Value
                    : "of type " + value.Type?.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat),
            };
            var place = IsAboutName(violation) && member is not null ? member.NamePlace : value.Place;
            var descriptor = Descriptor
                ?? (
                    place.IsInText ? Descriptors.WrongJson
                    : isShape ? Descriptors.WrongShape
                    : Descriptors.WrongConstant
                );
            findings.Add(
                new Finding(descriptor, place, shown.Describe()) { Pointer = shown.Pointer }
                    .With(FixKeys.MissingMembers, missing.Count > 0 ? ExamplesOf(atPlace, schema) : null)
                    .With(FixKeys.TypedReplyHelps, isShape ? "" : null)
            );
        }
    }

    private bool IsWrongConstant(SourceValue value, Violation violation) =>
        violation.Rule switch
        {
            "discriminator" => value.Json is not null,
            "oneOf" or "anyOf" => value.Json is not null && (violation.Schema!.AllowedTypes() & value.Types) != 0,

            // A number cast to a generated enum is written as a number.
            "type" => IsTyped && value.Types == JsonTypes.Number && value.Expression?.Type?.WithoutNullable().TypeKind == TypeKind.Enum,
            var rule => ConstantRules.Contains(rule),
        };

    /// <summary>The validator stops at a limit, but a fix must add every missing member. So those found are put in, and it is asked again.</summary>
    private List<Violation> Violations(SourceValue root, Schema schema)
    {
        const int MaxRounds = 10;
        var options = new ValidationOptions(direction) { HasUnknowns = true };
        var all = new List<Violation>();
        for (
            var round = 0;
            round < MaxRounds && SchemaValidator.Validate(schema, root.ToElement(), options) is { Count: > 0 } found;
            round++
        )
        {
            var missing = found.Where(violation => violation.Rule == "required").ToList();
            all.AddRange(round == 0 ? found : missing);
            if (found.Count < ViolationReport.Limit || missing.Count == 0)
            {
                break;
            }

            missing.ForEach(violation =>
                root.Find(violation.Pointer)
                    .Value.Members?.Add(new SourceMember(violation.Member!, root.Place, SourceValue.Unknown(root.Place)))
            );
        }

        return all;
    }

    private string ExamplesOf(IEnumerable<Violation> missing, Schema root)
    {
        var examples = new JsonObject();
        foreach (var violation in missing)
        {
            // The part that requires a member need not be the one that declares it.
            var scope = SourceValue
                .Tokens(violation.Pointer)
                .Aggregate(project.ScopeOf(root), (outer, token) => outer.Admits(JsonTypes.Object) ? outer.Member(token) : outer.Items);
            examples[violation.Member!] = ExampleFactory.ForProperty(
                new Schema { AllOf = [violation.Schema!, .. scope.Certain] },
                violation.Member!,
                direction
            );
        }

        return WireJson.ToText(examples);
    }
}
