using System.Security.Claims;
using FormState.Api.Http.Clients;
using FormState.Api.Http.Errors;
using FormState.Api.Http.OpenApi;
using Microsoft.AspNetCore.Authentication;

namespace FormState.Api.Admin.Keys;

/// <summary>Signs a request in by its bearer key, on the routes that need one.</summary>
internal sealed class KeyAuthentication(KeyRing keys, ClientLimiter limiter) : IAuthenticationHandler
{
    private HttpContext http = null!;
    private Problem? limited;

    public Task InitializeAsync(AuthenticationScheme scheme, HttpContext context)
    {
        http = context;
        return Task.CompletedTask;
    }

    public async Task<AuthenticateResult> AuthenticateAsync()
    {
        // Other routes ignore the header, so widgets never touch the database.
        if (http.GetEndpoint()?.Metadata.GetMetadata<KeyMetadata>() is null
            || http.Request.Headers.Authorization.ToString().Split(' ', 2, StringSplitOptions.TrimEntries) is not [var scheme, var secret]
            || !scheme.Equals(KeyAuthorization.Scheme, StringComparison.OrdinalIgnoreCase))
        {
            return AuthenticateResult.NoResult();
        }

        // Past the limit not even a right key is looked at, or guessing could go on regardless.
        http.Response.Headers.CacheControl = "no-store";
        limited = limiter.Take(http, LimitedAction.FailedKey, count: 0);
        if (limited is not null || await keys.FindAsync(secret) is not { } key)
        {
            limited ??= limiter.Take(http, LimitedAction.FailedKey);
            return AuthenticateResult.NoResult();
        }

        http.Features.Set(key);
        var identity = new ClaimsIdentity([new Claim(ClaimTypes.Role, key.Role.ToString())], KeyAuthorization.Scheme);
        return AuthenticateResult.Success(new AuthenticationTicket(new ClaimsPrincipal(identity), KeyAuthorization.Scheme));
    }

    public Task ChallengeAsync(AuthenticationProperties? properties)
    {
        http.Response.Headers.WWWAuthenticate = KeyAuthorization.Scheme;
        return new ProblemReply(limited ?? ErrorKind.Unauthenticated.Because("Send a valid key as `Authorization: Bearer <key>`.")).ExecuteAsync(http);
    }

    public Task ForbidAsync(AuthenticationProperties? properties) => new ProblemReply(
        ErrorKind.Forbidden.Because($"This needs a key with the role `{http.GetEndpoint()?.Metadata.GetMetadata<KeyMetadata>()?.Role}`.")).ExecuteAsync(http);
}
