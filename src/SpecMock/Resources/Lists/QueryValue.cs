namespace SpecMock;

/// <summary>A query parameter, or one member of a parameter that is an object, as in <c>page[size]</c>.</summary>
/// <param name="Index">Among the operation's parameters.</param>
/// <param name="Key">As it is written in a URL.</param>
/// <param name="Path">The way to it within the parameter's value.</param>
internal sealed record QueryValue(int Index, string Key, MemberPath Path)
{
    public ValueShape Shape => Path.Shape;

    public static IEnumerable<QueryValue> AllOf(Operation operation) =>
        operation.Details.Parameters.SelectMany(
            (parameter, index) => parameter.Location == ParameterLocation.Query ? Of(parameter, index) : []
        );

    private static IEnumerable<QueryValue> Of(Parameter parameter, int index)
    {
        var root = MemberPath.Root(ValueShape.Of(parameter));
        if (root.Shape.Members.Count == 0 || (root.Shape.IsScalar && root.Shape.Types != JsonTypes.Any))
        {
            return [new QueryValue(index, parameter.Name, root)];
        }

        var isSpread = parameter.Style == ParameterStyle.Form && parameter.Explode;
        return root.Members().Select(member => new QueryValue(index, isSpread ? member.ToString() : $"{parameter.Name}[{member}]", member));
    }
}
