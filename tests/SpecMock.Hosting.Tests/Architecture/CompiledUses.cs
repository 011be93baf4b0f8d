using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Emit;

namespace SpecMock.Hosting.Tests;

/// <summary>Reads from compiled code which types and members each type uses. Constants and <c>nameof</c> leave no trace there.</summary>
internal static class CompiledUses
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private static readonly Dictionary<short, OpCode> OpCodesByValue = typeof(OpCodes)
        .GetFields()
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(code => code.Value);

    /// <summary>Each use of something in <paramref name="target"/>. Nested types and lambdas count as their outermost type.</summary>
    public static IEnumerable<(Type User, MemberInfo Used)> Between(Assembly source, Assembly target) =>
        from type in source.GetTypes()
        from used in UsesOf(type).SelectMany(WithTypesInside).Distinct()
        where used.Module.Assembly == target
        select (Outermost(type), used);

    public static Type Outermost(MemberInfo member) => member.DeclaringType is { } outer ? Outermost(outer) : (Type)member;

    private static IEnumerable<MemberInfo> UsesOf(Type type)
    {
        MethodBase[] methods = [.. type.GetMethods(Declared), .. type.GetConstructors(Declared)];
        MemberInfo?[] uses =
        [
            type.BaseType,
            .. type.GetInterfaces(),
            .. type.GetGenericArguments().SelectMany(parameter => parameter.GetGenericParameterConstraints()),
            .. type.CustomAttributes.Select(attribute => attribute.AttributeType),
            .. type.GetFields(Declared).Select(field => field.FieldType),
            .. methods.SelectMany(method => method.GetParameters()).Select(parameter => parameter.ParameterType),
            .. methods.OfType<MethodInfo>().Select(method => method.ReturnType),
            .. methods.SelectMany(UsesInBody),
        ];
        return uses.OfType<MemberInfo>();
    }

    private static IEnumerable<MemberInfo?> UsesInBody(MethodBase method)
    {
        if (method.GetMethodBody() is not { } body)
        {
            yield break;
        }

        foreach (var local in body.LocalVariables)
        {
            yield return local.LocalType;
        }

        var typeArguments = method.DeclaringType!.GetGenericArguments();
        var methodArguments = method.IsGenericMethod ? method.GetGenericArguments() : null;
        foreach (var token in MemberTokens(body.GetILAsByteArray()!))
        {
            yield return method.Module.ResolveMember(token, typeArguments, methodArguments);
        }
    }

    private static IEnumerable<int> MemberTokens(byte[] il)
    {
        const byte TwoBytePrefix = 0xFE;
        var position = 0;
        while (position < il.Length)
        {
            var value = il[position] == TwoBytePrefix ? BinaryPrimitives.ReadInt16BigEndian(il.AsSpan(position)) : il[position];
            var code = OpCodesByValue[value];
            position += code.Size;
            if (code.OperandType is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType or OperandType.InlineTok)
            {
                yield return BitConverter.ToInt32(il, position);
            }

            position += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(il, position)),
                _ => 4,
            };
        }
    }

    // List<Stub>.Add uses Stub, and so does Stub[].
    private static IEnumerable<MemberInfo> WithTypesInside(MemberInfo member) =>
        member switch
        {
            Type { IsGenericParameter: true } => [],
            Type { HasElementType: true } type => WithTypesInside(type.GetElementType()!),
            Type { IsGenericType: true } type =>
            [
                type.GetGenericTypeDefinition(),
                .. type.GenericTypeArguments.SelectMany(WithTypesInside),
            ],
            Type => [member],
            MethodInfo method => [member, .. method.GetGenericArguments().Append(method.DeclaringType!).SelectMany(WithTypesInside)],
            _ => [member, .. WithTypesInside(member.DeclaringType!)],
        };
}
