using static SpecMock.Generator.Escaping;
using static SpecMock.Generator.Fragments;

namespace SpecMock.Generator;

/// <summary>Writes an enum that keeps its wire values: integers as its own values, strings in an attribute.</summary>
internal sealed class EnumEmitter(SourceWriter code, EmitContext context)
{
    public void Write(EnumSpec type)
    {
        var wireValues = type.IsInteger ? "" : CommaList(type.Members.Select(member => Literal(member.Text)));
        var numbers = NumbersOf(type);
        var needsLong = numbers is not null && numbers.Any(number => number is < int.MinValue or > int.MaxValue);
        var underlyingType = needsLong ? " : long" : "";
        var flags = type.IsFlags ? ", global::System.Flags" : "";
        code.Member(
            $"""
            /// <summary>{Summaries.Of(type)}</summary>
            [{Support}.WireValues({wireValues}){flags}]
            {context.Accessibility} enum {type.Name}{underlyingType}
            """
        );
        code.Open();
        var names = new NameScope().Assign([.. type.Members.Select(TextToName)]);
        for (var i = 0; i < names.Length; i++)
        {
            var value = numbers is null ? "" : FormattableString.Invariant($" = {numbers[i]}");
            code.Member(
                $"""
                /// <summary>{Summaries.Of(type.Members[i], type.IsInteger)}</summary>
                {names[i]}{value},
                """
            );
        }

        code.Close();
    }

    /// <summary>Null where the members only count.</summary>
    private static long[]? NumbersOf(EnumSpec type)
    {
        if (type.IsInteger)
        {
            return [.. type.Members.Select(member => member.Value.GetInt64())];
        }

        string[] texts = [.. type.Members.Select(member => member.Text)];
        return type.IsFlags ? [.. texts.Select((_, index) => FlagsEnums.BitOf(index, texts))] : null;
    }

    private static string TextToName(EnumMember member) =>
        member.Label is { } label && label.Any(char.IsLetterOrDigit) ? label : member.Text;
}
