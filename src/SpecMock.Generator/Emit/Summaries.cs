using static SpecMock.Generator.Escaping;

namespace SpecMock.Generator;

/// <summary>The XML that documents a generated type or member, from what the document says of it.</summary>
internal static class Summaries
{
    public static string Of(Contract contract)
    {
        var title = Doc(contract.Title);
        var subject = title.Length > 0 ? title : "the API";
        return Sentences($"A mock of {subject}.", Doc(contract.Description));
    }

    public static string Of(Operation operation)
    {
        var deprecation = operation.Details.Deprecated ? "Deprecated." : null;
        return Sentences(Code(operation.ToString()), deprecation, Doc(operation.Details.Summary));
    }

    public static string RemarksOn(Operation operation)
    {
        var details = operation.Details;
        var id = details.Id is null ? null : $"Operation id: {Code(details.Id)}.";
        return Sentences(Doc(details.Description), id);
    }

    public static string Of(Parameter parameter)
    {
        var own = Doc(parameter.Description);
        var description = own.Length > 0 ? own : Of(parameter.Schema);
        return Sentences(description, $"({Code(parameter.Name)})");
    }

    public static string Of(PropertySpec property) => Sentences(Of(property.Schema), $"({Code(property.Key)})");

    public static string Of(TypeSpec type)
    {
        var description = Of(type.Schema);
        if (description.Length > 0)
        {
            return description;
        }

        return type.Schema.Name is { } name ? $"The schema {Code(name)}." : "An inline schema.";
    }

    public static string Of(EnumMember member, bool isInteger)
    {
        var wireValue = isInteger ? member.Text : $"\"{member.Text}\"";
        return Sentences(Doc(member.Description), Code(wireValue));
    }

    public static string Of(ReplySpec reply, bool takesStatus)
    {
        var response = reply.Response;
        var declared = response.IsDefault ? "a status that is not listed" : response.Key;
        var status = takesStatus || response.IsExact ? declared : "success";
        var media = reply.MediaIndex == ReplySpec.NoMedia ? "no body" : Code(response.Content[reply.MediaIndex].Name);
        return Sentences($"Answers {status} with {media}.", Doc(response.Description));
    }

    private static string Of(Schema schema)
    {
        var parts = schema.Parts();
        var description = parts.Select(part => part.Description ?? part.Title).FirstOrDefault(text => !string.IsNullOrWhiteSpace(text));
        return Sentences(
            parts.Exists(part => part.Deprecated) ? "Deprecated." : null,
            Doc(description),
            parts.Exists(part => part.ReadOnly) ? "Only in responses." : null,
            parts.Exists(part => part.WriteOnly) ? "Only in requests." : null
        );
    }

    private static string Sentences(params string?[] parts) => string.Join(" ", parts.Where(part => !string.IsNullOrEmpty(part)));
}
