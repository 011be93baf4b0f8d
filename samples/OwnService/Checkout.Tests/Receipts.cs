using System.Net;
using System.Net.Http.Json;

namespace Checkout;

/// <summary>The code under test. It has a class of its own for what the service sends, as most consumers do.</summary>
public sealed class Receipts(HttpClient orders)
{
    public async Task<string?> GreetAsync(int id)
    {
        using var response = await orders.GetAsync($"api/orders/{id}");
        if (response.StatusCode == HttpStatusCode.NotFound)
        {
            return null;
        }

        var order = await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<OrderSummary>();
        return $"Thank you, {order!.Customer}";
    }

    private sealed record OrderSummary(string Customer);
}
