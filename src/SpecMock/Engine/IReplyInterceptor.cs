namespace SpecMock;

/// <summary>Sees each reply of an operation once it has been checked, and may send another in its place.</summary>
internal interface IReplyInterceptor
{
    /// <summary>Throws to refuse a request, before it has changed anything in the mock.</summary>
    void Admit();

    MockReply Intercept(MockRequest request, MockReply reply);
}
