using System.Text;
using System.Text.Json;

namespace SpecMock.Contracts;

/// <summary>A value as one short line, for messages.</summary>
internal static class JsonPreview
{
    private const int MaxLength = 80;

    public static string Of(JsonElement value)
    {
        var text = new StringBuilder();
        Write(text, value);
        if (text.Length > MaxLength)
        {
            text.Length = char.IsHighSurrogate(text[MaxLength - 4]) ? MaxLength - 4 : MaxLength - 3;
            text.Append("...");
        }

        return text.ToString();
    }

    private static void Write(StringBuilder text, JsonElement value)
    {
        switch (value.ValueKind)
        {
            case JsonValueKind.Object:
                WriteAll(text, '{', value.EnumerateObject(), '}', member =>
                    Write(text.Append(Quote(JsonText.NameOf(member))).Append(':'), member.Value)
                );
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

    private static void WriteAll<T>(StringBuilder text, char open, IEnumerable<T> children, char close, Action<T> write)
    {
        var start = text.Append(open).Length;
        foreach (var child in children.TakeWhile(_ => text.Length <= MaxLength))
        {
            text.Append(text.Length > start ? "," : "");
            write(child);
        }

        text.Append(close);
    }

    private static string Quote(string text) =>
        text is ValidationOptions.UnknownValue or ValidationOptions.UnknownMembers
            ? "?"
            : JsonText.Quote(text.Length > MaxLength ? text.Substring(0, MaxLength) : text);
}
