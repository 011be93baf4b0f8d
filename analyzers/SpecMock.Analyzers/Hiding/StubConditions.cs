using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

/// <summary>The conditions of a stub as texts, of which equal ones certainly match the same requests.</summary>
internal sealed class StubConditions(ValueFlow flow)
{
    private const string AnyValue = "any";

    /// <summary>What a request must meet to get this stub.</summary>
    public HashSet<string> Required { get; } = [];

    /// <summary>What a request meets if it gets this stub: the required conditions, and those that follow from them.</summary>
    public HashSet<string> Implied { get; } = [];

    /// <summary>False when <see cref="Required"/> lacks a condition that cannot be compared.</summary>
    public bool IsComplete { get; private set; } = true;

    public void Add(string condition)
    {
        Required.Add(condition);
        Implied.Add(condition);
    }

    public void AddPath(IInvocationOperation start)
    {
        var matchers = start.WrittenArguments().Where(argument => argument.Parameter!.Type.IsMatcher());
        foreach (var argument in matchers.Where(argument => Describe(argument.Value) != AnyValue))
        {
            Add("path " + argument.Parameter!.Name, argument.Value);
        }
    }

    public void AddNarrowing(IInvocationOperation step)
    {
        var method = step.TargetMethod;
        var takesNamedParameters = !method.IsFromSpecMock() && method.Name != "WithBody";
        if (takesNamedParameters)
        {
            foreach (var argument in step.WrittenArguments().Where(argument => !flow.IsUnset(argument.Value)))
            {
                Add($"{method.Name} {argument.Parameter!.Name}", argument.Value);
            }

            return;
        }

        if (step.Argument("value") is { } matcher && flow.Constant(step.Argument("name")) is string name)
        {
            Add($"{method.Name} '{name}'", matcher);
            return;
        }

        var values = step.WrittenArguments().Select(argument => Describe(argument.Value)).ToList();
        if (values.Contains(null))
        {
            IsComplete = false;
            return;
        }

        Add($"{method.Name} {string.Join(" ", values)}");
    }

    private static bool IsAnyValue(IOperation value) =>
        value is IPropertyReferenceOperation { Property: var property }
        && property.Name == "Value"
        && property.ContainingType.IsSpecMock("Any");

    // Nothing between the two stubs assigns a variable, or they would not be compared.
    private static bool IsSteadyVariable(IOperation value)
    {
        var isPlainName = value.Syntax is IdentifierNameSyntax && value.IsVariable();
        return isPlainName && (value.Type.IsScalar() || value.Type.IsSpecMock("MockScenario"));
    }

    private static bool IsDeclaredIn(IOperation whole, IParameterSymbol parameter) =>
        parameter.Locations is [var declared] && whole.Syntax.Span.Contains(declared.SourceSpan);

    private static bool HasPureMethods(ITypeSymbol type) => type.IsSpecMock("Any") || type.SpecialType == SpecialType.System_String;

    private static bool IsSelfContained(IOperation part, IOperation whole) =>
        part switch
        {
            { ConstantValue.HasValue: true } => true,
            IParameterReferenceOperation reference => IsDeclaredIn(whole, reference.Parameter),
            IPropertyReferenceOperation { Property: var property } => !property.IsStatic || property.IsFromSpecMock(),
            IInvocationOperation call => HasPureMethods(call.TargetMethod.ContainingType),
            IObjectCreationOperation creation => creation.Type.IsModel(),
            IInstanceReferenceOperation reference => reference.ReferenceKind == InstanceReferenceKind.ImplicitReceiver,
            _ => part is not (ILocalReferenceOperation or IFieldReferenceOperation or IMethodReferenceOperation),
        };

    private void Add(string subject, IOperation matcher)
    {
        if (Describe(matcher) is { } value)
        {
            Add($"{subject} is {value}");
        }
        else
        {
            IsComplete = false;
        }

        if (flow.Constant(matcher.AsWritten()) is not null)
        {
            Implied.Add($"{subject} is {AnyValue}");
        }
    }

    /// <summary>Null for a value that may differ from one mention to the next.</summary>
    private string? Describe(IOperation argument)
    {
        var value = argument.AsWritten();
        if (flow.Constant(value) is { } constant)
        {
            return FormattableString.Invariant($"{constant.GetType().Name} {constant}");
        }

        if (IsAnyValue(value))
        {
            return AnyValue;
        }

        if (IsSteadyVariable(value))
        {
            return $"variable {value.Syntax}";
        }

        var isSelfContained = value.DescendantsAndSelf().All(part => IsSelfContained(part, value));
        return isSelfContained ? $"code {value.Syntax}" : null;
    }
}
