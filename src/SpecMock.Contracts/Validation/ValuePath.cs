using System.Globalization;

namespace SpecMock.Contracts;

/// <summary>The way from the root of a value to the member or item in hand.</summary>
internal sealed class ValuePath
{
    private const string AnyStep = "*";

    private readonly List<Step> steps = [];

    /// <summary>Null at an item and at the root.</summary>
    public string? MemberName => steps.Count == 0 ? null : steps[steps.Count - 1].Name;

    public string Pointer => steps.Aggregate("", (pointer, step) => JsonPointer.Append(pointer, step.Text));

    /// <summary>The pointer of this place in every item of the lists on the way.</summary>
    public string PointerInEachItem => steps.Aggregate("", (pointer, step) => JsonPointer.Append(pointer, step.Name ?? AnyStep));

    public static ValuePath ToMember(string name)
    {
        var path = new ValuePath();
        path.Enter(name);
        return path;
    }

    /// <summary>The name is null for an item.</summary>
    public void Enter(string? name, int position = 0) => steps.Add(new Step(name, position));

    public void Leave() => steps.RemoveAt(steps.Count - 1);

    /// <summary>In the pattern, <c>*</c> is any one step.</summary>
    public bool Matches(string[] pattern)
    {
        if (pattern.Length != steps.Count)
        {
            return false;
        }

        for (var i = 0; i < pattern.Length; i++)
        {
            if (pattern[i] != AnyStep && pattern[i] != steps[i].Text)
            {
                return false;
            }
        }

        return true;
    }

    private readonly record struct Step(string? Name, int Position)
    {
        public string Text => Name ?? Position.ToString(CultureInfo.InvariantCulture);
    }
}
