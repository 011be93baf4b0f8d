namespace Orders;

// begin-snippet: own-service-order
public record Order(int Id, string Customer, decimal Total);
// end-snippet
