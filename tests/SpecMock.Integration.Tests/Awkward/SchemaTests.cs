using SpecMock.Integration.AllofRecursiveModels;
using SpecMock.Integration.DiscriminatorMappingManyToOneModels;
using SpecMock.Integration.EnumNullableModels;
using SpecMock.Integration.OneofPrimitivesModels;
using SpecMock.Integration.ReadonlyWriteonlyRequiredModels;
using SpecMock.Integration.TypeArrays3_1Models;
using SpecMock.Integration.YamlAnchorsMergeKeysModels;
using SpecMock.Integration.YamlBooleanWordsModels;

namespace SpecMock.Integration.Awkward;

/// <summary>What the top comments of the documents in specs/awkward say about schemas.</summary>
public class SchemaTests
{
    [Fact]
    public async Task A_recursive_allOf_keeps_and_checks_every_level()
    {
        const string Valid = """{"name":"a","lengthKm":3,"feeders":[{"name":"b","lengthKm":1}],"outflow":{"name":"c","lengthKm":9}}""";
        using var api = new AllofRecursiveMock();
        var stub = api.Brooks.Post().Reply(request => request.Body);

        Assert.Equal(Valid, await api.Send("POST brooks", Json(Valid)).Text());
        Assert.Equal(
            new Brook
            {
                Name = "a",
                LengthKm = 3,
                Feeders = [new() { Name = "b", LengthKm = 1 }],
                Outflow = new() { Name = "c", LengthKm = 9 },
            },
            stub.Calls[0].Body
        );
        Assert.Equal(["/feeders/0 required"], await api.Send("POST brooks", Json(Valid.Replace("\"name\":\"b\",", ""))).Violations());
        Assert.Equal(["/outflow required"], await api.Send("POST brooks", Json(Valid.Replace(",\"lengthKm\":9", ""))).Violations());
    }

    [Fact]
    public async Task Several_discriminator_values_map_to_one_schema()
    {
        using var api = new DiscriminatorMappingManyToOneMock();
        api.Jobs.Post().Reply(request => request.Body.IsBooklet ? request.Body.AsBooklet : request.Body.AsPoster);

        Assert.Equal(
            """{"print_kind":"zine","pages":12}""",
            await api.Send("POST jobs", Json("""{"pages":12,"print_kind":"zine"}""")).Text()
        );
        Assert.Equal(BookletPrintKind.Zine, PrintJob.Parse("""{"pages":12,"print_kind":"zine"}""").AsBooklet.PrintKind);
        Assert.True(
            PrintJob.Parse("""{"print_kind":"wall.poster","widthCm":60}""") is { IsBooklet: false, AsBooklet: null, AsPoster.WidthCm: 60 }
        );
        Assert.Equal(["required"], await api.Send("POST jobs", Json("""{"print_kind":"zine","widthCm":60}""")).Violations());
    }

    [Fact]
    public async Task Enums_may_list_null()
    {
        using var api = new EnumNullableMock();
        var stub = api.Firings.Post().Reply(new Firing { Glaze = null, Cone = FiringCone._6 });

        Assert.Equal(
            """{"glaze":null,"cone":6}""",
            await api.Send("POST firings", Json("""{"glaze":null,"cone":null,"coats":["matte",null]}""")).Text()
        );
        Assert.Equal([Glaze.Matte, null], stub.Calls[0].Body.Coats);
        Assert.Equal(-4, (int)FiringCone.Minus4);
        Assert.Equal(["required"], await api.Send("POST firings", Json("{}")).Violations());
        Assert.Equal(["/glaze enum"], await api.Send("POST firings", Json("""{"glaze":"null"}""")).Violations());
    }

    [Fact]
    public async Task A_oneOf_of_primitives_is_written_bare()
    {
        (Level Level, string Json)[] levels =
        [
            (40, "40"),
            (true, "true"),
            (LevelEnum.Auto, "\"auto\""),
            (new DateOnly(2031, 5, 6), "\"2031-05-06\""),
            ([10, 20], "[10,20]"),
        ];
        using var api = new OneofPrimitivesMock();
        var stub = api.Vent.Put().Reply(request => request.Body.Level);

        foreach (var (level, json) in levels)
        {
            Assert.Equal(json, await api.Send("PUT vent", Json($$"""{"level":{{json}}}""")).Text());
            Assert.Equal(level, stub.Calls[^1].Body.Level);
            Assert.Single([level.IsInteger, level.IsBoolean, level.IsEnum, level.IsDate, level.IsArray], isBranch => isBranch);
        }

        foreach (var json in new[] { "1.5", "\"40\"", "null", "{}" })
        {
            Assert.StartsWith("/level", (await api.Send("PUT vent", Json($$"""{"level":{{json}}}""")).Violations())[0]);
        }
    }

    [Fact]
    public async Task ReadOnly_and_writeOnly_are_required_in_one_direction()
    {
        using var api = new ReadonlyWriteonlyRequiredMock();
        api.Plots.Post().Reply(new Plot { Id = 3, Beds = [new() { Serial = 1, Crop = "leek" }] });

        Assert.Equal(
            """{"id":3,"beds":[{"serial":1,"crop":"leek"}]}""",
            await api.Send("POST plots", Json("""{"gateCode":"4411","beds":[{"crop":"leek"}]}""")).Text()
        );
        Assert.Equal(["required"], await api.Send("POST plots", Json("""{"beds":[{"crop":"leek"}]}""")).Violations());
        Assert.Equal(["required"], Violations(() => api.Plots.Post().Reply(AtRunTime(new Plot { Beds = [] }))));
        Assert.Equal(
            ["/beds/0 required"],
            Violations(() => api.Plots.Post().Reply(AtRunTime(new Plot { Id = 3, Beds = [new() { Crop = "leek" }] })))
        );
    }

    [Fact]
    public async Task Type_arrays_are_read_without_loss()
    {
        using var api = new TypeArrays3_1Mock();
        var stub = api.Rides.Post().Reply(request => request.Body);

        foreach (var json in new[] { """{"laps":12,"note":null,"splits":[1.5,null],"bike":null}""", """{"laps":"12","note":"wet"}""" })
        {
            Assert.Equal(json, await api.Send("POST rides", Json(json)).Text());
            Assert.Equal(12, stub.Calls[^1].Body.Laps);
        }

        Assert.Equal(
            new Ride
            {
                Laps = 12,
                Note = null,
                Splits = [1.5m, null],
                Bike = null,
            },
            stub.Calls[0].Body
        );
        Assert.Equal(["required"], await api.Send("POST rides", Json("""{"laps":12}""")).Violations());
        Assert.Equal(["/laps type"], await api.Send("POST rides", Json("""{"laps":null,"note":"x"}""")).Violations());
        Assert.Equal(["/laps pattern"], await api.Send("POST rides", Json("""{"laps":"ten","note":"x"}""")).Violations());
    }

    [Fact]
    public async Task Yaml_anchors_and_merge_keys_are_expanded()
    {
        using var api = new YamlAnchorsMergeKeysMock();
        api.Hives.Get()
            .Reply([
                new Hive
                {
                    Label = "a",
                    Frames = 8,
                    Site = "b",
                },
            ])
            .Then.Reply429();
        api.Swarms.Get().Reply([]);

        Assert.Equal("""[{"label":"a","frames":8,"site":"b"}]""", await api.Send("GET hives?rows=1").Text());
        Assert.Equal(429, await api.Send("GET hives?rows=1").Status());
        Assert.Equal(["required"], await api.Send("GET hives").Violations());
        Assert.Equal("[]", await api.Send("GET swarms").Text());
        Assert.Equal(
            ["Frames", "Label", "Site"],
            typeof(Hive).GetProperties().Where(property => property.DeclaringType == typeof(Hive)).Select(property => property.Name).Order()
        );
    }

    [Fact]
    public async Task Yaml_boolean_words_stay_strings()
    {
        const string Valid = """{"bearing":"NO","lamp":"off","on":true,"y":3}""";
        using var api = new YamlBooleanWordsMock();
        api.Beacon.Put()
            .Reply(
                new Beacon
                {
                    Bearing = BeaconBearing.No,
                    Lamp = BeaconLamp.Off,
                    On = true,
                    Y = 3,
                }
            );

        Assert.Equal(Valid, await api.Send("PUT beacon", Json(Valid)).Text());
        Assert.NotEmpty(await api.Send("PUT beacon", Json("""{"bearing":false}""")).Violations());
        Assert.Equal(["/bearing enum"], await api.Send("PUT beacon", Json("""{"bearing":"false"}""")).Violations());
    }
}
