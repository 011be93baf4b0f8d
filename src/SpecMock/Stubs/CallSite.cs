namespace SpecMock;

/// <summary>The line of the test that began a route.</summary>
internal readonly record struct CallSite(string File, int Line)
{
    public override string ToString()
    {
        // The file may have been compiled on a system with other separators.
        var name = File[(File.LastIndexOfAny(['/', '\\']) + 1)..];
        return Line > 0 ? $"{name}:{Line}" : name;
    }
}
