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

    public static bool IsMisdescribed(MediaType media, string? contentType)
    {
        if ((TextValues.TypesOf([media.Schema]) & JsonTypes.Array) != 0)
        {
            return false;
        }

        var isLabelledPatch = MediaTypes.Essence(contentType ?? "") == "application/json-patch+json";
        return isLabelledPatch || media.Schema.Parts().Exists(part => part.Name?.Contains("JsonPatchDocument") == true);
    }
}
