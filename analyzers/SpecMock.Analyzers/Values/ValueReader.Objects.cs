using System.Text.Json.Serialization;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpecMock.Analyzers;

internal sealed partial class ValueReader
{
    private static bool IsLeftAtDefault(SerializedMember member, IMethodSymbol constructor) =>
        constructor.IsImplicitlyDeclared
        && constructor.Parameters.IsEmpty
        && member.Symbol is IPropertySymbol property
        && property.IsAutoProperty()
        && constructor.ContainingType.BaseType?.SpecialType == SpecialType.System_Object
        && property.Declaration() is PropertyDeclarationSyntax { Initializer: null };

    /// <summary>What a creation stores in each member, by name; null if it also runs code that could store anything.</summary>
    private static Dictionary<string, (SyntaxNode Name, IOperation Value)>? GivenValues(IObjectCreationOperation creation)
    {
        var given = new Dictionary<string, (SyntaxNode, IOperation)>();
        foreach (var argument in creation.Arguments.Where(_ => creation.Constructor!.IsRecordConstructor()))
        {
            if (
                argument.Parameter is { } parameter
                && creation.Type!.GetMembers(parameter.Name) is [IPropertySymbol property]
                && property.Declaration() is ParameterSyntax
            )
            {
                given[property.Name] = (argument.Syntax, argument.Value);
            }
        }

        foreach (var entry in creation.Initializer.Entries())
        {
            if (
                entry is not ISimpleAssignmentOperation { Target: IMemberReferenceOperation target } assignment
                || (target.Member is IPropertySymbol property && !property.IsAutoProperty())
            )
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
                var name = (entry.Syntax.FirstAncestorOrSelf<AnonymousObjectMemberDeclaratorSyntax>()?.NameEquals?.Name as SyntaxNode)
                    ?? entry.Value.Syntax;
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
        foreach (var member in serialized.Members.Where(member => given is not null && !member.HasCustomWriting))
        {
            if (given!.TryGetValue(member.Symbol.Name, out var entry))
            {
                Write(value, member, entry.Name, Read(entry.Value));
            }
            else if (
                IsLeftAtDefault(member, constructor)
                && (member.Type.IsReferenceType || member.Type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T)
            )
            {
                Write(value, member, creation.Syntax, SourceValue.Null(creation.Syntax));
            }
        }

        return value;
    }

    private static void Write(SourceValue owner, SerializedMember member, SyntaxNode name, SourceValue content)
    {
        var isWritten = member.Ignore switch
        {
            JsonIgnoreCondition.Never => true,
            JsonIgnoreCondition.WhenWritingNull => !content.IsUnknown,
            JsonIgnoreCondition.WhenWritingDefault => !content.IsUnknown && (content.IsNull || member.Type.IsReferenceType),
            _ => false,
        };
        if (isWritten && content.IsNull && member.Ignore != JsonIgnoreCondition.Never)
        {
            owner.Remove(member.Name);
        }
        else if (isWritten)
        {
            owner.Set(new SourceMember(member.Name, name, content));
        }
    }
}
