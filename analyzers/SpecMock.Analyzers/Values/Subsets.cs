namespace SpecMock.Analyzers;

/// <summary>How a value in a matcher differs from one in a reply.</summary>
internal static class Subsets
{
    /// <summary>A subset needs no required members, and null in it also stands for absent.</summary>
    public static SourceValue Loosen(SourceValue value)
    {
        value.IsOpen |= value.Members is not null;
        value.Members?.RemoveAll(member => member.Value.IsNull);
        for (var i = 0; i < value.Members?.Count; i++)
        {
            var member = value.Members[i];
            value.Members[i] = member with
            {
                MayBeAbsent = member.MayBeAbsent || (member.Value.Types != JsonTypes.Any && (member.Value.Types & JsonTypes.Null) != 0),
            };
            Loosen(member.Value);
        }

        value.Items?.ForEach(item => Loosen(item));
        return value;
    }

    /// <summary>True for a matcher, unless it is one of those that need a value.</summary>
    public static bool MayMatchAbsence(IOperation content) =>
        content.Type.IsMatcher()
        && content switch
        {
            IPropertyReferenceOperation { Property: var property } => !(property.IsFromSpecMock() && property.Name == "Value"),
            IInvocationOperation { TargetMethod: var method } => !method.IsFromSpecMock() || method.Name == "Not",
            _ => true,
        };
}
