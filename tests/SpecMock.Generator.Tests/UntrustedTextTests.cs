using System.Text;

namespace SpecMock.Generator.Tests;

/// <summary>The generator reads only the texts that it is given, so no test here reaches a disk or a host.</summary>
public class UntrustedTextTests
{
    [Theory]
    [InlineData(@"\\host\share\x.yaml")]
    [InlineData(@"/\host/share/x.yaml")]
    [InlineData(@"\/host/share/x.yaml")]
    [InlineData("%5C%5Chost%5Cshare%5Cx.yaml")]
    [InlineData("%2F%2fhost/share/x.yaml")]
    [InlineData(@"\\?\UNC\host\share\x.yaml")]
    [InlineData(@"\??\UNC\host\share\x.yaml")]
    public void A_reference_to_a_share_is_refused_like_a_url(string address)
    {
        var project = new TestProject().WithFile("shop.yaml", $"openapi: 3.0.0\ncomponents:\n  schemas:\n    A:\n      $ref: '{address}'");

        var error = Assert.Single(project.Generate().Diagnostics);

        Assert.Equal("SPM004", error.Id);
        Assert.Contains("is a network path", error.GetMessage(null));

        // The build task looks on the disk for what this list holds.
        Assert.Empty(new InputFile(project.Files[0], default).References);
    }

    [Theory]
    [InlineData(932, "表示する")]
    [InlineData(932, "ソート")]
    [InlineData(932, "機能")]
    [InlineData(932, "一覧表")]
    [InlineData(932, "予約")]
    [InlineData(950, "成功")]
    public void Json_in_a_code_page_with_backslashes_in_characters_is_said_not_to_be_utf8(int codePage, string title)
    {
        var bytes = CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetBytes(Json(title));
        var project = new TestProject().WithFile("shop.json", Encoding.UTF8.GetString(bytes));
        var decoded = CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);

        Assert.StartsWith("The file is not UTF-8", Assert.Single(project.Generate().Diagnostics).GetMessage(null));

        project.WithFile("0.specmock", $"{project.Files[0].Path}\n{decoded}");
        Assert.StartsWith("The file is not UTF-8", Assert.Single(project.Generate().Diagnostics).GetMessage(null));
    }

    [Theory]
    [InlineData(@"café\d")]
    [InlineData(@"日本\d")]
    [InlineData(@"5 €\n\d")]
    [InlineData(@"«é»\"" C:\data")]
    public void A_stray_backslash_in_utf8_is_not_blamed_on_the_encoding(string title)
    {
        var error = Assert.Single(new TestProject().WithFile("shop.json", Json(title)).Generate().Diagnostics);

        Assert.StartsWith("This backslash starts no valid escape", error.GetMessage(null));
    }

    private static string Json(string title) => $$$"""{"openapi": "3.1.0", "info": {"title": "{{{title}}}"}}""";
}
