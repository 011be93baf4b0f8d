using System.Net;
using System.Net.Sockets;
using System.Security.Authentication;

namespace SpecMock;

/// <summary>Decides whether an exception that ended a call is a failure of the test.</summary>
internal static class ThrownErrors
{
    /// <summary>What <c>Verify</c> reports; null for an exception with which a callback imitates the network.</summary>
    public static Exception? ToFailure(Exception error, MockRequest request, Secrets secrets)
    {
        if (error is UnmatchedRequestException or ContractViolationException)
        {
            return error;
        }

        if (ImitatesFault(error))
        {
            return null;
        }

        return new InvalidOperationException(
            $"Answering {request} threw {error.GetType().Name}: {secrets.MaskPreview(error.Message)}",
            error
        );
    }

    // Other kinds of IOException are about files, such as a fixture that is missing.
    private static bool ImitatesFault(Exception error) =>
        error is HttpRequestException or HttpIOException or SocketException or WebException or AuthenticationException
        || error is TimeoutException or OperationCanceledException
        || error.GetType() == typeof(IOException);
}
