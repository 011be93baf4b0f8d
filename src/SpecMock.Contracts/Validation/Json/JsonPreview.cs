using System.Text;
using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>A value as one short line, for messages.</summary>
internal static class JsonPreview
{
    private const int MaxLength = 80;
    private const string Ellipsis = "...";

    public static string Of(JsonElement value)
    {
        var text = new StringBuilder();
        Write(text, value);
        if (text.Length > MaxLength)
        {
            var kept = MaxLength - Ellipsis.Length;
            var splitsPair = char.IsHighSurrogate(text[kept - 1]);
            text.Length = splitsPair ? kept - 1 : kept;
            text.Append(Ellipsis);
        }

        return text.ToString();
    }

    private static void Write(StringBuilder text, JsonElement value)
    {
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                WriteAll(text, '{', value.EnumerateObject(), '}', member => WriteMember(text, member));
                break;
            case JsonValueKind.Array:
                WriteAll(text, '[', value.EnumerateArray(), ']', item => Write(text, item));
                break;
            case JsonValueKind.String:
                text.Append(Quote(JsonText.Of(value)));
                break;
            case not JsonValueKind.Undefined:
                text.Append(value.GetRawText());
                break;
        }
    }

    private static void WriteMember(StringBuilder text, JsonProperty member)
    {
        text.Append(Quote(JsonText.NameOf(member))).Append(':');
        Write(text, member.Value);
    }

    /// <summary>Stops once the line is full, so that the size and depth of the value cost nothing.</summary>
    private static void WriteAll<T>(StringBuilder text, char open, IEnumerable<T> children, char close, Action<T> write)
    {
        text.Append(open);
        var separator = "";
        foreach (var child in children)
        {
            if (text.Length > MaxLength)
            {
                break;
            }

            text.Append(separator);
            write(child);
            separator = ",";
        }

        text.Append(close);
    }

    private static string Quote(string text)
    {
        if (text is ValidationOptions.UnknownValue or ValidationOptions.UnknownMembers)
        {
            return "?";
        }

        return JsonText.Quote(text.Length > MaxLength ? text.Substring(0, MaxLength) : text);
    }
}
