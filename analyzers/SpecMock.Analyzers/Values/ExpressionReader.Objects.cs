using System.Text.Json.Serialization;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

internal sealed partial class ExpressionReader
{
    /// <summary>True for a member that is null unless the creation sets it.</summary>
    private static bool StartsAsNull(SerializedMember member, IMethodSymbol constructor)
    {
        var canBeNull = member.Type.IsReferenceType || member.Type.IsNullableValue();
        if (!canBeNull || !RunsNoCode(constructor) || member.Symbol is not IPropertySymbol property)
        {
            return false;
        }

        return property.IsAutoProperty() && property.Declaration() is PropertyDeclarationSyntax { Initializer: null };
    }

    private static bool RunsNoCode(IMethodSymbol constructor)
    {
        var hasNoBase = constructor.ContainingType.BaseType?.SpecialType == SpecialType.System_Object;
        return constructor.IsImplicitlyDeclared && constructor.Parameters.IsEmpty && hasNoBase;
    }

    private static bool HasPositionalProperty(ITypeSymbol type, string name) =>
        type.GetMembers(name) is [IPropertySymbol property] && property.Declaration() is ParameterSyntax;

    /// <summary>What a creation stores in each member, by name; null if it also runs code that could store anything.</summary>
    private static Dictionary<string, (SyntaxNode Name, IOperation Value)>? GivenValues(IObjectCreationOperation creation)
    {
        var given = new Dictionary<string, (SyntaxNode, IOperation)>();
        if (creation.Constructor!.IsRecordConstructor())
        {
            foreach (var argument in creation.Arguments)
            {
                if (argument.Parameter?.Name is { } name && HasPositionalProperty(creation.Type!, name))
                {
                    given[name] = (argument.Syntax, argument.Value);
                }
            }
        }

        foreach (var entry in creation.Initializer.Entries())
        {
            if (entry is not ISimpleAssignmentOperation { Target: IMemberReferenceOperation target } assignment)
            {
                return null;
            }

            var runsSetter = target.Member is IPropertySymbol property && !property.IsAutoProperty();
            if (runsSetter)
            {
                return null;
            }

            given[target.Member.Name] = (target.Syntax, assignment.Value);
        }

        return given;
    }

    private SourceValue ReadAnonymous(IAnonymousObjectCreationOperation creation)
    {
        var value = SourceValue.Object(creation.Syntax);
        foreach (var entry in creation.Initializers.OfType<ISimpleAssignmentOperation>())
        {
            if (entry.Target is IPropertyReferenceOperation target)
            {
                var declarator = entry.Syntax.FirstAncestorOrSelf<AnonymousObjectMemberDeclaratorSyntax>();
                var name = declarator?.NameEquals?.Name ?? entry.Value.Syntax;
                value.Set(Member(JsonAttributes.WebName(target.Property.Name), name, entry.Value));
            }
        }

        return value;
    }

    private SourceMember Member(string name, SyntaxNode nameSyntax, IOperation content) =>
        new(name, nameSyntax, Read(content)) { MayBeAbsent = Subsets.MayMatchAbsence(content.AsWritten()) };

    /// <summary>An instance of the user's own class, record or struct.</summary>
    private SourceValue ReadInstance(IObjectCreationOperation creation)
    {
        if (creation is not { Type: { } type, Constructor: { } constructor } || body.Project.Serialized.Of(type) is not { } serialized)
        {
            return Shapes.Of(creation.Type, creation.Syntax);
        }

        var value = Shapes.Instance(serialized, creation.Syntax, mayBeExtended: false);
        var given = GivenValues(creation);
        if (given is null)
        {
            return value;
        }

        foreach (var member in serialized.Members.Where(member => !member.HasCustomWriting))
        {
            if (given.TryGetValue(member.Symbol.Name, out var entry))
            {
                Write(value, member, entry.Name, Read(entry.Value));
            }
            else if (StartsAsNull(member, constructor))
            {
                Write(value, member, creation.Syntax, SourceValue.Null(creation.Syntax));
            }
        }

        return value;
    }

    private static void Write(SourceValue owner, SerializedMember member, SyntaxNode name, SourceValue content)
    {
        var isOutcomeKnown = member.Ignore switch
        {
            JsonIgnoreCondition.Never => true,
            JsonIgnoreCondition.WhenWritingNull => !content.IsUnknown,
            JsonIgnoreCondition.WhenWritingDefault => !content.IsUnknown && (content.IsNull || member.Type.IsReferenceType),
            _ => false,
        };
        if (!isOutcomeKnown)
        {
            return;
        }

        var isLeftOut = content.IsNull && member.Ignore != JsonIgnoreCondition.Never;
        if (isLeftOut)
        {
            owner.Remove(member.Name);
        }
        else
        {
            owner.Set(new SourceMember(member.Name, name, content));
        }
    }
}
