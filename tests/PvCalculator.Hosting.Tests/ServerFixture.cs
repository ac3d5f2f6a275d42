namespace PvCalculator.Hosting.Tests;

/// <summary>One running site for tests that neither stop it nor give it options.</summary>
public class ServerFixture : IAsyncLifetime
{
    public ServerProcess Server { get; private set; } = null!;

    public HttpClient Client { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        Server = await StartAsync();
        Client = Server.Client();
    }

    public Task DisposeAsync()
    {
        Client?.Dispose();
        Server?.Dispose();
        return Task.CompletedTask;
    }

    protected virtual Task<ServerProcess> StartAsync() => ServerProcess.StartAsync();
}

[CollectionDefinition(nameof(OnOneServer))]
public sealed class OnOneServer : ICollectionFixture<ServerFixture>;
