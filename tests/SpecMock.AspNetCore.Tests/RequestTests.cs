using Depot;

namespace SpecMock.AspNetCore.Tests;

[Collection(nameof(DepotService))]
public sealed class RequestTests(DepotService service)
{
    public static TheoryData<string> Files => ["paths.txt", "queries.txt", "headers.txt", "json.txt", "scalars.txt", "forms.txt"];

    [Theory]
    [MemberData(nameof(Files))]
    public async Task The_mocks_agree_with_the_service_except_where_a_difference_is_named(string file)
    {
        var judge = new Judge(service);

        foreach (var line in Case.ReadAll(file))
        {
            await judge.HearAsync(Request.Parse(line.Text), line.Differences);
        }

        judge.AssertAgreement();
    }
}
