using static SpecMock.Generator.Escaping;
using static SpecMock.Generator.Fragments;

namespace SpecMock.Generator;

/// <summary>Writes what a model has for its branches: tests, conversions, and support for collection expressions.</summary>
internal sealed class UnionEmitter(SourceWriter code, EmitContext context)
{
    public void WriteAttributes(ModelSpec model)
    {
        if (OnlyListBranch(model) is not null)
        {
            code.Line($"""[{CompilerServices}.CollectionBuilder(typeof({model.FullName}), "FromItems")]""");
        }
    }

    public void WriteMembers(ModelSpec model, NameScope scope)
    {
        foreach (var branch in model.Branches)
        {
            WriteTest(branch, scope);
        }

        foreach (var conversion in Conversions(model))
        {
            WriteConversion(model, conversion);
        }

        if (OnlyListBranch(model) is { } listBranch)
        {
            WriteCollectionSupport(model, listBranch);
        }
    }

    // With two types of list, a collection expression could mean either.
    private static BranchSpec? OnlyListBranch(ModelSpec model)
    {
        var lists = model.Branches.Where(branch => branch.Type is ListRef).FirstOfEach(branch => branch.Type.Name).ToList();
        return lists.Count == 1 ? lists[0] : null;
    }

    // C# chains no conversions, so the branches of a branch get their own, which add the tags of both unions.
    private static IEnumerable<Conversion> Conversions(ModelSpec model)
    {
        var direct = model.Branches.Select(branch => new Conversion(branch, Through: branch));
        var nested = model.Branches.SelectMany(outer => outer.Type.Branches.Select(inner => new Conversion(inner, Through: outer)));
        return direct
            .Concat(nested)
            .Where(conversion => conversion.From.Type.Name != model.FullName)
            .FirstOfEach(conversion => conversion.From.Type.ConcreteName.Replace("?", ""));
    }

    private void WriteTest(BranchSpec branch, NameScope scope)
    {
        var testIndex = context.Contract.IndexOf(branch.Test);
        var isBranch = scope.Take("Is" + branch.Label);
        var asBranch = scope.Take("As" + branch.Label);
        var type = branch.Type.OptionalText;
        code.Member(
            $"""
            /// <summary>True if the value is the branch {branch.Label}.</summary>
            public bool {isBranch} => IsBranch({testIndex});

            /// <summary>The value as the branch {branch.Label}; null if it is another.</summary>
            public {type} {asBranch} => GetBranch<{type}>({testIndex});
            """
        );
    }

    private void WriteConversion(ModelSpec model, Conversion conversion)
    {
        var source = conversion.From;
        var tagged = new[] { source, conversion.Through }.Distinct().Where(branch => branch.Tag is not null);
        var tags = string.Concat(tagged.Select(branch => $", {Literal(branch.Discriminator!)}, {Literal(branch.Tag!)}"));
        code.Member(
            $"""
            /// <summary>Makes the union from its branch {source.Label}.</summary>
            public static implicit operator {model.FullName}({source.Type.ConcreteName} value) => FromBranch(value{tags});
            """
        );
    }

    private void WriteCollectionSupport(ModelSpec model, BranchSpec branch)
    {
        var item = ((ListRef)branch.Type).Item.Text;
        var newList = $"new {Collections}.List<{item}>(items.ToArray())";
        var getList = $"GetBranch<{branch.Type.OptionalText}>({context.Contract.IndexOf(branch.Test)})";
        code.Member(
            $"""
            /// <summary>Lets a collection expression make the union.</summary>
            {Hidden}
            public static {model.FullName} FromItems(global::System.ReadOnlySpan<{item}> items) => FromBranch({newList});

            /// <summary>The items, if the value is an array.</summary>
            {Hidden}
            public {Collections}.IEnumerator<{item}> GetEnumerator() => ({getList} ?? []).GetEnumerator();
            """
        );
    }

    /// <summary><c>Through</c> is the model's own branch, which is <c>From</c> or a union that holds it.</summary>
    private sealed record Conversion(BranchSpec From, BranchSpec Through);
}
