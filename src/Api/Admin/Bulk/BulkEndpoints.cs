using FluentValidation;
using FormState.Api.Admin.Audit;
using FormState.Api.Admin.Keys;
using FormState.Api.Admin.Listing;
using FormState.Api.Http;
using FormState.Api.Http.Converters;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Http.OpenApi;
using FormState.Api.Localization;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Bulk;

internal static class BulkEndpoints
{
    public static void MapBulk(this IEndpointRouteBuilder admin) =>
        admin.MapPost("/forms/{key}/submissions/bulk", ChangeAsync).WithTags("Admin: submissions").OpenTo(Role.Operator).CanFailWith(ErrorKind.Conflict)
            .Describe("changeStatuses", "Give many submissions one status", """{ "key": "contact", "filter": { "status": ["new"] }, "status": "archived", "dryRun": true }""");

    private static async Task<Reply<BulkResult>> ChangeAsync(string key, Body<BulkRequest> body, Actor actor, Viewer viewer, SelectionResolver resolver, Database database)
    {
        var request = body.Value;
        var resolved = await resolver.ResolveAsync(key, request.Filter ?? new SubmissionFilter(), viewer);
        if (resolved.Failed)
        {
            return resolved.Problem.Under("filter");
        }

        // A text that is no id matches nothing, like an id of another form.
        var ids = request.Ids?.Select(id => Guid.TryParse(id, out var known) ? known : Guid.NewGuid()).Distinct().ToList();
        var (status, order) = (request.Status!.Value, SubmissionEntity.OrderOf(request.Status.Value));
        IQueryable<SubmissionEntity> Matches(FormsContext db) => resolved.Value.Selection.In(db).WhereIf(ids is not null, row => ids!.Contains(row.Id));
        Result<BulkResult> Outcome(int count, int? expected) => count != (expected ?? count)
            ? ErrorKind.Conflict.Because($"This matches {Wording.Count(count, "submission")}, not the expected {Wording.Number(expected!.Value)}. Nothing was changed.")
            : new BulkResult { Count = count, Status = status, DryRun = request.DryRun == true };

        return request.DryRun == true ? Outcome(await database.ReadAsync(db => Matches(db).CountAsync()), request.ExpectedCount) : await database.WriteAsync(async db =>
        {
            await db.LockFormAsync(key);
            var before = await Matches(db).GroupBy(row => row.Status).Select(group => new { group.Key, Count = group.Count() }).ToListAsync();
            var outcome = Outcome(before.Sum(group => group.Count), request.ExpectedCount ?? ids?.Count);
            if (outcome.Failed)
            {
                return outcome;
            }

            db.Database.SetCommandTimeout(TimeSpan.FromMinutes(10));
            await Matches(db).Where(row => row.Status != status).ExecuteUpdateAsync(set => set
                .SetProperty(row => row.Status, status).SetProperty(row => row.StatusOrder, row => order + row.CreatedAt).SetProperty(row => row.Revision, row => row.Revision + 1));
            var target = ids is null ? ("filter", AuditedFilter.Of(request.Filter)) : ("ids", (JsonData)new JsonList(ids.Select(id => JsonData.Of(id.ToString()))));
            await actor.RecordAsync(
                db,
                "submissions.updated",
                "form",
                key,
                JsonMap.Of(("statuses", JsonMap.Of(before.Select(group => (WireNames.Of(group.Key), JsonData.Of(group.Count)))))),
                JsonMap.Of(("status", JsonData.Of(WireNames.Of(status))), ("count", JsonData.Of(outcome.Value.Count)), target));
            return outcome;
        });
    }
}

internal sealed class BulkRequestValidator : AbstractValidator<BulkRequest>
{
    public BulkRequestValidator()
    {
        RuleFor(request => request.Ids).AtMost(10_000, "id")
            .Must((request, ids) => ids is null != (request.Filter is null) && ids?.Count != 0).WithMessage("Send either ids or a filter. The filter {} matches every submission.");
        RuleFor(request => request.Filter!).SetValidator(new SubmissionFilterValidator<SubmissionFilter>());
        RuleFor(request => request.Status).Given();
        RuleFor(request => request.ExpectedCount).Within(0);
    }
}
