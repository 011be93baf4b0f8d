using Checkout.Tests.OrdersModels;
using Xunit;

namespace Checkout.Tests;

public sealed class ReceiptTests
{
    [Fact]
    public async Task AReceiptGreetsTheCustomerOfAKnownOrder()
    {
        // begin-snippet: own-service-test
        using var orders = new OrdersMock();
        orders.Orders.Get(1).Reply(Order.Example with { Customer = "Ada" });
        orders.Orders.Get(2).Reply(404);

        var receipts = new Receipts(orders.CreateClient()); // it asks for api/orders/1

        Assert.Equal("Thank you, Ada", await receipts.GreetAsync(1));
        Assert.Null(await receipts.GreetAsync(2));
        orders.Verify();
        // end-snippet
    }
}
