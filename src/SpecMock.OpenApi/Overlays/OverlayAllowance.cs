using SpecMock.OpenApi.Editing;

namespace SpecMock.OpenApi.Overlays;

/// <summary>Keeps the work of a document's overlays in proportion to its size, and what they add within the limits.</summary>
internal sealed class OverlayAllowance(EditableDocument document, CancellationToken cancellation)
{
    private const int StepsForAnyAction = 1_000_000;
    private const int StepsPerCharacter = 2;
    private const int CostliestActions = 20;
    private const int MostValuesAdded = 1_000_000;
    private const int CharactersPerValue = 32;

    private Node place = document.Root.Origin;
    private long stepsOfAction;
    private long stepsInAll;
    private long valuesAdded;

    public void Begin(OverlayAction action)
    {
        place = action.Target.Place;
        BeginAgain();
    }

    /// <summary>Lets the action repeat the work that it has done.</summary>
    public void BeginAgain() => stepsOfAction = 0;

    public void Spend(long steps)
    {
        cancellation.ThrowIfCancellationRequested();
        stepsOfAction += steps;
        stepsInAll += steps;
        var allowed = StepsForAnyAction + (document.Characters * StepsPerCharacter);
        if (stepsOfAction > allowed)
        {
            throw Exceeded("The action takes far more work than the document's size accounts for. Use fewer '..', or a simpler filter.");
        }

        if (stepsInAll > allowed * CostliestActions)
        {
            throw Exceeded("The actions up to this one search the document too often. Name the places in full, in place of '..'.");
        }
    }

    /// <summary>Counts a value that is about to be written at a depth.</summary>
    public void SpendOnValue(EditableNode value, int depth)
    {
        valuesAdded += 1 + ((value.Key.Length + (value.Text?.Length ?? 0)) / CharactersPerValue);
        if (valuesAdded > MostValuesAdded)
        {
            throw Exceeded("The actions up to this one add more than a million values. Add a large part once, and refer to it with $ref.");
        }

        if (!value.IsScalar && depth >= Limits.Nesting)
        {
            throw Exceeded($"The action nests objects and lists more than {Limits.Nesting} levels deep. Refer to inner parts with $ref.");
        }

        foreach (var child in value.Children)
        {
            SpendOnValue(child, depth + 1);
        }
    }

    private ProblemException Exceeded(string message) => ProblemException.At(ProblemKind.LimitExceeded, place, message);
}
