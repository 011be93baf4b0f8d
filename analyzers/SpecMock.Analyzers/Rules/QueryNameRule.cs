namespace SpecMock.Analyzers;

/// <summary>Notes <c>WithQuery("name", …)</c> on an operation that declares no such parameter (SPM114).</summary>
internal sealed class QueryNameRule(BodyContext body, Reporter reporter)
{
    public void Run(IInvocationOperation step)
    {
        if (!step.IsCallTo("WithQuery") || !step.TargetMethod.IsFromSpecMock() || body.OperationOf(step) is not { } operation)
        {
            return;
        }

        var argument = step.Argument("name");
        var wantsAbsence = step.Argument("value")?.AsWritten() is IPropertyReferenceOperation { Property.Name: "Absent" };
        if (body.Flow.Constant(argument) is not string name || wantsAbsence || MayTakeAnyName(operation))
        {
            return;
        }

        var origin = RouteOrigin.Of(step, body.Flow);
        if (origin.MayBeOffSpec || Sequel.Of(step, body.Flow).MayGoOffSpec)
        {
            return;
        }

        var names = NamesOf(operation, body.Types.ContractOf(origin.MockType)?.Contract);
        if (!IsAmong(name, names, operation.Details.Habits))
        {
            var stub = new StubLeniency(origin, step, isCheckedLate: true, body);
            stub.Judge(leniency => IsAmong(name, names, leniency.Habits) ? [] : [Describe(name, names, operation, argument!)])
                .ForEach(reporter.Report);
        }
    }

    private static IEnumerable<Parameter> QueryOf(Operation operation) =>
        operation.Details.Parameters.Where(parameter => parameter.Location is ParameterLocation.Query or ParameterLocation.QueryString);

    /// <summary>True for an object whose members are each written as a field.</summary>
    private static bool IsSpread(Parameter parameter)
    {
        var mayBeObject = (TextValues.TypesOf([parameter.Schema]) & JsonTypes.Object) != 0;
        var isExploded = parameter is { Style: ParameterStyle.Form, Explode: true, ContentType: null };
        return mayBeObject && (isExploded || parameter.Location == ParameterLocation.QueryString);
    }

    private bool MayTakeAnyName(Operation operation) =>
        QueryOf(operation).Any(parameter => IsSpread(parameter) && body.Project.ScopeOf(parameter.Schema).TakesAnyName);

    private List<string> NamesOf(Operation operation, Contract? contract) =>
        [
            .. QueryOf(operation).Select(parameter => parameter.Name),
            .. QueryOf(operation).Where(IsSpread).SelectMany(parameter => body.Project.ScopeOf(parameter.Schema).Names),
            .. PathTemplate.Query(operation.Path).Select(field => field.Name),
            .. (contract?.SecuritySchemes ?? []).Where(scheme => scheme.Location == ParameterLocation.Query).Select(scheme => scheme.Name),
        ];

    private static bool IsAmong(string name, List<string> names, Habits habits)
    {
        var comparison = habits.Has(Habits.KeysIgnoreCase) ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        var root = name.Split('[', '.')[0];
        return names.Exists(declared => declared.Equals(name, comparison) || declared.Equals(root, comparison));
    }

    private static Finding Describe(string name, List<string> names, Operation operation, IOperation argument)
    {
        var nearest = NearestName.Find(name, names);
        var hint = nearest is null ? "" : $"; did you mean '{nearest}'?";
        var text = $"{operation} declares no query parameter '{name}' ({operation.Details.Position}){hint}";
        return new Finding(Descriptors.UndeclaredQuery, argument.Syntax, text).With(
            nearest is null ? null : Rewrite.ToText(nearest, argument)
        );
    }
}
