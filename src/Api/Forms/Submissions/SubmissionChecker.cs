using FormState.Api.Forms.Definitions;
using FormState.Api.Forms.Files;
using FormState.Api.Forms.Values;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Localization;
using FormState.Api.Validation.Values;

namespace FormState.Api.Forms.Submissions;

/// <summary>Values that have passed a form's rules.</summary>
/// <param name="Files">The files that they refer to, by id.</param>
internal sealed record CheckedValues(Form Form, JsonMap Values, IReadOnlyDictionary<string, FileFacts> Files)
{
    public List<Guid> FileIds => [.. Files.Keys.Select(Guid.Parse)];
}

/// <summary>Holds values to their form. Submissions, drafts, live validation and admin edits all come through here.</summary>
internal sealed class SubmissionChecker(FileStore files, Limits limits)
{
    /// <param name="uploads">Files that came in the same request.</param>
    /// <param name="owner">The submission that is being edited, whose files stay usable.</param>
    public async Task<Result<CheckedValues>> CheckAsync(
        FormReading reading, Viewer viewer, Func<string[], bool>? selects = null, IReadOnlyDictionary<string, Upload>? uploads = null, Guid? owner = null)
    {
        var form = reading.Form;
        var stored = (await files.FindAsync(form.Key, FormValues.FileIds(form, reading.Data))).ToDictionary(file => file.Id.ToString());
        var usable = new Dictionary<string, FileFacts>();
        // An id is good once, so one that stands in two places is good in neither.
        foreach (var (field, _, id) in reading.FileIds.GroupBy(use => use.Id).Where(uses => uses.Count() == 1).Select(uses => uses.First()))
        {
            if (uploads?.GetValueOrDefault(id) is { } upload)
            {
                usable[id] = upload.Facts;
            }
            else if (stored.GetValueOrDefault(id) is { } file && file.Field == field.FullName && (file.SubmissionId is null || file.SubmissionId == owner))
            {
                usable[id] = new FileFacts(file.Name, file.Size, file.MediaType, file.Width, file.Height);
            }
        }

        var options = form.OptionsAt(viewer.Now, viewer.HeaderLocale) with { Files = usable, Selects = path => !reading.IsHidden(path) && selects?.Invoke(path) != false };
        return form.Rules.Validate(reading.Data, options, limits).Select(validated =>
        {
            // An exclude rule may have dropped a file.
            var values = reading.ToStored(validated);
            return new CheckedValues(form, values, usable.Count == 0 ? usable : FormValues.FileIds(form, values).ToDictionary(id => id.ToString(), id => usable[id.ToString()]));
        });
    }
}
