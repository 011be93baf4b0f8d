namespace SpecMock;

internal static class ObservedText
{
    /// <summary>The value as a failure message shows it, masked if <paramref name="secrets"/> are given.</summary>
    public static string Describe(this Observed observed, Secrets? secrets)
    {
        if (!observed.IsPresent)
        {
            return "nothing";
        }

        var shown = secrets is null ? observed.Value : secrets.Mask(observed.Value);
        return JsonPreview.Of(WireJson.ToElement(shown));
    }
}
