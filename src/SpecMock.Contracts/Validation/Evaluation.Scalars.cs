using System.Text.Json;

namespace SpecMock.Contracts;

internal partial struct Evaluation
{
    // A pattern gets one timeout for the whole value, not one for each of a thousand strings.
    private HashSet<EcmaPattern>? undecidedPatterns;

    private Verdict CheckEnum(PreparedSchema prepared, JsonElement value)
    {
        var schema = prepared.Schema;
        var allowed = schema.Enum!;
        if (prepared.Values.Contains(value))
        {
            return Verdict.Valid;
        }

        var isFlags = schema.IsFlags || MayBeUnmarkedFlags(schema, value);
        if (isFlags && FlagsEnums.IsCombination(allowed, value))
        {
            return Verdict.Valid;
        }

        var isUnlistedValue = schema.IsOpenEnum && HasKind(allowed, value.ValueKind);
        if (isUnlistedValue || (options.HasUnknowns && MightBeAmong(allowed, value)))
        {
            return Verdict.Unknown;
        }

        return Fail(schema, "enum", value);
    }

    private static bool HasKind(IReadOnlyList<JsonElement> values, JsonValueKind kind) => values.Any(value => value.ValueKind == kind);

    private static bool MightBeAmong(IReadOnlyList<JsonElement> allowed, JsonElement value) =>
        Unknowns.AreIn(value) && allowed.Any(known => Unknowns.MightEqual(value, known));

    private Verdict CheckNumber(PreparedSchema prepared, JsonElement value)
    {
        var schema = prepared.Schema;
        var verdict = prepared.HasNumberRules ? CheckLimits(prepared, value) : Verdict.Valid;
        if (verdict != Verdict.Invalid && options.AssertFormats && !NumberFormats.Accepts(schema.Format, value))
        {
            verdict &= Fail(schema, "format", value);
        }

        return verdict == Verdict.Invalid ? verdict : verdict & CheckDotNetByte(schema, value);
    }

    private Verdict CheckLimits(PreparedSchema prepared, JsonElement value)
    {
        var number = new JsonNumber(value);
        var verdict = Verdict.Valid;
        foreach (var rule in prepared.Numbers)
        {
            if (verdict != Verdict.Invalid && !rule.HoldsFor(number))
            {
                verdict &= Fail(prepared.Schema, rule.Keyword, value);
            }
        }

        return verdict;
    }

    private Verdict CheckString(PreparedSchema prepared, JsonElement value)
    {
        var schema = prepared.Schema;
        var hasFormat = FindFormatCheck(schema);
        if (hasFormat is null && !prepared.HasStringRules)
        {
            return Verdict.Valid;
        }

        var text = JsonText.Of(value);
        var verdict = CheckLength(schema, text, value);
        if (verdict != Verdict.Invalid && hasFormat is not null && !hasFormat(text))
        {
            verdict &= Fail(schema, "format", value);
        }

        if (verdict != Verdict.Invalid && schema.Pattern is not null)
        {
            var match = Match(prepared.Pattern, text);
            verdict &= match == Verdict.Invalid ? Fail(schema, "pattern", value) : match;
        }

        return verdict == Verdict.Invalid ? verdict : verdict & CheckDotNetTimeSpan(schema, text, value);
    }

    private Func<string, bool>? FindFormatCheck(Schema schema)
    {
        if (!options.AssertFormats || schema.Format is not { } format)
        {
            return null;
        }

        if (Has(schema, Habits.DotNetFormats) && DotNetFormats.Find(format, options.Direction) is { } habitual)
        {
            return habitual;
        }

        return schema.OffsetIsOptional ? DotNetFormats.IsTimeWithAnyOffset : StringFormats.Find(format);
    }

    // A character takes one or two code units, so most lengths need no counting.
    private Verdict CheckLength(Schema schema, string text, JsonElement value)
    {
        if (text.Length / 2 < schema.MinLength && JsonText.Length(text) < schema.MinLength)
        {
            return Fail(schema, "minLength", value);
        }

        if (text.Length > schema.MaxLength && JsonText.Length(text) > schema.MaxLength)
        {
            return Fail(schema, "maxLength", value);
        }

        return Verdict.Valid;
    }

    private Verdict Match(EcmaPattern pattern, string text)
    {
        if (undecidedPatterns?.Contains(pattern) == true)
        {
            return Verdict.Unknown;
        }

        var verdict = pattern.Match(text);
        if (verdict == Verdict.Unknown)
        {
            undecidedPatterns ??= [];
            undecidedPatterns.Add(pattern);
        }

        return verdict;
    }
}
