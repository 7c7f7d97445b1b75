using System.Security.Claims;
using FormState.Api.Http;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage;
using FormState.Contracts.Admin;
using FormState.Core.Input;
using Microsoft.AspNetCore.Authorization;

namespace FormState.Api.Admin.Keys;

/// <summary>One policy for each role, met by that role and those above it.</summary>
internal static class KeyAuthorization
{
    public const string Scheme = "Bearer";

    public static void AddKeyAuthorization(this IServiceCollection services)
    {
        services
            .AddSettings<KeySettings>()
            .Validate(
                settings => settings.Configured is null or { Length: >= KeySettings.MinLength },
                $"FormState:AdminKey must have {KeySettings.MinLength} characters or more."
            );
        services.AddSingleton<KeyRing>().AddSingleton<ISeeder>(provider => provider.GetRequiredService<KeyRing>());
        // AddAuthentication would also bring Data Protection, which writes key files that nothing here needs.
        services.AddAuthenticationCore(authentication =>
            authentication.AddScheme<KeyAuthentication>(Scheme, displayName: null)
        );
        var policies = services.AddAuthorizationBuilder();
        foreach (var role in Enum.GetValues<Role>())
        {
            var sufficient = Enum.GetValues<Role>().Where(held => held >= role).Select(held => held.ToString());
            policies.AddPolicy(role.ToString(), policy => policy.RequireClaim(ClaimTypes.Role, sufficient));
        }
    }

    public static RouteHandlerBuilder OpenTo(this RouteHandlerBuilder route, Role role) =>
        route.WithMetadata(new AuthorizeAttribute(role.ToString()), new KeyMetadata(WireNames.For(role)));

    /// <summary>A route in the group that names no role is for admins alone.</summary>
    public static RouteGroupBuilder ClosedByDefault(this RouteGroupBuilder group)
    {
        ((IEndpointConventionBuilder)group).Finally(endpoint =>
        {
            if (!endpoint.Metadata.OfType<KeyMetadata>().Any())
            {
                endpoint.Metadata.Add(new AuthorizeAttribute(nameof(Role.Admin)));
                endpoint.Metadata.Add(new KeyMetadata(WireNames.For(Role.Admin)));
            }
        });
        return group;
    }
}
