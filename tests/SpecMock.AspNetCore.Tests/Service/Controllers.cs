using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.JsonPatch.SystemTextJson;
using Microsoft.AspNetCore.Mvc;

namespace Depot;

[ApiController]
[Route("api/[controller]")]
public class ShipmentsController : ControllerBase
{
    [HttpGet]
    public ActionResult<Page<Shipment>> List([FromQuery] ShipmentFilter filter) => Ok(new Page<Shipment>([Stock.Shipment], 1));

    [HttpGet("{id:int}")]
    [ProducesResponseType<Shipment>(200)]
    [ProducesResponseType(404)]
    public ActionResult<Shipment> Get(int id) => id == Stock.Missing ? NotFound() : Stock.Shipment;

    [HttpGet("{key:guid}")]
    public ActionResult<Address> GetSender(Guid key) => Ok(new Address("1 Quay", "Hull", null));

    [HttpGet("count")]
    public ActionResult<int> Count() => Ok(7);

    [HttpGet("latest")]
    public ActionResult<Shipment?> Latest() => Ok(null);

    [HttpGet("batch")]
    public ActionResult<IEnumerable<Shipment>> Batch([FromQuery] int[] ids, [FromQuery] Stage[] stages) => Ok(Array.Empty<Shipment>());

    [HttpGet("search")]
    public IActionResult Search(string text, [Required] int? floor, int limit = 0) => Ok(new { text });

    [HttpGet("labelled")]
    public IActionResult Labelled([FromQuery] Dictionary<string, int> labels) => Ok();

    [HttpPost]
    [ProducesResponseType<Shipment>(201)]
    [ProducesResponseType<ValidationProblemDetails>(400)]
    public IActionResult Book(Booking body) => Created("/api/Shipments/1", Stock.Shipment);

    [HttpPut("{id:int:min(1)}")]
    [ProducesResponseType(204)]
    public IActionResult Rebook(int id, Rebooking body) => NoContent();

    [HttpPatch("{id:int}")]
    public ActionResult<Shipment> Patch(int id, JsonPatchDocument<Booking> patch) => Ok(Stock.Shipment);

    [HttpDelete("{id:int}")]
    public IActionResult Delete(int id) => id == Stock.Missing ? NotFound() : NoContent();

    [HttpGet("{id:int}/label")]
    [ProducesResponseType<string>(200)]
    [ProducesResponseType(404)]
    public ActionResult<string> Label(int id) => id == Stock.Missing ? NotFound("No such shipment") : "Fragile";

    [HttpGet("{id:int}/code")]
    [Produces("application/json")]
    public ActionResult<string> Code(int id) => Ok("A1");

    [HttpGet("{id:int}/stage")]
    public ActionResult<Stage> StageOf(int id) => Ok(Stage.Booked);

    [HttpGet("{id:int}/grade")]
    public ActionResult<char> Grade(int id) => Ok('A');

    [HttpGet("{id:int}/invoice")]
    [ProducesResponseType<FileContentResult>(200, "application/pdf")]
    public IActionResult Invoice(int id) => File("%PDF"u8.ToArray(), "application/pdf");

    [HttpGet("{id:int}/photo")]
    public FileResult Photo(int id) => File("PNG"u8.ToArray(), "image/png");

    [HttpPut("{id:int}/note")]
    public IActionResult Note(int id, [FromBody] string body) => NoContent();

    [HttpPost("{id:int}/cancel")]
    public IActionResult Cancel(int id, [FromBody] Address? body) => Accepted();

    [HttpPost("{id:int}/parcels")]
    public IActionResult AddParcels(int id, List<Parcel> body) => Ok();

    [HttpPost("{id:int}/claims")]
    public IActionResult Claim(int id, [FromForm] Claim body) => Ok();

    [HttpPost("{id:int}/documents")]
    public IActionResult Attach(int id, [FromForm] Upload body) => Ok();

    [HttpPost("{id:int}/photos")]
    public IActionResult AddPhotos(int id, List<IFormFile> photos, IFormFile? cover) => Ok();
}

[ApiController]
[Route("api/[controller]")]
public class ReportsController : ControllerBase
{
    [HttpGet]
    public IActionResult Between(
        DateTime? at,
        DateTimeOffset? seen,
        DateOnly? day,
        TimeOnly? time,
        TimeSpan? took,
        Guid? device,
        decimal? cost
    ) => Ok();

    [HttpGet("monthly/{year:int:range(2000,2100)}/{month:int?}")]
    public IActionResult Monthly(int year, int? month) => Ok();

    [HttpGet("daily/{day}")]
    public IActionResult Daily(DateOnly day) => Ok();

    [HttpGet("stages/{stage}")]
    public IActionResult ByStage(Stage stage) => Ok();

    [HttpGet("speeds/{speed}")]
    public IActionResult BySpeed(Speed speed) => Ok();

    [HttpGet("regions/{code:alpha:length(2)}")]
    public IActionResult ByRegion(string code) => Ok();

    [HttpGet("files/{**path}")]
    public IActionResult Download(string? path) => Ok();

    [HttpGet("mine")]
    public IActionResult Mine(
        [FromHeader(Name = "X-Tenant")] [Required] string xTenant,
        [FromHeader(Name = "X-Version")] int? xVersion,
        [FromHeader(Name = "X-Stage")] Stage? xStage,
        [FromHeader(Name = "X-Zones")] int[]? xZones
    ) => Ok();

    [HttpPost("readings")]
    public ActionResult<Reading> Record(Reading body) => Ok(body);

    [HttpPost("vehicles")]
    public ActionResult<Vehicle> Register(Vehicle body) => Ok(body);

    [HttpGet("totals")]
    public ActionResult<Dictionary<Stage, decimal>> Totals() => Ok(new Dictionary<Stage, decimal> { [Stage.Booked] = 1.5m });

    [HttpGet("statuses/{status:int}")]
    [ProducesResponseType(204)]
    [ProducesDefaultResponseType]
    public IActionResult Status(int status) => StatusCode(status);
}
