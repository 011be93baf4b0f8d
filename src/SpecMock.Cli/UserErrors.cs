namespace SpecMock.Cli;

internal static class ExitCodes
{
    public const int Succeeded = 0;
    public const int Failed = 1;
    public const int WrongUsage = 2;
}

/// <summary>Tells the errors that a user can mend, which get a plain message, from faults of the tool.</summary>
internal static class UserErrors
{
    /// <summary>Null for a fault of the tool, whose stack trace should be seen.</summary>
    public static string? Describe(Exception error) =>
        error switch
        {
            MockMappingException or ProblemException => error.Message,
            IOException or InvalidDataException or UnauthorizedAccessException => "specmock: " + error.Message,
            _ => null,
        };
}
