using FormState.Api.Forms.Files;
using FormState.Api.Storage.Entities;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;
using FormState.Core.Validation.Values;

namespace FormState.Api.Forms.Submissions;

/// <summary>What one check covers, and which files it may use besides the form's unclaimed ones.</summary>
internal sealed record CheckScope
{
    /// <summary>Whether the field at a path is checked. Null checks every field.</summary>
    public Func<string[], bool>? Selects { get; init; }

    /// <summary>The files that came in the same request, by id.</summary>
    public IReadOnlyDictionary<string, Upload>? Uploads { get; init; }

    /// <summary>The submission that is being edited, whose files stay usable.</summary>
    public Guid? Owner { get; init; }
}

/// <summary>Finds the files that values refer to, and holds the values to their form.</summary>
internal sealed class SubmissionChecker(FileStore files, Limits limits)
{
    public async Task<Result<CheckedValues>> CheckAsync(
        FormReading reading,
        RequestCulture culture,
        CheckScope scope,
        CancellationToken cancel
    )
    {
        var usable = await FindUsableFilesAsync(reading, scope, cancel);
        return reading.Check(culture, usable, limits, scope.Selects);
    }

    private static bool IsUsable(FileEntity file, FormField field, Guid? owner) =>
        file.Field == field.FullName && (file.SubmissionId is null || file.SubmissionId == owner);

    private async Task<Dictionary<string, FileFacts>> FindUsableFilesAsync(
        FormReading reading,
        CheckScope scope,
        CancellationToken cancel
    )
    {
        var stored = await files.FindAsync(reading.Form.Key, FormValues.FileIds(reading.Form, reading.Data), cancel);
        var storedById = stored.ToDictionary(file => file.Id.ToString());

        // An id is good once, so one that stands in two places is good in neither.
        var usedOnce = reading
            .Files.GroupBy(use => use.Id)
            .Where(uses => uses.Count() == 1)
            .Select(uses => uses.First());
        var usable = new Dictionary<string, FileFacts>();
        foreach (var use in usedOnce)
        {
            if (scope.Uploads?.GetValueOrDefault(use.Id) is { } upload)
            {
                usable[use.Id] = upload.Facts;
            }
            else if (storedById.TryGetValue(use.Id, out var file) && IsUsable(file, use.Field, scope.Owner))
            {
                usable[use.Id] = file.ToFacts();
            }
        }

        return usable;
    }
}
