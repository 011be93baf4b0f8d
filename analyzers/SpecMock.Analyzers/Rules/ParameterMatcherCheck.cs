using System.Globalization;

namespace SpecMock.Analyzers;

/// <summary>Judges the values that one call asks of a request's path, query, headers or cookies.</summary>
internal sealed class ParameterMatcherCheck(CheckContext check)
{
    private const string EmptyString = "\"\"";

    private readonly BodyContext body = check.Body;
    private readonly IInvocationOperation step = check.Step;
    private readonly Operation operation = check.Operation;

    /// <summary>For the call that starts a route.</summary>
    public void CheckPath()
    {
        var parameters = ParametersIn(ParameterLocation.Path);
        if (body.StringRouteOf(step) is not { Path: { } path } route)
        {
            CheckArguments(parameters, first: 0);
            return;
        }

        var written = UrlShape.Segments(path);
        var declared = UrlShape.Segments(operation.Path);
        var mayBeShifted = written.Length != declared.Length && operation.SpanningParameters.Count > 0;
        if (mayBeShifted)
        {
            return;
        }

        for (var i = 0; i < Math.Min(written.Length, declared.Length); i++)
        {
            var isLiteral = written[i].Names.Length == 0;
            var isOneParameter = declared[i].Shape == "{}" && !declared[i].TakesRest;
            var parameter = isLiteral && isOneParameter ? Find(parameters, declared[i].Names[0]) : null;
            if (parameter?.Style == ParameterStyle.Simple)
            {
                CheckText(written[i].Literals[0], route.Url.Syntax, parameter);
            }
        }
    }

    public void CheckNarrowing(ParameterLocation location)
    {
        var parameters = ParametersIn(location);
        if (!step.TargetMethod.IsFromSpecMock())
        {
            CheckArguments(parameters, step.TargetMethod.FirstNamedParameter());
            return;
        }

        var declared = body.Flow.Constant(step.Argument("name")) is string name ? Find(parameters, name) : null;
        if (declared is not null && step.Argument("value") is { } matcher)
        {
            CheckMatcher(matcher, declared);
        }
    }

    private static ParameterLocation LocationOf(Parameter parameter) =>
        parameter.Location == ParameterLocation.QueryString ? ParameterLocation.Query : parameter.Location;

    private static Parameter? Find(List<Parameter> parameters, string name) => parameters.Find(parameter => HasName(parameter, name));

    private static bool HasName(Parameter parameter, string name)
    {
        var comparison = parameter.Location == ParameterLocation.Header ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        return parameter.Name.Equals(name, comparison);
    }

    // Nearly every stub has an id, which this settles without making JSON of it.
    private static bool IsValidId(IOperation value, Parameter parameter)
    {
        var isInteger = value.Type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64;
        if (!isInteger || value.ConstantValue.Value is not IFormattable id)
        {
            return false;
        }

        return SchemaValidator.IsValid(
            parameter.Schema,
            JsonText.Parse(id.ToString(null, CultureInfo.InvariantCulture)),
            Direction.Request
        );
    }

    private static bool IsEmptyText(SourceValue value) => value.Json == EmptyString || value.Items is [{ Json: EmptyString }];

    // One value may be an item of a list, and in a header even an item of a string with commas.
    private static bool IsAlwaysWholeValue(Parameter parameter)
    {
        var types = TextValues.TypesOf([parameter.Schema]);
        var mayBeCollection = (types & (JsonTypes.Array | JsonTypes.Object)) != 0;
        var mayHoldCommas = parameter.Location == ParameterLocation.Header && (types & JsonTypes.String) != 0;
        return parameter.ContentType is null && !mayBeCollection && !mayHoldCommas;
    }

    private List<Parameter> ParametersIn(ParameterLocation location) =>
        [.. operation.Details.Parameters.Where(parameter => LocationOf(parameter) == location)];

    private void CheckArguments(List<Parameter> parameters, int first)
    {
        foreach (var (declared, matcher) in step.ArgumentsFor(parameters, first))
        {
            CheckMatcher(matcher, declared);
        }
    }

    private void CheckMatcher(IOperation matcher, Parameter parameter)
    {
        if (IsValidId(matcher.AsWritten(), parameter))
        {
            return;
        }

        var value = new ExpressionReader(body, step).Read(matcher);
        if (value.IsNull || (MayBeEmpty(parameter) && IsEmptyText(value)))
        {
            return;
        }

        // The plain Matcher has no type of its own, and compares with the text that was sent.
        var isTyped = matcher.Type is INamedTypeSymbol { Arity: 1 } || value.Model is not null;
        if (isTyped)
        {
            var values = new ValueCheck(check, MessagePart.Of(parameter), Direction.Request) { IsTyped = true, IsSubset = true };
            values.Run(value, parameter.Schema);
        }
        else if (value.Json is not null)
        {
            var text = WireJson.ToPlainText(WireJson.ToNode(value.ToElement()));
            CheckText(text, value.Place, parameter);
        }
    }

    private bool MayBeEmpty(Parameter parameter)
    {
        var isOptionalQuery = parameter is { Location: ParameterLocation.Query, Required: false, RefusesEmptyValue: false };
        return parameter.AllowEmptyValue || (isOptionalQuery && check.Habits.Has(Habits.EmptyIsAbsent));
    }

    private void CheckText(string text, WrittenPlace place, Parameter parameter)
    {
        if (!IsAlwaysWholeValue(parameter))
        {
            return;
        }

        var found = new Findings(Direction.Request, check.Leniency);
        var value = ValueBinder.BindText(TextValues.Read(text, [parameter.Schema]), parameter.Schema, check.Habits);
        found.CheckParameter(parameter, isPresent: true, value);
        check.Findings.AddRange(found.Result.Select(violation => Finding.Of(Descriptors.WrongConstant, place, violation)));
    }
}
