using Microsoft.Kiota.Abstractions.Authentication;
using Microsoft.Kiota.Bundle;

namespace FormState.Clients.Tests;

/// <summary>The server at FORMSTATE_URL, whose admin key is FORMSTATE_KEY.</summary>
internal static class Server
{
    // Kiota's own key provider takes only https addresses.
    private static readonly HttpClient Http = new()
    {
        DefaultRequestHeaders = { Authorization = new("Bearer", Setting("FORMSTATE_KEY")) },
    };

    public static DefaultRequestAdapter Adapter { get; } =
        new(new AnonymousAuthenticationProvider(), httpClient: Http) { BaseUrl = Setting("FORMSTATE_URL") };

    public static FormStateClient Api { get; } = new(Adapter);

    private static string Setting(string name) =>
        Environment.GetEnvironmentVariable(name) ?? throw new InvalidOperationException($"Set {name}.");
}
