namespace SpecMock;

/// <summary>
/// Runs around a stub or a whole mock. It can act before and after <paramref name="next"/>, change its reply, or answer without it.
/// </summary>
/// <param name="request">The request.</param>
/// <param name="next">Gets the reply that would have been sent.</param>
public delegate Task<MockReply> MockMiddleware(MockRequest request, Func<Task<MockReply>> next);
