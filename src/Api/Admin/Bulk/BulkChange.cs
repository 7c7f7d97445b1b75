using FormState.Api.Admin.Audit;
using FormState.Api.Admin.Listing;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Admin;
using FormState.Contracts.Forms;
using FormState.Core.Errors;
using FormState.Core.Input;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Bulk;

/// <summary>One status for many submissions: all of them get it, or none does.</summary>
internal sealed class BulkChange(BulkRequest request, Selection selection, Actor actor)
{
    private readonly SubmissionStatus status = Validated.Member(request.Status);
    private readonly List<Guid>? ids = request.Ids?.Select(ParseId).Distinct().ToList();

    public async Task<Result<BulkResult>> CountAsync(FormsContext db, CancellationToken cancel)
    {
        var count = await Matching(db).CountAsync(cancel);
        return Outcome(count, request.ExpectedCount);
    }

    public async Task<Result<BulkResult>> ApplyAsync(FormsContext db)
    {
        await db.LockFormAsync(selection.FormKey);
        var countsByStatus = await Matching(db)
            .GroupBy(row => row.Status)
            .Select(group => new { Status = group.Key, Count = group.Count() })
            .ToDictionaryAsync(group => group.Status, group => group.Count);
        var outcome = Outcome(countsByStatus.Values.Sum(), request.ExpectedCount ?? ids?.Count);
        if (outcome.Failed)
        {
            return outcome;
        }

        await UpdateAsync(db);
        await RecordAsync(db, countsByStatus);
        return outcome;
    }

    // A text that is no id matches nothing, like an id of another form.
    private static Guid ParseId(string text) => Guid.TryParse(text, out var id) ? id : Guid.NewGuid();

    private IQueryable<SubmissionEntity> Matching(FormsContext db)
    {
        var rows = selection.In(db);
        return ids is { } listed ? rows.Where(row => listed.Contains(row.Id)) : rows;
    }

    private Result<BulkResult> Outcome(int count, int? expected)
    {
        if (expected is not null && count != expected)
        {
            return ProblemKind.Conflict.Because(
                $"This matches {Wording.Count(count, "submission")}, not the expected {Wording.Number(expected.Value)}. "
                    + "Nothing was changed."
            );
        }

        return new BulkResult
        {
            Count = count,
            Status = status,
            DryRun = request.DryRun == true,
        };
    }

    private async Task UpdateAsync(FormsContext db)
    {
        var order = SubmissionEntity.OrderOf(status);
        db.Database.SetCommandTimeout(TimeSpan.FromMinutes(10));
        await Matching(db)
            .Where(row => row.Status != status)
            .ExecuteUpdateAsync(set =>
                set.SetProperty(row => row.Status, status)
                    .SetProperty(row => row.StatusOrder, row => order + row.CreatedAt)
                    .SetProperty(row => row.Revision, row => row.Revision + 1)
            );
    }

    private Task RecordAsync(FormsContext db, Dictionary<SubmissionStatus, int> countsByStatus)
    {
        var counts = JsonMap.Of(countsByStatus.Select(entry => (WireNames.For(entry.Key), JsonData.Of(entry.Value))));
        var before = JsonMap.Of(("statuses", counts));
        var result = JsonMap.Of(
            ("status", JsonData.Of(WireNames.For(status))),
            ("count", JsonData.Of(countsByStatus.Values.Sum()))
        );
        var after = ids is null
            ? result.With("filter", AuditedFilter.From(request.Filter))
            : result.With("ids", new JsonList(ids.Select(id => JsonData.Of(id.ToString()))));
        return actor.RecordAsync(db, "submissions.updated", "form", selection.FormKey, before, after);
    }
}
