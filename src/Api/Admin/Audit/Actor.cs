using FormState.Api.Http.Clients;
using FormState.Api.Http.Errors;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using Microsoft.AspNetCore.Http.Features;

namespace FormState.Api.Admin.Audit;

/// <summary>Who makes a change, from where and when.</summary>
internal sealed record Actor(string Id, string Name, string TraceId, string? Ip, Instant Now, Role Role = Role.Admin)
{
    public static ValueTask<Actor?> BindAsync(HttpContext http)
    {
        var key = http.Features.GetRequiredFeature<KeyEntity>();
        var now = http.RequestServices.GetRequiredService<IClock>().Now();
        return new(
            new Actor(
                key.Id.ToString(),
                key.Name,
                ProblemReply.TraceIdOf(http),
                ClientLimiter.AddressOf(http)?.ToString(),
                now,
                key.Role
            )
        );
    }

    /// <summary>Writes the audit entry in the change's own transaction.</summary>
    public async Task RecordAsync(
        FormsContext db,
        string action,
        string targetType,
        string targetId,
        JsonMap? before = null,
        JsonMap? after = null
    )
    {
        // Entries are then numbered in commit order, which a cursor relies on.
        await db.LockAsync("audit");
        db.AuditEntries.Add(
            new AuditEntity
            {
                At = Microseconds.From(Now),
                Actor = Name,
                ActorId = Id,
                Action = action,
                TargetType = targetType,
                TargetId = targetId,
                TraceId = TraceId,
                Ip = Ip,
                Before = before?.ToString(),
                After = after?.ToString(),
            }
        );
    }
}
