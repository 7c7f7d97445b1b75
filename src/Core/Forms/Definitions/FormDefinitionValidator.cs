using System.Diagnostics.CodeAnalysis;
using FluentValidation;
using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Widgets.Repeaters;

namespace FormState.Core.Forms.Definitions;

/// <summary>
/// Checks each part of a definition by itself. <see cref="FormCompiler"/> checks how they fit together.
/// </summary>
internal sealed class FormDefinitionValidator : RequestValidator<FormDefinition>
{
    public const int MaxTextLength = 2_000;
    private const int MaxSteps = 100;
    private const int MaxLanguages = 100;
    private const int CalendarsWithAllRules = 4;

    public FormDefinitionValidator(Limits limits)
    {
        RuleFor(form => form.Title).RequiredText().NoLongerThan(MaxTextLength);
        RuleFor(form => form.SuccessMessage).NoLongerThan(MaxTextLength);
        RuleFor(form => form.TimeZone).KnownZone();
        RuleFor(form => form.Language).KnownLocale();
        RuleFor(form => form.Translations).AtMost(MaxLanguages, "language").Custom(CheckTranslations);
        RuleFor(form => form.Honeypot)
            .Must(name => name is null || FieldDefinitionValidator.IsName(name))
            .WithMessage(FieldDefinitionValidator.NameAdvice);
        RuleFor(form => form.RedirectUrl)
            .NoLongerThan(MaxTextLength)
            .Must(url => string.IsNullOrWhiteSpace(url) || RedirectTarget(url) is not null)
            .WithMessage("Send a full http or https address.");
        RuleFor(form => form.Steps)
            .Must(steps => steps?.Count > 0)
            .WithMessage("Send at least one step.")
            .AtMost(MaxSteps, "step")
            .Must((form, _) => CountFields(form) <= limits.RulePaths)
            .WithMessage($"The limit is {Wording.Count(limits.RulePaths, "field")}.")
            .Must((form, _) => CountRecurringRules(form) <= CalendarsWithAllRules * limits.RecurringRules)
            .WithMessage(
                $"The limit is {Wording.Count(CalendarsWithAllRules * limits.RecurringRules, "recurring rule")} in one form."
            );
        RuleForEach(form => form.Steps)
            .SetValidator(new StepDefinitionValidator(limits))
            .When(form =>
                form.Steps?.Count <= MaxSteps
                && CountFields(form) <= limits.RulePaths
                && CountRecurringRules(form) <= CalendarsWithAllRules * limits.RecurringRules
            );
    }

    /// <summary>Whether a text can be the key of a form or a step.</summary>
    public static bool IsKey([NotNullWhen(true)] string? key) => RowIds.IsValid(key);

    /// <summary>The address in the ASCII that a Location header needs, or null if it is no web address.</summary>
    public static string? RedirectTarget(string url)
    {
        if (
            url.Any(char.IsControl)
            || !Uri.TryCreate(url.Trim(), UriKind.Absolute, out var uri)
            || uri.Scheme is not ("http" or "https")
        )
        {
            return null;
        }

        try
        {
            return new UriBuilder(uri) { Host = uri.IdnHost }
                .Uri
                .AbsoluteUri;
        }
        catch (UriFormatException)
        {
            return null;
        }
    }

    private static void CheckTranslations(
        IReadOnlyCollection<KeyValuePair<string, IReadOnlyDictionary<string, string>>>? translations,
        ValidationContext<FormDefinition> context
    )
    {
        foreach (var (language, texts) in translations?.Take(MaxLanguages) ?? [])
        {
            var path = $"translations.{Wording.Shorten(language)}";
            if (LocaleCatalog.Find(language) is null)
            {
                context.Fail(path, "Name a translation by the BCP 47 tag of a known language, such as de or pt-BR.");
            }

            // One translation may stand in many places, so a long one would multiply the view.
            var overlong = texts.FirstOrDefault(text => text.Value?.Length > 250 + (8L * text.Key.Length)).Key;
            if (overlong is not null)
            {
                context.Fail(
                    path,
                    $"The translation of {Wording.Quote(overlong)} may have eight times its length, and 250 characters more."
                );
            }
        }
    }

    private static int CountFields(FormDefinition form) => FieldsOf(form).Count();

    private static int CountRecurringRules(FormDefinition form) =>
        FieldsOf(form).Sum(field => field.Calendar?.RecurringDays?.Count ?? 0);

    private static IEnumerable<FieldDefinition> FieldsOf(FormDefinition form) =>
        (form.Steps ?? []).SelectMany(step => WithChildren(step.Fields));

    private static IEnumerable<FieldDefinition> WithChildren(IReadOnlyList<FieldDefinition>? fields)
    {
        Work.Spend(2);
        return (fields ?? []).SelectMany(field => WithChildren(field.Fields).Prepend(field));
    }
}

internal sealed class StepDefinitionValidator : RequestValidator<StepDefinition>
{
    public StepDefinitionValidator(Limits limits)
    {
        RuleFor(step => step.Key)
            .Must(key => FormDefinitionValidator.IsKey(key) && key != Form.ConfirmStep)
            .WithMessage(
                $"Send 1 to 64 of A-Z, a-z, 0-9, _ and -. The key `{Form.ConfirmStep}` is taken by the last step."
            );
        RuleFor(step => step.Title).NoLongerThan(FormDefinitionValidator.MaxTextLength);
        RuleFor(step => step.VisibleWhen)
            .Must(FieldDefinitionValidator.IsCondition)
            .WithMessage(FieldDefinitionValidator.ConditionAdvice);
        RuleFor(step => step.Fields).Required();
        RuleForEach(step => step.Fields).SetValidator(new FieldDefinitionValidator(limits));
    }
}
