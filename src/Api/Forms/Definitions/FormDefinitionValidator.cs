using System.Text.RegularExpressions;
using FluentValidation;
using FormState.Api.Http;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Widgets.Repeaters;
using FormState.Contracts.Calendars;
using FormState.Contracts.Forms;
using FormState.Contracts.KeyValues;
using FormState.Contracts.Sliders;

namespace FormState.Api.Forms.Definitions;

/// <summary>Checks each part of a definition by itself. <see cref="FormCompiler"/> checks how they fit together.</summary>
internal sealed partial class FormDefinitionValidator : AbstractValidator<FormDefinition>
{
    private const int MostSteps = 100;
    private const int MostTextLength = 2_000;

    public FormDefinitionValidator(Limits limits, IValidator<SliderState> sliders, IValidator<CalendarState> calendars, IValidator<KeyValueSettings> keyValues)
    {
        var fields = new FieldValidator(limits, sliders, calendars, keyValues, level: 0);
        RuleFor(form => form.Title).Filled().NoLongerThan(MostTextLength);
        RuleFor(form => form.SuccessMessage).NoLongerThan(MostTextLength);
        RuleFor(form => form.TimeZone).KnownZone();
        RuleFor(form => form.RedirectUrl).NoLongerThan(MostTextLength)
            .Must(url => string.IsNullOrWhiteSpace(url) || RedirectTarget(url) is not null).WithMessage("Send a full http or https address.");
        RuleFor(form => form.Steps).Must(steps => steps?.Count > 0).WithMessage("Send at least one step.").AtMost(MostSteps, "step")
            .Must(steps => !(steps?.Sum(step => Count(step.Fields)) > limits.RulePaths)).WithMessage($"The limit is {Wording.Count(limits.RulePaths, "field")}.");
        RuleForEach(form => form.Steps).ChildRules(step =>
        {
            step.RuleFor(each => each.Key).Must(key => key is not null && IsKey(key) && key != Form.ConfirmStep)
                .WithMessage($"Send 1 to 64 of A-Z, a-z, 0-9, _ and -. The key `{Form.ConfirmStep}` is taken by the last step.");
            step.RuleFor(each => each.Title).NoLongerThan(MostTextLength);
            step.RuleFor(each => each.Fields).Given();
            step.RuleForEach(each => each.Fields).SetValidator(fields);
        }).When(form => form.Steps?.Count <= MostSteps && form.Steps.Sum(step => Count(step.Fields)) <= limits.RulePaths);
    }

    public static bool IsKey(string key) => RowIds.IsValid(key);

    /// <summary>The address in the ASCII that a Location header needs, or null if it is no web address.</summary>
    public static string? RedirectTarget(string url)
    {
        try
        {
            return Uri.TryCreate(url.Trim(), UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https" && !url.Any(char.IsControl)
                ? new UriBuilder(uri) { Host = uri.IdnHost }.Uri.AbsoluteUri
                : null;
        }
        catch (UriFormatException)
        {
            return null;
        }
    }

    private static int Count(IReadOnlyList<FieldDefinition>? fields) => fields?.Sum(field => 1 + Count(field.Fields)) ?? 0;

    [GeneratedRegex(@"^(?!_idempotencyKey)[\p{L}_][-\p{L}\p{M}\p{N}_]{0,99}(\.[\p{L}_][-\p{L}\p{M}\p{N}_]{0,99}){0,7}\z")]
    private static partial Regex FieldName();

    private sealed class FieldValidator : AbstractValidator<FieldDefinition>
    {
        private const int MostOffsetDays = 365_000;

        public FieldValidator(Limits limits, IValidator<SliderState> sliders, IValidator<CalendarState> calendars, IValidator<KeyValueSettings> keyValues, int level)
        {
            RuleFor(field => field.Name).Must(name => name is not null && FieldName().IsMatch(name))
                .WithMessage("Send up to 8 names joined by dots. Each begins with a letter or _, followed by letters, digits, _ and -.");
            RuleFor(field => field.Type).Given();
            RuleFor(field => field.Label).NoLongerThan(MostTextLength);
            RuleFor(field => field.VisibleWhen).Must(condition => condition is null or { Field.Length: > 0, In.Count: > 0 }).WithMessage("Send a field, and its values as `in`.");
            RuleFor(field => field.MinOffsetDays).Within(-MostOffsetDays, MostOffsetDays);
            RuleFor(field => field.MaxOffsetDays).Within(-MostOffsetDays, MostOffsetDays)
                .Must((field, most) => !(most < field.MinOffsetDays)).WithMessage("Send a maxOffsetDays that is not below minOffsetDays.");
            RuleFor(field => field.Slider!).SetValidator(sliders);
            RuleFor(field => field.KeyValue!).SetValidator(keyValues);
            RuleFor(field => field).Custom((field, context) =>
            {
                CheckMembers(field, context);
                if (field.Repeater is { } repeater)
                {
                    new RepeaterSettingsCheck(limits, context.AddFailure).Check(repeater, "repeater.");
                }

                foreach (var failure in field.Calendar is null ? [] : calendars.Validate(Fields.CalendarKind.SettingsOf(field)).Errors)
                {
                    context.AddFailure($"calendar.{failure.PropertyName}", failure.ErrorMessage);
                }
            });
            if (level < RepeaterSettingsCheck.MostLevels)
            {
                RuleForEach(field => field.Fields).SetValidator(new FieldValidator(limits, sliders, calendars, keyValues, level + 1));
            }
            else
            {
                RuleFor(field => field.Fields).Empty().WithMessage($"The limit is {Wording.Count(RepeaterSettingsCheck.MostLevels, "level")} of repeaters.");
            }
        }

        private static void CheckMembers(FieldDefinition field, ValidationContext<FieldDefinition> context)
        {
            var dated = field.Type is FieldType.Date or FieldType.Dates or FieldType.DateRange;
            Member("options", field.Options?.Count > 0, field.Type is FieldType.Select or FieldType.Multiselect, needed: true);
            Member("slider", field.Slider is not null, field.Type is FieldType.Slider, needed: true);
            Member("fields", field.Fields?.Count > 0, field.Type is FieldType.Repeater, needed: true);
            Member("repeater", field.Repeater is not null, field.Type is FieldType.Repeater);
            Member("keyValue", field.KeyValue is not null, field.Type is FieldType.KeyValue);
            Member("calendar", field.Calendar is not null, dated);
            Member("minOffsetDays", field.MinOffsetDays is not null, dated);
            Member("maxOffsetDays", field.MaxOffsetDays is not null, dated);

            void Member(string name, bool given, bool suits, bool needed = false)
            {
                if (field.Type is { } type && (given ? !suits : suits && needed))
                {
                    context.AddFailure(name, $"A `{Http.Converters.WireNames.Of(type)}` field {(given ? "does not take" : "needs")} this member.");
                }
            }
        }
    }
}
