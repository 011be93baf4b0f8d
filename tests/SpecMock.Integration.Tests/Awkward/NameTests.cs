using SpecMock.Integration.EnumSymbolValuesModels;
using SpecMock.Integration.NamesReservedInCsharpModels;
using SpecMock.Integration.PropertyNamesCollideAfterCasingModels;
using SpecMock.Integration.PropertyPlusMinusOneModels;

namespace SpecMock.Integration.Awkward;

/// <summary>What the top comments of the documents in specs/awkward say about names and text.</summary>
public class NameTests
{
    [Fact]
    public async Task Descriptions_stay_text()
    {
        using var api = new DescriptionBreaksXmlDocMock();
        api.Loaves.Get().WithQuery(under: 500).Reply([new() { Grain = "rye" }]);

        Assert.Equal("""[{"grain":"rye"}]""", await api.Send("GET loaves?under=500").Text());
    }

    [Fact]
    public async Task Enum_values_that_are_symbols_are_written_exactly()
    {
        using var api = new EnumSymbolValuesMock();
        api.Alarms.Get().WithQuery(comparison: Comparison.LessEqual).Reply([new() { Comparison = Comparison.Empty }]);

        Assert.Equal("""[{"comparison":""}]""", await api.Send("GET alarms?comparison=%3C%3D").Text());
        Assert.Equal(
            ["<", "<=", "==", "<>", ">=", ">", "±", "*", ""],
            Enum.GetValues<Comparison>().Select(value => (string)new Alarm { Comparison = value }["comparison"])
        );
        Assert.Equal(
            ["m", "M", "m/s", "m-s", "\"", "'", "\\", " ", "10m", "°"],
            Enum.GetValues<AlarmUnit>().Select(value => (string)(Alarm.Example with { Unit = value })["unit"])
        );
        Assert.Equal(["/0/comparison enum"], Violations(() => api.Alarms.Get().ReplyJson(200, AtRunTime("""[{"comparison":"=>"}]"""))));
    }

    [Fact]
    public async Task Names_reserved_in_csharp_do_not_change_on_the_wire()
    {
        using var api = new NamesReservedInCsharpMock();
        api.Spaces.Tasks.Get(@namespace: "attic")
            .WithQuery(@class: 2, @default: true)
            .Reply(
                new List
                {
                    Items =
                    [
                        new TaskModel
                        {
                            Event = "dust",
                            String = new StringModel { Gauge = 9 },
                        },
                    ],
                }
            );

        Assert.Equal(
            """{"items":[{"event":"dust","string":{"gauge":9}}]}""",
            await api.Send("GET spaces/attic/tasks?class=2&default=true").Text()
        );
    }

    [Fact]
    public async Task Names_that_collide_after_casing_stay_apart()
    {
        using var api = new PropertyNamesCollideAfterCasingMock();
        api.Shelves.Current.Get()
            .Reply(
                new ShelfCard
                {
                    BinCode_2 = "a",
                    BinUnderscoreCode = 1,
                    BinMinusCode = "b",
                    BinCode = true,
                    UnderscoreBinCode = "c",
                    BinCode2 = "d",
                }
            );
        api.Shelves.Legacy.Get().Reply(new ShelfUnderscoreCard { Row = 4 });

        Assert.Equal(
            """{"binCode":"a","bin_code":1,"bin-code":"b","BinCode":true,"_binCode":"c","binCode2":"d"}""",
            await api.Send("GET shelves/current").Text()
        );
        Assert.Equal("""{"row":4}""", await api.Send("GET shelves/legacy").Text());
    }

    [Fact]
    public async Task Names_that_are_numbers_or_punctuation_stay_apart()
    {
        const string Tally = """{"+1":4,"-1":2,"1":7,"%":30.5,"#":13}""";
        using var api = new PropertyPlusMinusOneMock();
        var stub = api.Tally.Put().Reply(request => request.Body);

        Assert.Equal(Tally, await api.Send("PUT tally", Json(Tally)).Text());
        Assert.Equal(
            new ParTally
            {
                Plus1 = 4,
                Minus1 = 2,
                _1 = 7,
                Percent = 30.5m,
                Hash = 13,
            },
            stub.Calls[0].Body
        );
        Assert.Equal(
            """{"+1":0,"-1":0,"19th":true,"$course":"a","@course":"b"}""",
            new ParTally
            {
                Plus1 = 0,
                Minus1 = 0,
                _19th = true,
                Course = "a",
                AtCourse = "b",
            }.ToJson()
        );
        Assert.Equal(["required"], await api.Send("PUT tally", Json("""{"+1":4}""")).Violations());
    }
}
