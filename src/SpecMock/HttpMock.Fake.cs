namespace SpecMock;

public partial class HttpMock
{
    /// <summary>
    /// Answers as a service with memory whenever no stub matches: what a request creates can be read, listed, changed and deleted.
    /// The resources are inferred from the document. A second call gives the same fake, or with options a new one in its place.
    /// </summary>
    /// <param name="options">Corrections to what is inferred.</param>
    /// <exception cref="ArgumentException">A correction names a path or a member that there is not.</exception>
    public MockFake ReplyWithState(MockFakeOptions? options = null)
    {
        if (Engine.Document == MockDocument.None)
        {
            throw new InvalidOperationException("This mock has no document to infer resources from.");
        }

        return Engine.State.StartFake(Engine.Document, options);
    }
}
