using FormState.Contracts.Forms;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;
using FormState.Core.Validation;
using FormState.Core.Validation.Rules;
using FormState.Core.Validation.Values;

namespace FormState.Core.Forms.Fields;

/// <summary>text, textarea, email, url, tel and hidden.</summary>
internal sealed class TextKind(FormField owner) : FieldKind(owner)
{
    public override IEnumerable<string> ImpliedRules =>
        Owner.Type switch
        {
            FieldType.Email => ["email"],
            FieldType.Url => ["url"],
            _ => [],
        };

    protected override string RuleName => "string";

    /// <summary>Trims a text and evens out its line ends, which browsers send as CRLF and scripts as LF.</summary>
    public static string Tidy(string text) => TypedText.Trim(text.Replace("\r\n", "\n", StringComparison.Ordinal));

    /// <summary>Refuses a NUL. PostgreSQL can't hold one, and no person types one.</summary>
    public static bool AcceptsText(string text, Field field) =>
        !text.Contains('\0', StringComparison.Ordinal) || field.Fail("string.nul");

    /// <summary>People paste from the address bar, which shows characters that Laravel's rule wants escaped.</summary>
    public override Check Adapt(Check check) =>
        Owner.Type == FieldType.Url && check.Rule.Name == "url"
            ? check with
            {
                Test = field => TestEscaped(check, field),
            }
            : check;

    public override JsonData CastResult(object? result) =>
        base.CastResult(result is bool flag ? JsonData.Of(flag).ToString() : result);

    public override FieldView Describe(FieldView view, ViewContext context)
    {
        if (Owner.Type is not (FieldType.Email or FieldType.Url or FieldType.Tel))
        {
            return view;
        }

        // HTML has an inputmode and an autocomplete token of the same name for each of these.
        var name = WireNames.For(Owner.Type);
        return view with { InputMode = name, Autocomplete = view.Autocomplete ?? name };
    }

    protected override JsonData Read(JsonData sent) => sent.AsText is { } text ? JsonData.Of(Tidy(text)) : sent;

    protected override bool Accepts(Field field) => field.Value.AsString is { } text && AcceptsText(text, field);

    private static bool TestEscaped(Check check, Field field)
    {
        var value = field.Value;
        field.Load(JsonData.Of(WebAddresses.EscapeAsBrowsersDo(value.AsString ?? "")), field.Rules);
        var passes = check.Test(field);
        field.Load(value, field.Rules);
        return passes;
    }
}
