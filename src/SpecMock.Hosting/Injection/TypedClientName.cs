using Microsoft.Extensions.DependencyInjection;

namespace SpecMock.Hosting;

/// <summary>
/// Learns a typed client's name by running its registration until that asks the factory for a client. The name cannot be
/// derived from the type, since an application may choose it, and a wrong guess would leave the client on the network.
/// </summary>
internal sealed class TypedClientName : IServiceProvider, IHttpClientFactory
{
    private string? name;

    public static string Find(IServiceCollection services, Type client)
    {
        var probe = new TypedClientName();
        foreach (var registration in services.Where(service => !service.IsKeyedService && service.ServiceType == client).Reverse())
        {
            try
            {
                registration.ImplementationFactory?.Invoke(probe);
            }
            catch (InvalidOperationException)
            {
                // Either the name is known now, or the registration wants other services and is not that of a typed client.
            }

            if (probe.name is not null)
            {
                return probe.name;
            }
        }

        throw new InvalidOperationException(
            $"UseMock<{client.Name}> found no typed client of that type. "
                + "Use the first type argument of AddHttpClient, or the client's name."
        );
    }

    public object? GetService(Type serviceType) => serviceType == typeof(IHttpClientFactory) ? this : null;

    public HttpClient CreateClient(string name)
    {
        this.name = name;
        throw new InvalidOperationException("Only the name was wanted.");
    }
}
