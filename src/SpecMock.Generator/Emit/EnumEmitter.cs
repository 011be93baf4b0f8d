using static SpecMock.Generator.Escaping;

namespace SpecMock.Generator;

/// <summary>Writes an enum that keeps its wire values: integers as its own values, strings in an attribute.</summary>
internal sealed class EnumEmitter(SourceWriter code, EmitContext context)
{
    public void Write(EnumSpec type)
    {
        var names = new NameScope().Assign([
            .. type.Members.Select(member => member.Label is { } label && label.Any(char.IsLetterOrDigit) ? label : member.Text),
        ]);
        var isWide = type.IsInteger && type.Members.Any(member => !member.Value.TryGetInt32(out _));
        code.Summary(ModelEmitter.Describe(type));
        code.Line(
            $"[{EmitContext.Support}.WireValues({(type.IsInteger ? "" : string.Join(", ", type.Members.Select(member => Literal(member.Text))))})]"
        );
        code.Open($"{context.Accessibility} enum {type.Name}{(isWide ? " : long" : "")}");
        for (var i = 0; i < names.Length; i++)
        {
            var member = type.Members[i];
            code.Summary(Sentences(Doc(member.Description), Code(type.IsInteger ? member.Text : $"\"{member.Text}\"")));
            code.Line(type.IsInteger ? $"{names[i]} = {member.Text}," : names[i] + ",");
        }

        code.Close();
    }
}
