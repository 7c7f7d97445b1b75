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
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Audit;

internal static class AuditEndpoints
{
    public static void MapAudit(this IEndpointRouteBuilder admin) =>
        admin
            .MapGet("/audit-logs", ListAsync)
            .WithTags("Admin: audit")
            .Describe("listAuditLogs", "List who changed what", """{ "targetType": "form", "preset": "last30Days" }""");

    private static async Task<PageReply<AuditEntry>> ListAsync(
        Query<AuditQuery> query,
        Caller caller,
        HttpRequest request,
        Database database,
        CancellationToken cancel
    )
    {
        var pager = new Pager(request, query.Value, "event");
        var page = await database.ReadAsync(
            db =>
            {
                var entries = Matching(db, query.Value, caller.Culture)
                    .Select(entry => new
                    {
                        Entry = entry,
                        Size = FormsContext.SizeOf(entry.Before ?? "") + FormsContext.SizeOf(entry.After ?? ""),
                    });
                return pager.ReadAsync(
                    entries,
                    key: row => row.Entry.Number,
                    columns: row => new Keyed<AuditEntity>(
                        row.Entry.Number,
                        new AuditEntity
                        {
                            Number = row.Entry.Number,
                            At = row.Entry.At,
                            Actor = row.Entry.Actor,
                            ActorId = row.Entry.ActorId,
                            Action = row.Entry.Action,
                            TargetType = row.Entry.TargetType,
                            TargetId = row.Entry.TargetId,
                            TraceId = row.Entry.TraceId,
                            Ip = row.Entry.Ip,
                            Before = row.Size <= Pager.MaxInlineBytes ? row.Entry.Before : null,
                            After = row.Size <= Pager.MaxInlineBytes ? row.Entry.After : null,
                        },
                        row.Size
                    ),
                    cancel
                );
            },
            cancel
        );
        return page.Show(Show, (row, token) =>
            database.ReadAsync(
                db => db.AuditEntries.AsNoTracking().FirstOrDefaultAsync(entry => entry.Number == row.Number, token),
                token
            )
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
