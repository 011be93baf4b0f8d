namespace SpecMock;

/// <summary>Compares an expected scalar with one that was sent, by what they mean and not how they are spelt.</summary>
internal static class ScalarEquality
{
    /// <summary>With <paramref name="isText"/>, no schema typed what was sent, so "10" may equal 10.</summary>
    public static bool Equal(JsonNode? wanted, JsonNode? actual, bool isText)
    {
        if (wanted is null || actual is not JsonValue)
        {
            return wanted is null && actual is null;
        }

        var wantedKind = wanted.GetValueKind();
        var actualKind = actual.GetValueKind();
        var areComparable = wantedKind == actualKind || (isText && actualKind == JsonValueKind.String);
        if (!areComparable)
        {
            return false;
        }

        var wantedText = WireJson.ToPlainText(wanted);
        var actualText = WireJson.ToPlainText(actual);
        if (wantedText == actualText)
        {
            return true;
        }

        return wantedKind switch
        {
            JsonValueKind.String => SameMeaning(wantedText, actualText),
            JsonValueKind.Number => SameNumber(wanted, actualText),
            _ => wantedText.Equals(actualText, StringComparison.OrdinalIgnoreCase),
        };
    }

    private static bool SameNumber(JsonNode wanted, string actual) =>
        WireJson.TryParseNode(actual, out var number) && JsonEquality.Equal(WireJson.ToElement(wanted), WireJson.ToElement(number));

    // Serializers spell one UUID or one instant in several ways.
    private static bool SameMeaning(string wanted, string actual)
    {
        if (Guid.TryParseExact(wanted, "D", out _))
        {
            return wanted.Equals(actual, StringComparison.OrdinalIgnoreCase);
        }

        if (TimeFormats.IsDateTime(wanted))
        {
            return TimeFormats.IsDateTime(actual) && ScalarValues.ReadTime(wanted) is { } time && time == ScalarValues.ReadTime(actual);
        }

        return wanted.StartsWith("data:", StringComparison.Ordinal) && SameFile(wanted, actual);
    }

    private static bool SameFile(string wanted, string actual)
    {
        if (ReadFile(wanted) is not { } file || ReadFile(actual) is not { } sent)
        {
            return false;
        }

        var nameFits = file.FileName is null || file.FileName == sent.FileName;
        var typeFits = file.ContentType is null || file.ContentType == sent.ContentType;
        return nameFits && typeFits && file.Bytes.AsSpan().SequenceEqual(sent.Bytes);
    }

    private static FilePart? ReadFile(string dataUrl) =>
        JsonValues.TryRead(dataUrl, typeof(FilePart), out var file) ? file as FilePart : null;
}
