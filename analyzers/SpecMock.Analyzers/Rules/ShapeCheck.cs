using System.Globalization;

namespace SpecMock.Analyzers;

/// <summary>
/// Looks at what C# knows and JSON does not: members that no schema lists (SPM103), models that belong elsewhere (SPM102),
/// and the types of unknown values. It sharpens the value, so that the validator can then say the rest.
/// </summary>
internal sealed class ShapeCheck(MessagePart part, bool isSubset, List<Finding> findings)
{
    /// <summary>The items of lists whose length is not known, which the validator must see one by one.</summary>
    public List<(SourceValue Item, Schema Schema, string Pointer)> LooseItems { get; } = [];

    /// <param name="value">The value.</param>
    /// <param name="scope">The schemas at its place.</param>
    /// <param name="pointer">Its place.</param>
    /// <param name="isTyped">True where the compiler has already checked the value's type.</param>
    public void Walk(SourceValue value, SchemaScope scope, string pointer, bool isTyped)
    {
        if (value.IsUnknown && value.Types != JsonTypes.Any && !isTyped && !scope.Admits(value.Types))
        {
            value.ReplaceWithSample();
        }
        else if (value.Members is not null)
        {
            WalkObject(value, scope, pointer, isTyped);
        }
        else
        {
            for (var i = 0; i < value.Items?.Count; i++)
            {
                var (item, place) = (value.Items[i], pointer + "/" + (value.IsOpen ? "*" : i.ToString(CultureInfo.InvariantCulture)));
                Walk(item, scope.Items, place, isTyped);
                LooseItems.AddRange(value.IsOpen && !item.IsUnknown ? scope.Items.Certain.Select(schema => (item, schema, place)) : []);
            }
        }
    }

    /// <summary>A model that has what the schema lists, or no more than that, can stand in for the schema's own.</summary>
    private static bool IsAnotherModel(SourceValue value, ModelType model, SchemaScope scope) =>
        (value.IsOpen ? model.Properties.Keys : value.Members!.Select(member => member.Name)).Any(key => !scope.Names.Contains(key))
        && !scope.TakesAnyName
        && scope.Name != (model.Schema.Name ?? "")
        && scope.Names.Any(name => !model.Properties.ContainsKey(name));

    /// <summary>A model from elsewhere is taken to hold only its own properties.</summary>
    private static void Close(SourceValue value, ModelType model)
    {
        foreach (var key in model.Properties.Keys.Where(key => value.Member(key) is null))
        {
            value.Set(new SourceMember(key, value.Place, SourceValue.Unknown(value.Place)) { MayBeAbsent = true, IsGenerated = true });
        }

        value.IsOpen = false;
    }

    private void WalkObject(SourceValue value, SchemaScope scope, string pointer, bool isTyped)
    {
        if (value.Model is { IsUnion: false } model && !isTyped && !scope.IsMeantFor(model.Schema))
        {
            if (IsAnotherModel(value, model, scope))
            {
                var expected = scope.Name is { } name ? $"must be the schema {name}" : "must be the schema declared here";
                Add(
                    Descriptors.WrongShape,
                    value.Place,
                    new Violation(pointer, "schema", $"{expected}, but is the model {model.Symbol.Name}", scope.Position),
                    nearest: null
                );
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
            if (!member.IsGenerated && !scope.Names.Contains(member.Name))
            {
                CheckUnlisted(member, value, scope, pointer, isDeliberate: isTyped || value.Model is not null);
            }

            if (
                member.Value.Json is null
                && !(member.MayBeAbsent && member.Value.Items is null)
                && !(member.IsGenerated && member.Value is { IsUnknown: true, Items: null })
            )
            {
                Walk(member.Value, scope.Member(member.Name), JsonPointer.Append(pointer, member.Name), member.IsGenerated);
            }
        }
    }

    /// <summary>A key set on a model by hand is taken as meant, unless it is very like a listed one.</summary>
    private void CheckUnlisted(SourceMember member, SourceValue owner, SchemaScope scope, string pointer, bool isDeliberate)
    {
        if (member.MayBeAbsent)
        {
            return;
        }

        if (scope.ForbidsOtherNames && !scope.TakesAnyName && member.Value.IsUnknown)
        {
            member.Value.ReplaceWithSample();
        }

        var nearest = NearestName.Find(member.Name, scope.Names.Where(name => owner.Member(name) is null));
        if (!scope.TakesAnyName && (nearest is not null || !(isDeliberate || scope.InvitesOtherNames)))
        {
            var message = "is not a declared property" + (nearest is null ? "" : $"; did you mean '{nearest}'?");
            Add(
                Descriptors.UnlistedMember,
                member.NamePlace,
                new Violation(JsonPointer.Append(pointer, member.Name), "properties", message, scope.Position),
                nearest
            );
        }
    }

    private void Add(DiagnosticDescriptor descriptor, Place place, Violation violation, string? nearest)
    {
        violation.Part = part;
        findings.Add(
            new Finding(descriptor, place, violation.Describe()) { Pointer = violation.Pointer }
                .With(FixKeys.NearestName, nearest)
                .With(FixKeys.TypedReplyHelps, "")
        );
    }
}
