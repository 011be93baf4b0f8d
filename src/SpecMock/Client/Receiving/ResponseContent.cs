namespace SpecMock;

/// <summary>A reply's body as SocketsHttpHandler gives it: unless it is buffered, it can be read once, from start to end.</summary>
internal sealed class ResponseContent(Stream body) : StreamedContent
{
    private bool isConsumed;

    protected override Stream Open()
    {
        if (isConsumed)
        {
            throw new InvalidOperationException("The stream was already consumed. It cannot be read again.");
        }

        isConsumed = true;
        return body;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            body.Dispose();
        }

        base.Dispose(disposing);
    }
}
