using System.Globalization;
using FormState.Api.Admin.Listing;
using FormState.Api.Http;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Api.Admin.Audit;

internal static class AuditEndpoints
{
    public static void MapAudit(this IEndpointRouteBuilder admin) =>
        admin
            .MapGet("/audit-logs", ListAsync)
            .WithTags("Admin: audit")
            .Describe("listAuditLogs", "List who changed what", """{ "targetType": "form", "preset": "last30Days" }""");

    private static Task<PageReply<AuditEntry>> ListAsync(
        Query<AuditQuery> query,
        Caller caller,
        HttpRequest request,
        Database database,
        CancellationToken cancel
    )
    {
        var pager = new Pager(request, query.Value, "event");
        return database.ReadAsync(
            db =>
                pager.ReadAsync(
                    Matching(db, query.Value, caller.Culture),
                    key: entry => entry.Number,
                    columns: entry => new Keyed<AuditEntity>(entry.Number, entry),
                    Show,
                    cancel
                ),
            cancel
        );
    }

    private static IQueryable<AuditEntity> Matching(FormsContext db, AuditQuery filter, RequestCulture culture)
    {
        var (from, before) = DateFilters.TimesOf(filter, culture);
        return db
            .AuditEntries.WhereIf(from is not null, entry => entry.At >= from)
            .WhereIf(before is not null, entry => entry.At < before)
            .WhereIf(!string.IsNullOrEmpty(filter.Actor), entry =>
                entry.Actor == filter.Actor || entry.ActorId == filter.Actor
            )
            .WhereIf(!string.IsNullOrEmpty(filter.Action), entry => entry.Action == filter.Action)
            .WhereIf(!string.IsNullOrEmpty(filter.TargetType), entry => entry.TargetType == filter.TargetType)
            .WhereIf(!string.IsNullOrEmpty(filter.TargetId), entry => entry.TargetId == filter.TargetId);
    }

    private static AuditEntry Show(AuditEntity entry) =>
        new()
        {
            Id = entry.Number.ToString(CultureInfo.InvariantCulture),
            Actor = entry.Actor,
            ActorId = entry.ActorId,
            Action = entry.Action,
            TargetType = entry.TargetType,
            TargetId = entry.TargetId,
            Before = entry.Before is null ? null : JsonMap.Parse(entry.Before),
            After = entry.After is null ? null : JsonMap.Parse(entry.After),
            At = Microseconds.ToInstant(entry.At),
            TraceId = entry.TraceId,
            Ip = entry.Ip,
        };
}

internal sealed class AuditQueryValidator : DateFilterValidator<AuditQuery>
{
    public AuditQueryValidator()
    {
        Include(new PagingValidator<AuditQuery>());
        RuleFor(query => query.Actor).WithoutNul();
        RuleFor(query => query.Action).WithoutNul();
        RuleFor(query => query.TargetType).WithoutNul();
        RuleFor(query => query.TargetId).WithoutNul();
    }
}
