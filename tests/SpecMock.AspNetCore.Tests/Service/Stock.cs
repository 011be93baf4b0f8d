namespace Depot;

/// <summary>What the service answers with.</summary>
internal static class Stock
{
    public const int Missing = 404;

    public static Shipment Shipment { get; } =
        new(
            1,
            Guid.Parse("11111111-2222-3333-4444-555555555555"),
            Stage.InTransit,
            Speed.Express,
            Care.Fragile | Care.Cold,
            Days.Monday | Days.Friday,
            new DateTime(2026, 3, 1, 9, 30, 0, DateTimeKind.Unspecified),
            new TimeSpan(1, 2, 30, 0),
            new TimeOnly(17, 0),
            From: null,
            Next: null,
            [
                new Parcel
                {
                    Sku = "NUT",
                    Count = 2,
                    Price = 9.90m,
                },
            ]
        );

    public static Product Product { get; } = new() { Name = "Bolt", Maker = null };
}
