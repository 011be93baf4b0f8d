using static SpecMock.Generator.Escaping;
using static SpecMock.Generator.Fragments;

namespace SpecMock.Generator;

/// <summary>Writes the attributes that carry the contract, as <see cref="PagedEntries"/> reads them.</summary>
internal sealed class ContractEmitter(SourceWriter code, EmitContext context)
{
    public void WriteFront()
    {
        var front = context.Entries.Take(context.Contract.FrontCount);
        WriteAttribute([$"typeof({context.InRoutes(context.PagesType)})", $"{context.Entries.Count}", .. front.Select(JsonLiteral)]);
    }

    public void WritePages()
    {
        code.Member(
            $"""
            /// <summary>Carries the mock's schemas and the details of its operations.</summary>
            {Hidden}
            internal enum {context.PagesType}
            """
        );
        code.Open();
        var rest = context.Entries.Skip(context.Contract.FrontCount).ToList();
        for (var page = 0; page < PagedEntries.PagesFor(rest.Count); page++)
        {
            var entries = rest.Skip(page * PagedEntries.PageSize).Take(PagedEntries.PageSize);
            WriteAttribute([.. entries.Select(JsonLiteral)]);
            code.Line($"{PagedEntries.NameOf(page)},");
        }

        code.Close();
    }

    private void WriteAttribute(string[] arguments)
    {
        code.Line($"[{Support}.Contract(");
        for (var i = 0; i < arguments.Length; i++)
        {
            var ending = i == arguments.Length - 1 ? ")]" : ",";
            code.Line($"    {arguments[i]}{ending}");
        }
    }
}
