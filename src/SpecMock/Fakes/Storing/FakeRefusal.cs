namespace SpecMock;

/// <summary>Ends a change to a fake, which then stays as it was. A client gets the status, and a test an exception of its own.</summary>
[SuppressMessage("Naming", "CA1710", Justification = "It never leaves the fake.")]
internal sealed class FakeRefusal(int status, string message) : Exception(message)
{
    public const int Full = 507;

    public int Status => status;

    public static FakeRefusal NotFound(ItemHome home, string id) => new(404, $"{home} has no item '{id}'.");
}
