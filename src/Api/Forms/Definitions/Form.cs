using FormState.Api.Http.Input;
using FormState.Api.Validation;
using FormState.Api.Validation.Paths;
using FormState.Contracts.Forms;

namespace FormState.Api.Forms.Definitions;

/// <summary>One version of a form, compiled. It never changes, and serves any number of requests.</summary>
internal sealed record Form(string Key, int Version, FormDefinition Definition, IReadOnlyList<FormField> Fields, RuleSet Rules, PathIndex<string> Labels, PathIndex<string> Messages)
{
    public const string ConfirmStep = "confirm";

    public DateTimeZone Zone { get; } = Zones.OrUtc(Definition.TimeZone);

    public IReadOnlyList<StepDefinition> Steps => Definition.Steps!;

    public string SuccessMessage => string.IsNullOrWhiteSpace(Definition.SuccessMessage) ? "Thank you. Your answers have been received." : Definition.SuccessMessage;

    public IEnumerable<FormField> AllFields => Fields.SelectMany(top => top.SelfAndBelow);

    public static string TitleOf(StepDefinition step) => string.IsNullOrWhiteSpace(step.Title) ? step.Key! : step.Title;

    /// <summary>The field that a path leads to or into. Inside a repeater, any key stands for a row.</summary>
    public FormField? FieldAt(ReadOnlySpan<string> path)
    {
        FormField? found = null;
        for (var fields = Fields; ; fields = found.Children)
        {
            var index = 0;
            while (index < fields.Count && !path.StartsWith(fields[index].Keys))
            {
                index++;
            }

            if (index == fields.Count)
            {
                return found;
            }

            found = fields[index];
            path = path[Math.Min(found.Keys.Length + 1, path.Length)..];
        }
    }

    public RunOptions OptionsAt(Instant now, Localization.Locale locale) => new(now, Zone, locale) { Labels = Labels, Messages = Messages };
}
