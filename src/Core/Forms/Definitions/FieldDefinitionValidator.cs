using System.Text.RegularExpressions;
using FluentValidation;
using FormState.Contracts.Forms;
using FormState.Core.Errors;
using FormState.Core.Forms.Fields;
using FormState.Core.Input;
using FormState.Core.Widgets.Calendars;
using FormState.Core.Widgets.KeyValues;
using FormState.Core.Widgets.Repeaters;
using FormState.Core.Widgets.Sliders;

namespace FormState.Core.Forms.Definitions;

internal sealed partial class FieldDefinitionValidator : RequestValidator<FieldDefinition>
{
    private const int MaxOffsetDays = 365_000;

    private readonly Limits limits;
    private readonly CalendarStateValidator calendars;

    /// <param name="level">How many repeaters the field is in.</param>
    public FieldDefinitionValidator(Limits limits, int level = 0)
    {
        this.limits = limits;
        calendars = new CalendarStateValidator(limits);
        RuleFor(field => field.Name)
            .Must(name => name is not null && FieldName().IsMatch(name))
            .WithMessage(
                "Send up to 8 names joined by dots. Each begins with a letter or _, followed by letters, digits, _ and -."
            );
        RuleFor(field => field.Type).Required();
        RuleFor(field => field.Label).NoLongerThan(FormDefinitionValidator.MaxTextLength);
        RuleFor(field => field.VisibleWhen)
            .Must(condition => condition is null or { Field.Length: > 0, In.Count: > 0 })
            .WithMessage("Send a field, and its values as `in`.");
        RuleFor(field => field.MinOffsetDays).Within(-MaxOffsetDays, MaxOffsetDays);
        RuleFor(field => field.MaxOffsetDays)
            .Within(-MaxOffsetDays, MaxOffsetDays)
            .NotBelow(field => field.MinOffsetDays)
            .WithMessage("Send a maxOffsetDays that is not below minOffsetDays.");
        RuleFor(field => field.Slider).CheckedBy(new SliderStateValidator(limits));
        RuleFor(field => field.KeyValue).CheckedBy(new KeyValueSettingsValidator(limits));
        RuleFor(field => field).Custom(CheckMembersOfType).Custom(CheckRepeater).Custom(CheckCalendar);
        if (level < RepeaterSettingsCheck.MaxLevels)
        {
            RuleForEach(field => field.Fields).SetValidator(new FieldDefinitionValidator(limits, level + 1));
        }
        else
        {
            RuleFor(field => field.Fields)
                .Empty()
                .WithMessage($"The limit is {Wording.Count(RepeaterSettingsCheck.MaxLevels, "level")} of repeaters.");
        }
    }

    private static void CheckMembersOfType(FieldDefinition field, ValidationContext<FieldDefinition> context)
    {
        if (field.Type is not { } type)
        {
            return;
        }

        var hasCalendar = type is FieldType.Date or FieldType.Dates or FieldType.DateRange;
        Member("options", given: field.Options?.Count > 0, required: type is FieldType.Select or FieldType.Multiselect);
        Member("slider", given: field.Slider is not null, required: type is FieldType.Slider);
        Member("fields", given: field.Fields?.Count > 0, required: type is FieldType.Repeater);
        Member("repeater", given: field.Repeater is not null, optional: type is FieldType.Repeater);
        Member("keyValue", given: field.KeyValue is not null, optional: type is FieldType.KeyValue);
        Member("calendar", given: field.Calendar is not null, optional: hasCalendar);
        Member("minOffsetDays", given: field.MinOffsetDays is not null, optional: hasCalendar);
        Member("maxOffsetDays", given: field.MaxOffsetDays is not null, optional: hasCalendar);

        void Member(string name, bool given, bool required = false, bool optional = false)
        {
            if (required && !given)
            {
                context.AddFailure(name, $"A `{WireNames.For(type)}` field needs this member.");
            }
            else if (given && !required && !optional)
            {
                context.AddFailure(name, $"A `{WireNames.For(type)}` field does not take this member.");
            }
        }
    }

    private void CheckRepeater(FieldDefinition field, ValidationContext<FieldDefinition> context)
    {
        if (field.Repeater is not null)
        {
            new RepeaterSettingsCheck(limits, context.AddFailure).Check(field.Repeater, "repeater.");
        }
    }

    private void CheckCalendar(FieldDefinition field, ValidationContext<FieldDefinition> context)
    {
        if (field.Calendar is null)
        {
            return;
        }

        foreach (var failure in calendars.Validate(CalendarKind.SettingsOf(field)).Errors)
        {
            context.AddFailure($"calendar.{failure.PropertyName}", failure.ErrorMessage);
        }
    }

    [GeneratedRegex(
        @"^(?!_idempotencyKey)[\p{L}_][-\p{L}\p{M}\p{N}_]{0,99}(\.[\p{L}_][-\p{L}\p{M}\p{N}_]{0,99}){0,7}\z"
    )]
    private static partial Regex FieldName();
}
