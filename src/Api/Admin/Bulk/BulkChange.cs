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
    private const int MaxTries = 10;
    private const int RowsInStatement = 10_000;

    private static readonly Problem Overtaken = ProblemKind.Conflict.Because(
        "These submissions keep being changed by others. Nothing was changed. Try again."
    );

    private readonly SubmissionStatus status = Validated.Member(request.Status);
    private readonly List<Guid>? ids = request.Ids?.Select(ParseId).Distinct().ToList();

    public async Task<Result<BulkResult>> CountAsync(FormsContext db, CancellationToken cancel)
    {
        var count = await Matching(db).CountAsync(cancel);
        return Outcome(count, request.ExpectedCount);
    }

    /// <summary>
    /// Finds the rows before the transaction, since a filter may scan them all. If one of them changes meanwhile, they
    /// are found again.
    /// </summary>
    public async Task<Result<BulkResult>> ApplyAsync(Database database)
    {
        for (var tries = 0; tries < MaxTries; tries++)
        {
            var found = await database.ReadAsync(
                db => Matching(db).Select(row => new Match(row.Number, row.Status, row.Revision)).ToListAsync(),
                CancellationToken.None
            );
            var outcome = Outcome(found.Count, request.ExpectedCount ?? ids?.Count);
            if (outcome.Failed)
            {
                return outcome;
            }

            var (before, after) = Describe(found);
            var overtaken = await database.TryWriteAsync(async db =>
            {
                if (!await TryUpdateAsync(db, found))
                {
                    return Overtaken;
                }

                await actor.RecordAsync(db, "submissions.updated", "form", selection.FormKey, before, after);
                return null;
            });
            if (overtaken is null)
            {
                return outcome;
            }
        }

        return Overtaken;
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

    /// <summary>False where a row is no longer as it was found.</summary>
    private async Task<bool> TryUpdateAsync(FormsContext db, List<Match> found)
    {
        await db.LockEditsAsync(selection.FormKey);
        var order = SubmissionEntity.OrderOf(status);
        foreach (
            var ofRevision in found.Where(row => row.Status != status).GroupBy(row => row.Revision, row => row.Number)
        )
        {
            foreach (var numbers in ofRevision.Chunk(RowsInStatement))
            {
                var count = await db
                    .Submissions.Where(row => numbers.Contains(row.Number) && row.Revision == ofRevision.Key)
                    .ExecuteUpdateAsync(set =>
                        set.SetProperty(row => row.Status, status)
                            .SetProperty(row => row.StatusOrder, row => order + row.CreatedAt)
                            .SetProperty(row => row.Revision, row => row.Revision + 1)
                    );
                if (count < numbers.Length)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private (JsonMap Before, JsonMap After) Describe(List<Match> found)
    {
        var counts = JsonMap.Of(
            found.CountBy(row => row.Status).Select(entry => (WireNames.For(entry.Key), JsonData.Of(entry.Value)))
        );
        var before = JsonMap.Of(("statuses", counts));
        var result = JsonMap.Of(("status", JsonData.Of(WireNames.For(status))), ("count", JsonData.Of(found.Count)));
        var after = ids is null
            ? result.With("filter", AuditedFilter.From(request.Filter))
            : result.With("ids", new JsonList(ids.Select(id => JsonData.Of(id.ToString()))));
        return (before, after);
    }

    private sealed record Match(long Number, SubmissionStatus Status, int Revision);
}
