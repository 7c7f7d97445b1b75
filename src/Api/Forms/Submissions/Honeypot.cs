using System.Text.Json;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;

namespace FormState.Api.Forms.Submissions;

/// <summary>A form's decoy input, which people don't see and programs fill in.</summary>
internal static class Honeypot
{
    public static bool IsFilled(Form form, SentForm sent) =>
        form.Definition.Honeypot is { } name
        && sent.Fields.Any(field => string.Join('.', field.Keys) == name && HasContent(field.Value));

    public static bool IsFilled(Form form, JsonMap values) =>
        form.Definition.Honeypot is { } name && HasContent(values.Find(name));

    /// <summary>A draft keeps only its form's fields, and so has to be told that the decoy is filled.</summary>
    public static JsonMap CarryOver(Form form, JsonMap merged, JsonMap before, JsonMap patch) =>
        form.Definition.Honeypot is { } name && HasContent(patch.Find(name) ?? before.Find(name))
            ? merged.With(name, JsonData.True)
            : merged;

    private static bool HasContent(JsonData? value) =>
        value is { Kind: not JsonValueKind.False } && !TypedText.IsBlank(value);
}
