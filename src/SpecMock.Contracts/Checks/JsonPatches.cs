namespace SpecMock.Contracts;

/// <summary>A JSON Patch (RFC 6902) is a list, though many generators describe the class that holds it.</summary>
internal static class JsonPatches
{
    public static Schema Schema { get; } =
        new()
        {
            Types = JsonTypes.Array,
            Items = new Schema
            {
                Types = JsonTypes.Object,
                Required = ["op", "path"],
                Properties =
                [
                    new(
                        "op",
                        new Schema { Enum = [.. JsonText.Parse("""["add","remove","replace","move","copy","test"]""").EnumerateArray()] }
                    ),
                    new("path", new Schema { Types = JsonTypes.String }),
                    new("from", new Schema { Types = JsonTypes.String | JsonTypes.Null }),
                ],
            },
        };

    /// <summary>Whether a body, which is a list or not, is to be held against <see cref="Schema"/> in place of its own.</summary>
    public static bool IsMisdescribed(MediaType media, string? contentType, bool isList)
    {
        // Others do send an object under a patch's label or name, but .NET's class reads only a list.
        var mayBeObject = !isList && media.Schema.Habits == Habits.None;
        if (mayBeObject || (TextValues.TypesOf([media.Schema]) & JsonTypes.Array) != 0)
        {
            return false;
        }

        var isLabelledPatch = MediaTypes.Essence(contentType ?? "") == "application/json-patch+json";
        var isNamedPatch = media.Schema.Parts().Exists(part => part.Name?.Contains("JsonPatchDocument") == true);
        return isNamedPatch || (isList && isLabelledPatch);
    }
}
