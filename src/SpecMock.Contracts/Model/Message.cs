using System.Globalization;
using System.Text.Json;

namespace SpecMock.Contracts;

internal sealed class RequestBody
{
    public bool Required { get; set; }

    /// <inheritdoc cref="Response.Content"/>
    public IReadOnlyList<MediaType> Content { get; set; } = [];
}

internal sealed class Response
{
    public const string DefaultKey = "default";

    /// <summary>"404", "4XX" or "default".</summary>
    public string Key { get; set; } = DefaultKey;

    /// <summary>Build time only.</summary>
    public string? Description { get; set; }

    /// <summary>Empty for no body. In the order of <see cref="MediaType.ByPreference"/>, so the first is the typed one.</summary>
    public IReadOnlyList<MediaType> Content { get; set; } = [];

    public IReadOnlyList<Parameter> Headers { get; set; } = [];

    public SourcePosition Position { get; set; }

    public bool IsDefault => Key == DefaultKey;

    public bool IsExact => char.IsDigit(Key[2]);

    /// <summary>The status to send when none is given: 404 for "404", 400 for "4XX", 200 for default.</summary>
    public int Status => IsDefault ? 200 : FirstStatus;

    private int FirstStatus => IsExact ? (Digit(0) * 100) + (Digit(1) * 10) + Digit(2) : Digit(0) * 100;

    public bool Covers(int status)
    {
        if (IsDefault)
        {
            return true;
        }

        return IsExact ? status == FirstStatus : status / 100 == FirstStatus / 100;
    }

    private int Digit(int place) => Key[place] - '0';
}

/// <summary>How one field of a form or multipart body is written.</summary>
internal sealed class FieldEncoding
{
    public string Name { get; set; } = "";

    /// <summary>A comma-separated list, which may hold wildcards.</summary>
    public string? ContentType { get; set; }

    public ParameterStyle Style { get; set; } = ParameterStyle.Form;

    public bool Explode { get; set; } = true;
}

internal sealed class Example(string? name, JsonElement value)
{
    /// <summary>Null for a lone <c>example</c>.</summary>
    public string? Name { get; } = name;

    public JsonElement Value { get; } = value;
}
