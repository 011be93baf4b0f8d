using System.Text.Json;
using System.Text.Json.Nodes;

namespace SpecMock.Analyzers;

/// <summary>Has the validator judge a value, and points each violation at the source that caused it (SPM102 to SPM106).</summary>
/// <param name="check">What the value is held to.</param>
/// <param name="part">Where the value stands, such as the body.</param>
/// <param name="direction">Whether it is in a request or a response.</param>
internal sealed class ValueCheck(CheckContext check, MessagePart part, Direction direction)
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

    /// <summary>A service may read a request in another spelling than the document's, but a reply is sent as it is.</summary>
    private Habits BindingHabits => direction == Direction.Request ? check.Habits : Habits.None;

    private bool IsFromText => part.Kind != MessagePartKind.Body;

    public void Run(SourceValue value, Schema schema)
    {
        var found = new List<Finding>();
        var shapes = new ShapeCheck(part, IsSubset, check.Leniency, BindingHabits, found);
        if (value.Json is null)
        {
            if (IsSubset)
            {
                Subsets.Loosen(value);
            }

            shapes.Walk(value, check.Body.Project.ScopeOf(schema), "", IsTyped);
        }

        Validate(value, schema, "", found);
        shapes.LooseItems.ForEach(loose => Validate(loose.Item, loose.Schema, loose.Pointer, found));
        check.Findings.AddRange(found.GroupBy(finding => finding.Pointer).SelectMany(same => WithoutRepeats([.. same])));
    }

    /// <summary>Where the schema forbids other members, the error says all that the warning would, and takes over its fix.</summary>
    private static IEnumerable<Finding> WithoutRepeats(List<Finding> atOnePlace)
    {
        var warning = atOnePlace.Find(finding => finding.Descriptor == Descriptors.UnlistedMember);
        if (warning is null)
        {
            return atOnePlace;
        }

        return atOnePlace
            .Where(finding => finding.Descriptor != Descriptors.UnlistedMember)
            .Select(error => error with { Fixes = warning.Fixes.SetItems(error.Fixes) })
            .DefaultIfEmpty(warning);
    }

    private static bool IsAboutMissingMember(Violation violation) => violation.Rule == "required";

    private static bool IsRequiredByCompiler(Violation violation, SourceValue owner)
    {
        if (!IsAboutMissingMember(violation) || owner.Model is null || owner.Expression?.AsWritten() is not IObjectCreationOperation)
        {
            return false;
        }

        var isModelsOwn = owner.Model.Properties.TryGetValue(violation.Member!, out var property);
        return isModelsOwn && property.IsRequired;
    }

    /// <summary>The members that one object lacks make one finding; every other violation makes its own.</summary>
    private static object FindingKey(Violation violation) => IsAboutMissingMember(violation) ? violation.Pointer : violation;

    private static string MessageOf(List<Violation> same)
    {
        var missing = same.Select(violation => violation.Member!).Distinct().ToList();
        return missing.Count > 1 ? "must have the properties " + Quoted(missing) : same[0].Message;
    }

    private static string? ShownValue(Violation violation, SourceValue value)
    {
        if (IsAboutName(violation) || IsAboutMissingMember(violation))
        {
            return null;
        }

        return value.IsSample ? "of type " + value.Type?.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat) : violation.Value;
    }

    private static DiagnosticDescriptor DescriptorFor(WrittenPlace place, bool isShape)
    {
        if (place.IsInText)
        {
            return Descriptors.WrongJson;
        }

        return isShape ? Descriptors.WrongShape : Descriptors.WrongConstant;
    }

    // A number cast to a generated enum is written as a number.
    private static bool IsNumberCastToEnum(SourceValue value) =>
        value.Types == JsonTypes.Number && value.Expression?.Type?.WithoutNullable().TypeKind == TypeKind.Enum;

    private static bool IsAboutName(Violation violation) =>
        violation.Rule is "additionalProperties" or "unevaluatedProperties" or "propertyNames" or "writeOnly";

    private static string Quoted(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"'{name}'"));

    private void Validate(SourceValue root, Schema schema, string prefix, List<Finding> findings)
    {
        var isOpaqueModel = IsTyped && root.IsOpen && root.Members?.Count == 0;
        if (root.IsUnknown || isOpaqueModel)
        {
            return;
        }

        foreach (var same in Violations(root, schema, check.Leniency.Below(prefix)).GroupBy(FindingKey))
        {
            findings.Add(ToFinding([.. same], root, schema, prefix));
        }
    }

    private Finding ToFinding(List<Violation> same, SourceValue root, Schema schema, string prefix)
    {
        var violation = same[0];
        var (value, member) = root.Find(violation.Pointer);
        var shown = new Violation(prefix + violation.Pointer, violation.Rule, MessageOf(same), violation.Position)
        {
            Part = part,
            Value = ShownValue(violation, value),
            WaiverPointer = WaiverPointerOf(violation),
        };
        var place = IsAboutName(violation) && member is not null ? member.NamePlace : value.Place;
        var isShape = value.IsSample || !IsWrongConstant(value, violation);
        var missingMembers = IsAboutMissingMember(violation) ? ExamplesOf(same, schema) : null;
        var finding = Finding.Of(Descriptor ?? DescriptorFor(place, isShape), place, shown);
        finding = finding with { AlwaysFails = same.Exists(one => IsRequiredByCompiler(one, value)) };
        foreach (var other in same.Skip(1))
        {
            finding = finding.Needing(Waiver.Of(other.Rule, part.Name ?? WaiverPointerOf(other)));
        }

        return finding.With(FixKeys.MissingMembers, missingMembers).WithFlag(FixKeys.TypedReplyHelps, isShape);

        string WaiverPointerOf(Violation one) => WaiverPointers.InEachItem(prefix) + (one.WaiverPointer ?? one.Pointer);
    }

    private bool IsWrongConstant(SourceValue value, Violation violation) =>
        violation.Rule switch
        {
            "discriminator" => value.Json is not null,
            "oneOf" or "anyOf" => value.Json is not null && (violation.Schema!.AllowedTypes() & value.Types) != 0,
            "type" => IsTyped && IsNumberCastToEnum(value),
            var rule => ConstantRules.Contains(rule),
        };

    /// <summary>
    /// The validator stops at a limit, but a fix must add every missing member. So those found are put in, and it is asked again.
    /// </summary>
    private List<Violation> Violations(SourceValue root, Schema schema, Leniency leniency)
    {
        const int MaxRounds = 10;
        var options = new ValidationOptions(direction)
        {
            HasUnknowns = true,
            Leniency = leniency,
            Part = part,
            IsFromText = IsFromText,
        };
        var all = new List<Violation>();
        for (var round = 0; round < MaxRounds; round++)
        {
            var found = SchemaValidator.Validate(schema, Bind(root.ToElement(), schema), options);
            var missing = found.Where(IsAboutMissingMember).ToList();
            all.AddRange(round == 0 ? found : missing);
            if (found.Count < ViolationReport.Limit || missing.Count == 0)
            {
                break;
            }

            foreach (var violation in missing)
            {
                var owner = root.Find(violation.Pointer).Value;
                owner.Members?.Add(new SourceMember(violation.Member!, root.Place, SourceValue.Unknown(root.Place)));
            }
        }

        return all;
    }

    private JsonElement Bind(JsonElement value, Schema schema)
    {
        if (!IsFromText || BindingHabits == Habits.None)
        {
            return ValueBinder.BindJson(value, schema, BindingHabits);
        }

        return WireJson.ToElement(ValueBinder.BindText(WireJson.ToNode(value), schema, BindingHabits));
    }

    private string ExamplesOf(IEnumerable<Violation> missing, Schema root)
    {
        var examples = new JsonObject();
        foreach (var violation in missing)
        {
            // The part that requires a member need not be the one that declares it.
            var scope = check.Body.Project.ScopeOf(root).At(violation.Pointer);
            var owner = new Schema { AllOf = [violation.Schema!, .. scope.Certain] };
            examples[violation.Member!] = ExampleFactory.ForProperty(owner, violation.Member!, direction);
        }

        return WireJson.ToText(examples);
    }
}
