using static SpecMock.Generator.Escaping;
using static SpecMock.Generator.Fragments;

namespace SpecMock.Generator;

/// <summary>Writes an enum that keeps its wire values: integers as its own values, strings in an attribute.</summary>
internal sealed class EnumEmitter(SourceWriter code, EmitContext context)
{
    public void Write(EnumSpec type)
    {
        var wireValues = type.IsInteger ? "" : CommaList(type.Members.Select(member => Literal(member.Text)));
        var needsLong = type.IsInteger && type.Members.Any(member => !member.Value.TryGetInt32(out _));
        var underlyingType = needsLong ? " : long" : "";
        code.Member(
            $"""
            /// <summary>{Summaries.Of(type)}</summary>
            [{Support}.WireValues({wireValues})]
            {context.Accessibility} enum {type.Name}{underlyingType}
            """
        );
        code.Open();
        var names = new NameScope().Assign([.. type.Members.Select(TextToName)]);
        for (var i = 0; i < names.Length; i++)
        {
            WriteMember(type.Members[i], names[i], type.IsInteger);
        }

        code.Close();
    }

    private static string TextToName(EnumMember member) =>
        member.Label is { } label && label.Any(char.IsLetterOrDigit) ? label : member.Text;

    private void WriteMember(EnumMember member, string name, bool isInteger)
    {
        var value = isInteger ? $" = {member.Text}" : "";
        code.Member(
            $"""
            /// <summary>{Summaries.Of(member, isInteger)}</summary>
            {name}{value},
            """
        );
    }
}
