using System.Globalization;

namespace SpecMock.Analyzers;

/// <summary>
/// Looks at what C# knows and JSON does not: members that no schema lists (SPM103), models that belong elsewhere (SPM102),
/// and the types of unknown values. It sharpens the value, so that the validator can then say the rest.
/// </summary>
internal sealed class ShapeCheck(MessagePart part, bool isSubset, Leniency leniency, Habits binding, List<Finding> findings)
{
    private const string OtherMembersRule = "additionalProperties";

    /// <summary>The items of lists whose length is not known, which the validator must see one by one.</summary>
    public List<(SourceValue Item, Schema Schema, string Pointer)> LooseItems { get; } = [];

    /// <param name="value">The value.</param>
    /// <param name="scope">The schemas at its place.</param>
    /// <param name="pointer">Its place.</param>
    /// <param name="isTyped">True where the compiler has already checked the value's type.</param>
    public void Walk(SourceValue value, SchemaScope scope, string pointer, bool isTyped)
    {
        var isKnownOnlyByType = value.IsUnknown && value.Types != JsonTypes.Any;
        if (isKnownOnlyByType && !isTyped && !scope.Admits(TypesOnceBound(value)) && !leniency.WaivesAt("type", part, pointer))
        {
            value.ReplaceWithSample();
        }
        else if (value.Members is not null)
        {
            WalkObject(value, scope, pointer, isTyped);
        }
        else if (value.Items is not null)
        {
            WalkArray(value, scope, pointer, isTyped);
        }
    }

    /// <summary>A model that has what the schema lists, or no more than that, can stand in for the schema's own.</summary>
    private static bool IsAnotherModel(SourceValue value, ModelType model, SchemaScope scope)
    {
        var hasSameName = scope.Name == (model.Schema.Name ?? "");
        if (hasSameName || scope.TakesAnyName)
        {
            return false;
        }

        var keys = value.IsOpen ? model.Properties.Keys : value.Members!.Select(member => member.Name);
        var hasUnlistedKey = keys.Any(key => !scope.Names.Contains(key));
        var lacksListedKey = scope.Names.Any(name => !model.Properties.ContainsKey(name));
        return hasUnlistedKey && lacksListedKey;
    }

    private static bool NeedsWalk(SourceMember member)
    {
        var value = member.Value;
        if (value.Json is not null)
        {
            return false;
        }

        if (value.Items is not null)
        {
            return true;
        }

        var isCheckedByCompiler = member.IsGenerated && value.IsUnknown;
        return !member.MayBeAbsent && !isCheckedByCompiler;
    }

    /// <summary>A model from elsewhere is taken to hold only its own properties.</summary>
    private static void Close(SourceValue value, ModelType model)
    {
        foreach (var key in model.Properties.Keys.Where(key => value.Member(key) is null))
        {
            value.Set(SourceMember.MaybeAdded(key, value.Place, value.Place));
        }

        value.IsOpen = false;
    }

    private JsonTypes TypesOnceBound(SourceValue value)
    {
        const JsonTypes Convertible = JsonTypes.String | JsonTypes.Number;
        var mayBeConverted = binding.Has(Habits.NumbersMayBeQuoted | Habits.EnumsByNameOrNumber) && (value.Types & Convertible) != 0;
        return mayBeConverted ? value.Types | Convertible : value.Types;
    }

    private string DeclaredName(string name, SchemaScope scope)
    {
        if (!binding.Has(Habits.MembersIgnoreCase) || scope.Names.Contains(name))
        {
            return name;
        }

        return scope.Names.FirstOrDefault(listed => listed.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? name;
    }

    /// <summary>Once the user waives which members an object has, any model may be the right one, and the validator decides.</summary>
    private bool MayHaveOtherMembers(string pointer)
    {
        var inside = leniency.Below(pointer);
        return inside.WaivesAnywhere(RuleNames.Required) || inside.WaivesAnywhere(OtherMembersRule);
    }

    private void WalkArray(SourceValue array, SchemaScope scope, string pointer, bool isTyped)
    {
        for (var i = 0; i < array.Items!.Count; i++)
        {
            var item = array.Items[i];
            var index = array.IsOpen ? "*" : i.ToString(CultureInfo.InvariantCulture);
            var itemPointer = $"{pointer}/{index}";
            Walk(item, scope.Items, itemPointer, isTyped);
            if (array.IsOpen && !item.IsUnknown)
            {
                LooseItems.AddRange(scope.Items.Certain.Select(schema => (item, schema, itemPointer)));
            }
        }
    }

    private void WalkObject(SourceValue value, SchemaScope scope, string pointer, bool isTyped)
    {
        if (value.Model is { IsUnion: false } model && !isTyped && !scope.IsMeantFor(model.Schema))
        {
            if (IsAnotherModel(value, model, scope) && !MayHaveOtherMembers(pointer))
            {
                var expected = scope.Name is { } name ? $"must be the schema {name}" : "must be the schema declared here";
                var violation = new Violation(pointer, "schema", $"{expected}, but is the model {model.Symbol.Name}", scope.Position);
                findings.Add(ToFinding(Descriptors.WrongShape, value.Place, violation));
                value.Forget();
                return;
            }

            if (value.IsOpen && !model.HasOtherKeys && !isSubset)
            {
                Close(value, model);
            }
        }

        foreach (var member in value.Members!)
        {
            var name = DeclaredName(member.Name, scope);
            if (!member.IsGenerated && !scope.Names.Contains(name))
            {
                CheckUnlisted(member, value, scope, pointer, isDeliberate: isTyped || value.Model is not null);
            }

            if (NeedsWalk(member))
            {
                Walk(member.Value, scope.Member(name), JsonPointer.Append(pointer, name), member.IsGenerated);
            }
        }
    }

    /// <summary>A key set on a model by hand is taken as meant, unless it is very like a listed one.</summary>
    private void CheckUnlisted(SourceMember member, SourceValue owner, SchemaScope scope, string pointer, bool isDeliberate)
    {
        var memberPointer = JsonPointer.Append(pointer, member.Name);
        var isWaived =
            leniency.WaivesAt(OtherMembersRule, part, memberPointer) || leniency.WaivesAt("unevaluatedProperties", part, memberPointer);
        if (member.MayBeAbsent || scope.TakesAnyName || isWaived)
        {
            return;
        }

        if (scope.ForbidsOtherNames && member.Value.IsUnknown)
        {
            member.Value.ReplaceWithSample();
        }

        var nearest = NearestName.Find(member.Name, scope.Names.Where(name => owner.Member(name) is null));
        var isMeant = isDeliberate || scope.InvitesOtherNames;
        if (nearest is null && isMeant)
        {
            return;
        }

        var hint = nearest is null ? "" : $"; did you mean '{nearest}'?";
        var violation = new Violation(memberPointer, "properties", $"is not a declared property{hint}", scope.Position);
        var waiver = Waiver.Of(OtherMembersRule, part.Name ?? WaiverPointers.InEachItem(memberPointer));
        findings.Add(ToFinding(Descriptors.UnlistedMember, member.NamePlace, violation).With(FixKeys.NearestName, nearest).Needing(waiver));
    }

    private Finding ToFinding(DiagnosticDescriptor descriptor, WrittenPlace place, Violation violation)
    {
        violation.Part = part;
        return Finding.Of(descriptor, place, violation).WithFlag(FixKeys.TypedReplyHelps);
    }
}
