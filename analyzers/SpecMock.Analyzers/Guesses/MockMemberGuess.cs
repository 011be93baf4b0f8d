namespace SpecMock.Analyzers;

/// <summary>Explains a property that a mock lacks: it has only methods, so that no path can clash with a member.</summary>
internal static class MockMemberGuess
{
    public static Finding? For(FailedLink failed)
    {
        var link = failed.Link;
        if (!failed.Owner.IsMock() || link.Call is not null)
        {
            return null;
        }

        var name = link.Name switch
        {
            "Client" or "HttpClient" => "CreateClient",
            "Handler" => "CreateHandler",
            "Requests" => "Calls",
            var other => other,
        };
        var isOwnMethod = FailedLink.MembersOf(failed.Owner).Any(member => member.Name == name && member.IsFromSpecMock());
        return isOwnMethod ? failed.Suggest("A mock's only properties are its paths.", $"{name}()") : null;
    }
}
