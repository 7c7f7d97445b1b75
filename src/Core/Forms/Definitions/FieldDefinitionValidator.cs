using System.Text.RegularExpressions;
using FluentValidation;
using FormState.Contracts.Forms;
using FormState.Core.Budgets;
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
    public const string NameAdvice =
        "Send up to 8 names joined by dots. Each begins with a letter or _, followed by letters, digits, _ and -.";
    public const string ConditionAdvice = "Send either a field and its values as `in`, or `logic`.";

    private const int MaxOffsetDays = 365_000;
    private const int MaxFiles = 1_000;

    private static readonly string[] InputModes =
    [
        "none",
        "text",
        "decimal",
        "numeric",
        "tel",
        "search",
        "email",
        "url",
    ];

    private readonly Limits limits;
    private readonly CalendarStateValidator calendars;

    /// <param name="level">How many repeaters the field is in.</param>
    public FieldDefinitionValidator(Limits limits, int level = 0)
    {
        this.limits = limits;
        calendars = new CalendarStateValidator(limits);
        RuleFor(field => field.Name)
            .Must((field, name) => name is null ? field.Type == FieldType.Content : IsName(name))
            .WithMessage(NameAdvice);
        RuleFor(field => field.Type).Required();
        RuleFor(field => field.Label).NoLongerThan(FormDefinitionValidator.MaxTextLength);
        RuleFor(field => field.Prefix).NoLongerThan(FormDefinitionValidator.MaxTextLength);
        RuleFor(field => field.Suffix).NoLongerThan(FormDefinitionValidator.MaxTextLength);

        RuleFor(field => field.InputMode)
            .Must(mode => mode is null || InputModes.Contains(mode))
            .WithMessage($"Send one of {string.Join(", ", InputModes)}.");
        RuleFor(field => field.VisibleWhen).Must(IsCondition).WithMessage(ConditionAdvice);
        RuleFor(field => field.MaxFiles).Within(1, MaxFiles);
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

    public static bool IsName(string name) => FieldName().IsMatch(name);

    public static bool IsCondition(FieldCondition? condition) =>
        condition
            is null
                or { Field.Length: > 0, In.Count: > 0, Logic: null or { IsNull: true } }
                or { Field: null, In: null, Logic.IsNull: false };

    private static void CheckMembersOfType(FieldDefinition field, ValidationContext<FieldDefinition> context)
    {
        // For all of this validator's rules on one field.
        Work.Spend(120);
        if (field.Type is not { } type)
        {
            return;
        }

        var hasCalendar = type is FieldType.Date or FieldType.Dates or FieldType.DateRange;
        var hasRows = type is FieldType.Repeater or FieldType.KeyValue;
        var hasValue = type is not FieldType.Content;
        var canBeCalculated =
            type
            is not (FieldType.Content or FieldType.Repeater or FieldType.File or FieldType.Files or FieldType.Password);
        Member("markdown", given: !string.IsNullOrWhiteSpace(field.Markdown), required: !hasValue, optional: true);
        Member("rules", given: field.Rules?.Count > 0, optional: hasValue);
        Member("required", given: field.Required == true, optional: hasValue);
        Member(
            "default",
            given: field.Default is { IsNull: false },
            optional: hasValue && type is not FieldType.Password
        );
        Member("calculate", given: field.Calculate is { IsNull: false }, optional: canBeCalculated);
        Member("maxFiles", given: field.MaxFiles is not null, optional: type is FieldType.Files);
        Member("rowLabel", given: field.RowLabel is not null, optional: hasRows);
        Member("addLabel", given: field.AddLabel is not null, optional: hasRows);
        Member("keyLabel", given: field.KeyLabel is not null, optional: type is FieldType.KeyValue);
        Member("valueLabel", given: field.ValueLabel is not null, optional: type is FieldType.KeyValue);
        Member(
            "options",
            given: field.Options?.Count > 0,
            required: type is FieldType.Select or FieldType.Radio or FieldType.Multiselect
        );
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
                context.Fail(name, $"A `{WireNames.For(type)}` field needs this member.");
            }
            else if (given && !required && !optional)
            {
                context.Fail(name, $"A `{WireNames.For(type)}` field does not take this member.");
            }
        }
    }

    private void CheckRepeater(FieldDefinition field, ValidationContext<FieldDefinition> context)
    {
        if (field.Repeater is not null)
        {
            new RepeaterSettingsCheck(limits, context.Fail).Check(field.Repeater, "repeater.");
        }
    }

    private void CheckCalendar(FieldDefinition field, ValidationContext<FieldDefinition> context)
    {
        if (field.Calendar is null)
        {
            return;
        }

        Work.Spend(100);
        foreach (var failure in calendars.Validate(CalendarKind.SettingsOf(field)).Errors)
        {
            context.Fail($"calendar.{failure.PropertyName}", failure.ErrorMessage);
        }
    }

    [GeneratedRegex(
        @"^(?!_idempotencyKey)[\p{L}_][-\p{L}\p{M}\p{N}_]{0,99}(\.[\p{L}_][-\p{L}\p{M}\p{N}_]{0,99}){0,7}\z"
    )]
    private static partial Regex FieldName();
}
