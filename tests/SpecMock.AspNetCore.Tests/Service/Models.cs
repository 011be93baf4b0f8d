using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Depot;

[JsonConverter(typeof(JsonStringEnumConverter<Stage>))]
public enum Stage
{
    Booked,
    InTransit,
    Delivered,
}

public enum Speed
{
    Slow,
    Normal,
    Express,
}

[Flags]
public enum Care
{
    None = 0,
    Fragile = 1,
    Cold = 2,
    Upright = 4,
}

[Flags]
[JsonConverter(typeof(JsonStringEnumConverter<Days>))]
public enum Days
{
    None = 0,
    Monday = 1,
    Tuesday = 2,
    Friday = 4,
}

public record Address(string Street, string City, string? PostCode);

public class Parcel
{
    [Required]
    [RegularExpression("[A-Z]{3}")]
    public string Sku { get; set; } = "";

    [Range(1, 99)]
    public int Count { get; set; }

    public decimal? Price { get; set; }

    [RegularExpression("[0-9]+")]
    public string? Batch { get; set; }
}

/// <summary>A class with data annotations.</summary>
public class Booking
{
    [Required]
    [StringLength(12, MinimumLength = 2)]
    public string Reference { get; set; } = "";

    [EmailAddress]
    public string? Email { get; set; }

    [Url]
    public string? Callback { get; set; }

    [Phone]
    public string? Phone { get; set; }

    [Range(0.5, 100)]
    public double? Weight { get; set; }

    [Required]
    public int? Floors { get; set; }

    [Required]
    public Address To { get; set; } = null!;

    public Address? From { get; set; }

    [MinLength(1)]
    [MaxLength(3)]
    public List<Parcel>? Parcels { get; set; }

    public Stage Stage { get; set; }

    public Speed? Speed { get; set; }

    public bool Insured { get; set; }

    public string Note { get; set; } = "";

    public char? Grade { get; set; }

    public Dictionary<Stage, Address>? Stops { get; set; }

    [JsonPropertyName("cost_centre")]
    public string? CostCentre { get; set; }
}

/// <summary>A positional record.</summary>
public record Rebooking(string Reference, int Floors, Stage? Stage, Speed Speed, Address? From, string? Note, int Tries = 0);

/// <summary>Members that the serializer requires.</summary>
public class Product
{
    public required string Name { get; init; }

    public required string? Maker { get; init; }

    [Range(0, 1000)]
    public int Stock { get; init; }

    public Care Care { get; init; }

    public Days Days { get; init; }

    public Address? Origin { get; init; }

    public string[]? Tags { get; init; }

    public Dictionary<string, int>? Sizes { get; init; }

    public bool IsSoldOut => Stock == 0;
}

/// <summary>One member of each type that has a spelling of its own.</summary>
public class Reading
{
    public DateTime At { get; set; }

    public DateTimeOffset? Seen { get; set; }

    public DateOnly? Day { get; set; }

    public TimeOnly? Time { get; set; }

    public TimeSpan? Took { get; set; }

    public Guid? Device { get; set; }

    public Uri? Link { get; set; }

    public byte[]? Blob { get; set; }

    public byte? Level { get; set; }

    public short? Floor { get; set; }

    public uint? Pulses { get; set; }

    public long? Serial { get; set; }

    public float? Ratio { get; set; }

    public double? Value { get; set; }

    public decimal? Cost { get; set; }

    public JsonElement? Extra { get; set; }

    public object? Anything { get; set; }
}

[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(CardPayment), "card")]
[JsonDerivedType(typeof(BankPayment), "bank")]
public abstract record Payment(decimal Amount);

public record CardPayment(decimal Amount, string Last4) : Payment(Amount);

public record BankPayment(decimal Amount, string Iban) : Payment(Amount);

/// <summary>A base that can stand alone, with the default discriminator.</summary>
[JsonDerivedType(typeof(Van), "van")]
public class Vehicle
{
    public int Wheels { get; set; }
}

public class Van : Vehicle
{
    public int Load { get; set; }
}

public record Category(string Name, Category? Parent, List<Category>? Children);

public record Shipment(
    int Id,
    Guid Key,
    Stage Stage,
    Speed Speed,
    Care Care,
    Days Days,
    DateTime BookedAt,
    TimeSpan Transit,
    TimeOnly Cutoff,
    Address? From,
    Stage? Next,
    List<Parcel> Parcels
);

public record Page<T>(IReadOnlyList<T> Items, int Total);

public class ShipmentFilter
{
    [Range(1, 100)]
    public int? PageSize { get; set; }

    public int Page { get; set; }

    [MaxLength(5)]
    public string? Search { get; set; }

    public Stage? Stage { get; set; }

    public Speed? Speed { get; set; }

    public Care? Care { get; set; }

    public Days? Days { get; set; }

    public bool? Late { get; set; }

    public List<int>? Ids { get; set; }

    public Bounds? Weight { get; set; }
}

public class Bounds
{
    public double? Min { get; set; }

    public double? Max { get; set; }
}

public record ProductFilter(int Page, string? Search, Stage? Stage, Speed? Speed, bool? InStock, int[] Ids, int Size = 0);

public class Claim
{
    [Required]
    public string Reason { get; set; } = "";

    [Range(1, 500)]
    public int? Amount { get; set; }

    public bool Urgent { get; set; }

    public Stage? Stage { get; set; }

    public DateOnly? Day { get; set; }

    public List<string>? Tags { get; set; }

    public Bounds? Weight { get; set; }

    public List<Parcel>? Parcels { get; set; }
}

public class Upload
{
    [Required]
    public Microsoft.AspNetCore.Http.IFormFile File { get; set; } = null!;

    public string? Caption { get; set; }

    public int? Pages { get; set; }
}

public class Review
{
    public int Stars { get; set; }

    public string? Text { get; set; }

    public bool Public { get; set; }

    public List<string>? Tags { get; set; }

    public Bounds? Weight { get; set; }
}
