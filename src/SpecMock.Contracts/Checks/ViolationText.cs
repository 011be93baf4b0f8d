namespace SpecMock.Contracts;

/// <summary>One wording for a violation, whether the engine, the analyzer or the tool reports it.</summary>
internal static class ViolationText
{
    /// <summary>For example: <c>body at /age: must be at most 150; the value is 200 (maximum, shop.yaml:31)</c>.</summary>
    public static string Describe(this Violation violation, Func<string, string>? showValue = null)
    {
        var place = violation.Pointer.Length == 0 ? violation.Part.ToString() : $"{violation.Part} at {violation.Pointer}".TrimStart();
        var subject = place.Length == 0 ? "" : place + ": ";
        var value = violation.Value is null ? "" : $"; the value is {showValue?.Invoke(violation.Value) ?? violation.Value}";
        var source = violation.Position.File is null ? violation.Rule : $"{violation.Rule}, {violation.Position}";
        return $"{subject}{violation.Message}{value} ({source})";
    }

    /// <summary>A sentence without its full stop, which ends in the setting to paste.</summary>
    public static string ProfileTakesIt(string profile, string setting) =>
        $"A service with the profile {profile} takes this; if yours is one, set {setting}";

    public static string ProfileSettingInCode(string profile) => $"MockProfile=\"{profile}\" on the document's item";

    /// <summary>What follows the description in C#: <c>. To allow it: .Waive("maximum", "/age")</c>.</summary>
    public static string WayPastInCode(this Violation violation)
    {
        if (Waiver.NarrowestFor(violation) is not { } waiver)
        {
            return "";
        }

        var isFailure = violation.Part.Kind == MessagePartKind.Status && violation.Value is ['4' or '5', _, _];
        return isFailure
            ? $". For a failure that the document omits, use .Fail({violation.Value}). To allow any status: {waiver.AsCode()}"
            : $". To allow it: {waiver.AsCode()}";
    }

    /// <summary>What follows the description in the tool: <c>. To allow it: --waive maximum:/age</c>.</summary>
    public static string WayPastInTool(this Violation violation) =>
        Waiver.NarrowestFor(violation) is { } waiver ? $". To allow it: {waiver.AsFlag()}" : "";
}
