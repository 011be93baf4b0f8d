namespace SpecMock;

/// <summary>The names of the rules that <c>Waive</c> takes, as <c>ContractViolation.Rule</c> gives them.</summary>
public static class MockRule
{
    /// <summary>A reply may have a status that its operation does not declare, with any body.</summary>
    public const string Status = "status";

    /// <summary>A body with another Content-Type is read, matched and checked as the declared type.</summary>
    public const string MediaType = "mediaType";

    /// <summary>A path value may hold slashes, or be left out at the end.</summary>
    public const string Segment = "segment";

    /// <summary>Paths and query keys match in any letter case, with or without a trailing slash.</summary>
    public const string Case = "case";

    /// <summary>A message may lack its declared body, or have one that is not declared.</summary>
    public const string Body = "body";

    /// <summary>A body need not be well-formed JSON or multipart.</summary>
    public const string Syntax = "syntax";

    /// <summary>A request need not carry credentials.</summary>
    public const string Security = "security";

    /// <summary>A query parameter may be empty.</summary>
    public const string AllowEmptyValue = "allowEmptyValue";

    /// <summary>A member, parameter or header may be missing.</summary>
    public const string Required = "required";

    /// <summary>A discriminator may be missing, have an unlisted value, or stand anywhere in its object.</summary>
    public const string Discriminator = "discriminator";

    /// <summary>The schema keyword <c>type</c>.</summary>
    public const string Type = "type";

    /// <summary>The schema keyword <c>enum</c>, and <c>const</c>.</summary>
    public const string Enum = "enum";

    /// <summary>The schema keyword <c>format</c>.</summary>
    public const string Format = "format";

    /// <summary>The schema keyword <c>pattern</c>.</summary>
    public const string Pattern = "pattern";

    /// <summary>The schema keyword <c>minLength</c>.</summary>
    public const string MinLength = "minLength";

    /// <summary>The schema keyword <c>maxLength</c>.</summary>
    public const string MaxLength = "maxLength";

    /// <summary>The schema keyword <c>minimum</c>.</summary>
    public const string Minimum = "minimum";

    /// <summary>The schema keyword <c>maximum</c>.</summary>
    public const string Maximum = "maximum";

    /// <summary>The schema keyword <c>exclusiveMinimum</c>.</summary>
    public const string ExclusiveMinimum = "exclusiveMinimum";

    /// <summary>The schema keyword <c>exclusiveMaximum</c>.</summary>
    public const string ExclusiveMaximum = "exclusiveMaximum";

    /// <summary>The schema keyword <c>multipleOf</c>.</summary>
    public const string MultipleOf = "multipleOf";

    /// <summary>The schema keyword <c>minItems</c>.</summary>
    public const string MinItems = "minItems";

    /// <summary>The schema keyword <c>maxItems</c>.</summary>
    public const string MaxItems = "maxItems";

    /// <summary>The schema keyword <c>uniqueItems</c>.</summary>
    public const string UniqueItems = "uniqueItems";

    /// <summary>The schema keyword <c>contains</c>.</summary>
    public const string Contains = "contains";

    /// <summary>The schema keyword <c>minContains</c>.</summary>
    public const string MinContains = "minContains";

    /// <summary>The schema keyword <c>maxContains</c>.</summary>
    public const string MaxContains = "maxContains";

    /// <summary>The schema keyword <c>unevaluatedItems</c>.</summary>
    public const string UnevaluatedItems = "unevaluatedItems";

    /// <summary>The schema keyword <c>minProperties</c>.</summary>
    public const string MinProperties = "minProperties";

    /// <summary>The schema keyword <c>maxProperties</c>.</summary>
    public const string MaxProperties = "maxProperties";

    /// <summary>The schema keyword <c>additionalProperties</c>.</summary>
    public const string AdditionalProperties = "additionalProperties";

    /// <summary>The schema keyword <c>unevaluatedProperties</c>.</summary>
    public const string UnevaluatedProperties = "unevaluatedProperties";

    /// <summary>The schema keyword <c>propertyNames</c>.</summary>
    public const string PropertyNames = "propertyNames";

    /// <summary>The schema keyword <c>writeOnly</c>.</summary>
    public const string WriteOnly = "writeOnly";

    /// <summary>The schema keyword <c>oneOf</c>.</summary>
    public const string OneOf = "oneOf";

    /// <summary>The schema keyword <c>anyOf</c>.</summary>
    public const string AnyOf = "anyOf";

    /// <summary>The schema keyword <c>not</c>.</summary>
    public const string Not = "not";

    /// <summary>The schema keyword <c>if</c>.</summary>
    public const string If = "if";
}
