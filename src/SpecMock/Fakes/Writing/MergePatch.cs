namespace SpecMock;

/// <summary>Applies a JSON Merge Patch (RFC 7396): objects merge, null removes, and anything else replaces.</summary>
internal static class MergePatch
{
    public static JsonObject Apply(JsonObject patch, JsonObject target)
    {
        foreach (var (name, value) in patch)
        {
            if (value is null)
            {
                target.Remove(name);
                continue;
            }

            var old = target[name]?.DeepClone() as JsonObject ?? [];
            target[name] = value is JsonObject inner ? Apply(inner, old) : value.DeepClone();
        }

        return target;
    }
}
