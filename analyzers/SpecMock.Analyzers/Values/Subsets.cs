namespace SpecMock.Analyzers;

/// <summary>How a value in a matcher differs from one in a reply.</summary>
internal static class Subsets
{
    /// <summary>A subset needs no required members, and null in it also stands for absent.</summary>
    public static SourceValue Loosen(SourceValue value)
    {
        if (value.Members is { } members)
        {
            value.IsOpen = true;
            members.RemoveAll(member => member.Value.IsNull);
            for (var i = 0; i < members.Count; i++)
            {
                members[i] = Loosen(members[i]);
            }
        }

        value.Items?.ForEach(item => Loosen(item));
        return value;
    }

    /// <summary>
    /// A value that the engine completes: its objects may get more members, and a member that is null may be left out,
    /// though its name still counts.
    /// </summary>
    public static SourceValue AsGiven(SourceValue value)
    {
        if (value.Members is { } members)
        {
            value.IsOpen = true;
            for (var i = 0; i < members.Count; i++)
            {
                var content = members[i].Value;
                var mayBeNull = (content.Types & JsonTypes.Null) != 0;
                members[i] = members[i] with { Value = mayBeNull ? SourceValue.Unknown(content.Place) : AsGiven(content) };
            }
        }

        value.Items?.ForEach(item => AsGiven(item));
        return value;
    }

    /// <summary>True for a matcher, unless it is one of those that need a value.</summary>
    public static bool MayMatchAbsence(IOperation content) =>
        content.Type.IsMatcher()
        && content switch
        {
            IPropertyReferenceOperation { Property: var property } => !property.IsFromSpecMock() || property.Name != "Value",
            IInvocationOperation { TargetMethod: var method } => !method.IsFromSpecMock() || method.Name == "Not",
            _ => true,
        };

    private static SourceMember Loosen(SourceMember member)
    {
        var types = Loosen(member.Value).Types;
        var hasNullableType = types != JsonTypes.Any && (types & JsonTypes.Null) != 0;
        return member with { MayBeAbsent = member.MayBeAbsent || hasNullableType };
    }
}
