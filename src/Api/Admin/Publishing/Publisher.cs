using FormState.Api.Admin.Audit;
using FormState.Api.Http;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Forms;
using FormState.Core.Input;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Publishing;

/// <summary>The version that is current after publishing.</summary>
internal sealed record Publication(FormVersionEntity Version, bool IsNewForm);

internal sealed class Publisher(Database database)
{
    /// <summary>Adds a version, unless the definition is the same as the current one.</summary>
    /// <param name="headers">Its If-Match and If-None-Match are held against the current version.</param>
    public async Task<Result<Publication>> PublishAsync(
        string key,
        FormDefinition definition,
        IHeaderDictionary headers,
        Actor actor
    )
    {
        var json = JsonFormats.Serialize(definition);
        while (true)
        {
            var current = await database.ReadAsync(
                db =>
                    db.FormVersions.AsNoTracking()
                        .Where(row => row.FormKey == key)
                        .OrderByDescending(row => row.Version)
                        .FirstOrDefaultAsync(),
                CancellationToken.None
            );
            if (CheckConditions(headers, current) is { } unmet)
            {
                return unmet;
            }

            if (current is not null && Comparable(current.Definition) == Comparable(json))
            {
                return new Publication(current, IsNewForm: false);
            }

            var next = new FormVersionEntity
            {
                FormKey = key,
                Version = (current?.Version ?? 0) + 1,
                PublishedAt = actor.Now,
                Definition = json,
            };

            // If another request has published meanwhile, this one is compared with that.
            var overtaken = await database.TryWriteAsync(db => AddAsync(db, next, definition.Closed == true, actor));
            if (overtaken is null)
            {
                return new Publication(next, IsNewForm: current is null);
            }
        }
    }

    private static Problem? CheckConditions(IHeaderDictionary headers, FormVersionEntity? current) =>
        current is not null && Revisions.Names(headers.IfNoneMatch, Revisions.ETagFor(current.Version))
            ? ProblemKind.PreconditionFailed.Because("This form exists already. Leave If-None-Match out to replace it.")
            : Revisions.Check(headers.IfMatch, current?.Version);

    private static async Task<Problem?> AddAsync(FormsContext db, FormVersionEntity next, bool isClosed, Actor actor)
    {
        await db.LockFormAsync(next.FormKey);
        var form = await db.Forms.FirstOrDefaultAsync(row => row.Key == next.FormKey);
        if (form is null)
        {
            form = new FormEntity { Key = next.FormKey };
            db.Forms.Add(form);
        }

        if (form.Version != next.Version - 1)
        {
            return Revisions.Stale;
        }

        var before = form.Version == 0 ? null : Describe(form.Version);
        form.Version = next.Version;
        form.Closed = isClosed;
        db.FormVersions.Add(next);
        await actor.RecordAsync(db, "form.published", "form", next.FormKey, before, Describe(next.Version));
        return null;
    }

    private static JsonMap Describe(int version) => JsonMap.Of(("version", JsonData.Of(version)));

    // Tools reorder keys as they please. Only the order of a calendar's tooltips means something.
    private static string Comparable(string json) =>
        JsonMerge.Sorted(WithTooltipsAsText(JsonData.Parse(json))).ToString();

    private static JsonData WithTooltipsAsText(JsonData data) =>
        data switch
        {
            JsonMap calendar when calendar.Find("specialTooltips") is JsonMap tooltips => calendar.With(
                "specialTooltips",
                JsonData.Of(tooltips.ToString())
            ),
            JsonContainer container => container.Map(WithTooltipsAsText),
            _ => data,
        };
}
