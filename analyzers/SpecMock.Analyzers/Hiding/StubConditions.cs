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
        foreach (
            var argument in start
                .WrittenArguments()
                .Where(argument => argument.Parameter!.Type.IsMatcher() && Describe(argument.Value) != AnyValue)
        )
        {
            Add("path " + argument.Parameter!.Name, argument.Value);
        }
    }

    public void AddNarrowing(IInvocationOperation step)
    {
        var method = step.TargetMethod;
        var arguments = step.WrittenArguments().ToList();
        if (!method.IsFromSpecMock() && method.Name != "WithBody")
        {
            arguments
                .Where(argument => !flow.IsUnset(argument.Value))
                .ToList()
                .ForEach(argument => Add($"{method.Name} {argument.Parameter!.Name}", argument.Value));
        }
        else if (step.Argument("value") is { } matcher && flow.Constant(step.Argument("name")) is string name)
        {
            Add($"{method.Name} '{name}'", matcher);
        }
        else if (arguments.ConvertAll(argument => Describe(argument.Value)) is var values && !values.Contains(null))
        {
            Add($"{method.Name} {string.Join(" ", values)}");
        }
        else
        {
            IsComplete = false;
        }
    }

    private static bool IsSelfContained(IOperation part, IOperation whole) =>
        part switch
        {
            { ConstantValue.HasValue: true } => true,
            IParameterReferenceOperation reference => reference.Parameter.Locations is [var declared]
                && whole.Syntax.Span.Contains(declared.SourceSpan),
            IPropertyReferenceOperation { Property: var property } => !property.IsStatic || property.IsFromSpecMock(),
            IInvocationOperation { TargetMethod: var method } => method.ContainingType.IsSpecMock("Any")
                || method.ContainingType.SpecialType == SpecialType.System_String,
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
        return flow.Constant(value) is { } constant
            ? FormattableString.Invariant($"{constant.GetType().Name} {constant}")
            : value switch
            {
                IPropertyReferenceOperation { Property: { Name: "Value", ContainingType: var owner } } when owner.IsSpecMock("Any") =>
                    AnyValue,

                // Nothing between the two stubs assigns a variable, or they would not be compared.
                { Syntax: IdentifierNameSyntax }
                    when value.IsVariable() && (value.Type.IsScalar() || value.Type.IsSpecMock("MockScenario")) => "variable "
                    + value.Syntax,
                _ => value.DescendantsAndSelf().All(part => IsSelfContained(part, value)) ? "code " + value.Syntax : null,
            };
    }
}
