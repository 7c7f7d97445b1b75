using FormState.Api.Admin.Audit;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Forms;
using FormState.Core.Input;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Admin.Publishing;

/// <summary>The version that is current after publishing.</summary>
internal sealed record Publication(FormVersionEntity Version, bool IsNewForm);

internal static class Publisher
{
    /// <summary>Adds a version, unless the definition is the same as the current one.</summary>
    public static async Task<Result<Publication>> PublishAsync(
        FormsContext db,
        string key,
        FormDefinition definition,
        Actor actor
    )
    {
        await db.LockFormAsync(key);
        var form = await db.Forms.FirstOrDefaultAsync(row => row.Key == key);
        if (form is null)
        {
            form = new FormEntity { Key = key };
            db.Forms.Add(form);
        }

        var json = JsonFormats.Serialize(definition);
        var current = await db.FormVersions.FindAsync(key, form.Version);
        if (current is not null && Comparable(current.Definition) == Comparable(json))
        {
            return new Publication(current, IsNewForm: false);
        }

        form.Version++;
        form.Closed = definition.Closed == true;
        var version = new FormVersionEntity
        {
            FormKey = key,
            Version = form.Version,
            PublishedAt = actor.Now,
            Definition = json,
        };
        db.FormVersions.Add(version);
        var before = current is null ? null : Describe(current);
        await actor.RecordAsync(db, "form.published", "form", key, before, Describe(version));
        return new Publication(version, IsNewForm: current is null);
    }

    private static JsonMap Describe(FormVersionEntity version) => JsonMap.Of(("version", JsonData.Of(version.Version)));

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
