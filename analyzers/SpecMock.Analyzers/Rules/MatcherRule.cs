using System.Globalization;

namespace SpecMock.Analyzers;

/// <summary>Finds conditions that no valid request can meet, in the call that starts a route or in one that narrows it.</summary>
internal sealed class MatcherRule(BodyContext body, Reporter reporter)
{
    private readonly List<Finding> findings = [];

    public void Run(IInvocationOperation step)
    {
        if (body.OperationOf(step) is not { } operation)
        {
            return;
        }

        findings.Clear();
        var method = step.TargetMethod;
        switch (method.Name)
        {
            case var _ when method.StartsRoute():
                CheckPath(step, operation);
                break;
            case "WithBody" or "WithExactBody":
                CheckBody(step, operation);
                break;
            case var name when LocationOf(name) is { } location:
                CheckFields(step, ParametersIn(location, operation));
                break;
        }

        // OffSpec() usually comes after the conditions, and counts for the whole stub.
        if (
            findings.Count > 0
            && RouteOrigin.Of(step, body.Flow) is { MayBeOffSpec: false, Start: { } start }
            && !Sequel.Of(step, body.Flow).MayGoOffSpec
            && new MockSetup(start, body).ChecksRequests
        )
        {
            reporter.Report(findings, $"No valid request to {operation} can match this: ", step, step.Syntax);
        }
    }

    private static ParameterLocation? LocationOf(string method) =>
        method switch
        {
            "WithPath" => ParameterLocation.Path,
            "WithQuery" => ParameterLocation.Query,
            "WithHeader" or "WithHeaders" => ParameterLocation.Header,
            "WithCookie" or "WithCookies" => ParameterLocation.Cookie,
            _ => null,
        };

    private static List<Parameter> ParametersIn(ParameterLocation location, Operation operation) =>
        [
            .. operation.Details.Parameters.Where(parameter =>
                (parameter.Location == ParameterLocation.QueryString ? ParameterLocation.Query : parameter.Location) == location
            ),
        ];

    private static bool HasName(Parameter parameter, string name) =>
        parameter.Name.Equals(
            name,
            parameter.Location == ParameterLocation.Header ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal
        );

    private void CheckPath(IInvocationOperation start, Operation operation)
    {
        var parameters = ParametersIn(ParameterLocation.Path, operation);
        if (body.StringRouteOf(start) is not { Path: { } path } route)
        {
            CheckArguments(start, 0, parameters);
            return;
        }

        foreach (
            var (written, declared) in UrlShape
                .Segments(path)
                .Zip(UrlShape.Segments(operation.Path), (written, declared) => (written, declared))
        )
        {
            if (
                written.Names.Length == 0
                && declared is { Shape: "{}", TakesRest: false }
                && parameters.Find(parameter => HasName(parameter, declared.Names[0])) is { Style: ParameterStyle.Simple } parameter
            )
            {
                CheckText(written.Literals[0], route.Url.Syntax, parameter);
            }
        }
    }

    private void CheckFields(IInvocationOperation step, List<Parameter> parameters)
    {
        if (!step.TargetMethod.IsFromSpecMock())
        {
            CheckArguments(step, step.TargetMethod.FirstNamedParameter(), parameters);
        }
        else if (
            body.Flow.Constant(step.Argument("name")) is string name
            && step.Argument("value") is { } matcher
            && parameters.Find(parameter => HasName(parameter, name)) is { } declared
        )
        {
            CheckMatcher(step, matcher, declared);
        }
    }

    private void CheckArguments(IInvocationOperation step, int first, List<Parameter> parameters)
    {
        foreach (var (declared, matcher) in step.ArgumentsFor(parameters, first))
        {
            CheckMatcher(step, matcher, declared);
        }
    }

    private void CheckMatcher(IInvocationOperation step, IOperation matcher, Parameter parameter)
    {
        // Nearly every stub has an id, which this settles without making JSON of it.
        if (
            matcher.AsWritten()
                is {
                    Type.SpecialType: SpecialType.System_Int32 or SpecialType.System_Int64,
                    ConstantValue: { HasValue: true, Value: IFormattable id }
                }
            && parameter.Plain.IsSurelyValid(id.ToString(null, CultureInfo.InvariantCulture))
        )
        {
            return;
        }

        var value = new ValueReader(body, step).Read(matcher);
        if (value.IsNull || (parameter.AllowEmptyValue && (value.Json == "\"\"" || value.Items is [{ Json: "\"\"" }])))
        {
            return;
        }

        // The plain Matcher has no type of its own, and compares with the text that was sent.
        if (matcher.Type is INamedTypeSymbol { Arity: 1 } || value.Model is not null)
        {
            new ValueCheck(body.Project, MessagePart.Of(parameter), Direction.Request) { IsTyped = true, IsSubset = true }.Run(
                value,
                parameter.Schema,
                findings
            );
        }
        else if (value.Json is not null)
        {
            CheckText(WireJson.ToPlainText(WireJson.ToNode(value.ToElement())), value.Place, parameter);
        }
    }

    private void CheckText(string text, Place place, Parameter parameter)
    {
        // One value may be an item of a list, and in a header even an item of a string with commas.
        var types = TextValues.TypesOf([parameter.Schema]);
        if (
            parameter.ContentType is null
            && (types & (JsonTypes.Array | JsonTypes.Object)) == 0
            && (parameter.Location != ParameterLocation.Header || (types & JsonTypes.String) == 0)
        )
        {
            var found = new Findings(Direction.Request);
            found.CheckParameter(parameter, isPresent: true, TextValues.Read(text, [parameter.Schema]));
            findings.AddRange(found.Result.Select(violation => new Finding(Descriptors.WrongConstant, place, violation.Describe())));
        }
    }

    private void CheckBody(IInvocationOperation step, Operation operation)
    {
        if (
            (step.Argument("body") ?? step.Argument("subset")) is not { } expected
            || operation.Details.Body?.Content is not [_, ..] content
        )
        {
            return;
        }

        // Fields of a form are compared as text, so only a model says what type they have.
        var isTyped = !step.TargetMethod.IsFromSpecMock();
        if (
            !content.All(media =>
                media.Kind == BodyKind.Json || (isTyped && expected.Type.IsModel() && media.Kind is BodyKind.Form or BodyKind.Multipart)
            )
        )
        {
            return;
        }

        // The request may have any of the declared media types, so the condition is wrong only if it is for each.
        var check = new ValueCheck(body.Project, MessagePart.Body, Direction.Request)
        {
            IsTyped = isTyped,
            IsSubset = step.TargetMethod.Name == "WithBody",
        };
        var byMedia = content.Select(media =>
        {
            var (reader, found) = (new ValueReader(body, step), new List<Finding>());
            check.Run(
                body.Flow.IsUnset(step.Argument("options")) ? reader.Read(expected) : reader.ReadUnderOptions(expected),
                media.Schema,
                found
            );
            return found;
        });
        findings.AddRange(byMedia.Aggregate((first, other) => other.Count == 0 ? other : first));
    }
}
