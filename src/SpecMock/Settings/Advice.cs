namespace SpecMock;

/// <summary>
/// What failure messages tell the reader to do, each with its leading space or line break. The tool, whose users write no C#, has its
/// own.
/// </summary>
internal sealed record Advice(
    string OnPreflight = "",
    string OnUnstubbedOperation = "",
    string OnRequest = "",
    string OnStubReply = "",
    string OnOtherReply = ""
)
{
    public static Advice ForCode { get; } =
        new(
            OnPreflight: " Call AllowCors() on the mock, or answer it with OnOptions.",
            OnUnstubbedOperation: ", which has no typed stub",
            OnRequest: "\nTo answer such a request on purpose, put OffSpec() before the stub's reply.",
            OnStubReply: "\nTo send such a reply on purpose, put OffSpec() before it.",
            OnOtherReply: "\nMockOptions.CheckReplies turns this check off."
        );
}
