using System.Text.RegularExpressions;
using FormState.Core.Budgets;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;
using FormState.Core.Validation;
using FormState.Core.Validation.Dates;

namespace FormState.Core.Forms.Fields;

/// <summary>A month of a year, stored as YYYY-MM.</summary>
internal sealed partial class MonthKind(FormField owner) : FieldKind(owner)
{
    private static readonly DateFormat? Format = DateFormat.Parse("Y-m");

    public override DateFormat? DateFormat => Format;

    protected override string RuleName => "month";

    public override string Display(JsonData value, DisplayContext context) =>
        Parse(value) is { } first ? context.Locale.MonthAndYear(first.ToYearMonth()) : base.Display(value, context);

    protected override JsonData Read(JsonData sent) =>
        Parse(sent) is { } first ? JsonData.Of(IsoDate.Format(first)[..^3]) : sent;

    protected override bool Accepts(Field field) => Parse(field.Value) is not null;

    /// <summary>
    /// Its first day. Firefox and Safari have no input for months, so there people type 04/2030 and the like.
    /// </summary>
    private static LocalDate? Parse(JsonData value)
    {
        Work.Spend(20 + (value.ByteSize / 4));
        var match = Typed().Match(TypedText.Plain(value.AsString ?? ""));
        return match.Success ? IsoDate.Create(match.Number("year"), match.Number("month"), 1) : null;
    }

    [GeneratedRegex(@"^((?<year>[0-9]{4})[-/. ](?<month>[0-9]{1,2})|(?<month>[0-9]{1,2})[-/. ](?<year>[0-9]{4}))\z")]
    private static partial Regex Typed();
}
