namespace SpecMock.Contracts;

/// <summary>One wording for a violation, whether the engine, the analyzer or the tool reports it.</summary>
internal static class ViolationText
{
    /// <summary>For example: <c>body at /age: must be at most 150; the value is 200 (maximum, shop.yaml:31)</c>.</summary>
    public static string Describe(this Violation violation, Func<string, string>? showValue = null)
    {
        var place = violation.Pointer.Length == 0 ? violation.Part.ToString() : $"{violation.Part} at {violation.Pointer}".TrimStart();
        var value = violation.Value is null ? "" : $"; the value is {showValue?.Invoke(violation.Value) ?? violation.Value}";
        var source = violation.Position.File is null ? violation.Rule : $"{violation.Rule}, {violation.Position}";
        return $"{(place.Length == 0 ? "" : place + ": ")}{violation.Message}{value} ({source})";
    }
}
