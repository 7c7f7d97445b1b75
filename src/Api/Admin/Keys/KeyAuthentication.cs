using System.Security.Claims;
using FormState.Api.Http;
using FormState.Api.Http.Clients;
using FormState.Api.Http.Errors;
using FormState.Api.Http.OpenApi;
using Microsoft.AspNetCore.Authentication;

namespace FormState.Api.Admin.Keys;

/// <summary>Signs a request in by its bearer key, on the routes that need one.</summary>
internal sealed class KeyAuthentication(KeyRing keys, ClientLimiter limiter) : IAuthenticationHandler
{
    private HttpContext? context;
    private Problem? limited;

    private HttpContext Http => context ?? throw new InvalidOperationException("The handler is not initialized.");

    private KeyMetadata? RouteKey => Http.GetEndpoint()?.Metadata.GetMetadata<KeyMetadata>();

    public Task InitializeAsync(AuthenticationScheme scheme, HttpContext context)
    {
        this.context = context;
        return Task.CompletedTask;
    }

    public async Task<AuthenticateResult> AuthenticateAsync()
    {
        // Other routes ignore the header, so widgets never touch the database.
        if (RouteKey is null || ReadSecret() is not { } secret)
        {
            return AuthenticateResult.NoResult();
        }

        Http.Response.Headers.CacheControl = "no-store";

        // Past the limit not even a right key is looked at, or guessing could go on regardless.
        limited = limiter.Take(Http, LimitedAction.FailedKey, count: 0);
        if (limited is not null)
        {
            return AuthenticateResult.NoResult();
        }

        var key = await keys.FindAsync(secret, Http.ReadCancellation());
        if (key is null)
        {
            limited = limiter.Take(Http, LimitedAction.FailedKey);
            return AuthenticateResult.NoResult();
        }

        Http.Features.Set(key);
        var identity = new ClaimsIdentity([new Claim(ClaimTypes.Role, key.Role.ToString())], KeyAuthorization.Scheme);
        return AuthenticateResult.Success(
            new AuthenticationTicket(new ClaimsPrincipal(identity), KeyAuthorization.Scheme)
        );
    }

    public Task ChallengeAsync(AuthenticationProperties? properties)
    {
        Http.Response.Headers.WWWAuthenticate = KeyAuthorization.Scheme;
        var problem = limited
            ?? ProblemKind.Unauthenticated.Because("Send a valid key as `Authorization: Bearer <key>`.");
        return new ProblemReply(problem).ExecuteAsync(Http);
    }

    public Task ForbidAsync(AuthenticationProperties? properties)
    {
        var problem = ProblemKind.Forbidden.Because($"This needs a key with the role `{RouteKey?.Role}`.");
        return new ProblemReply(problem).ExecuteAsync(Http);
    }

    private string? ReadSecret()
    {
        var parts = Http.Request.Headers.Authorization.ToString().Split(' ', 2, StringSplitOptions.TrimEntries);
        return
            parts is [var scheme, var secret]
            && scheme.Equals(KeyAuthorization.Scheme, StringComparison.OrdinalIgnoreCase)
            ? secret
            : null;
    }
}
