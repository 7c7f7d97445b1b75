using System.Globalization;
using System.Text.RegularExpressions;
using FormState.Core.Budgets;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;
using FormState.Core.Validation;
using FormState.Core.Validation.Dates;

namespace FormState.Core.Forms.Fields;

/// <summary>A time of day, stored as HH:mm.</summary>
internal sealed partial class TimeKind(FormField owner) : FieldKind(owner)
{
    private const string Stored = "HH:mm";

    private static readonly DateFormat? Format = DateFormat.Parse("H:i");

    public override DateFormat? DateFormat => Format;

    protected override string RuleName => "time";

    public override string Display(JsonData value, DisplayContext context) =>
        Parse(value) is { } time ? context.Locale.ShortTime(time) : base.Display(value, context);

    protected override JsonData Read(JsonData sent) =>
        Parse(sent) is { } time ? JsonData.Of(time.ToString(Stored, CultureInfo.InvariantCulture)) : sent;

    protected override bool Accepts(Field field) => Parse(field.Value) is not null;

    /// <summary>Seconds would be lost, so only 00 is read there.</summary>
    private static TimeOnly? Parse(JsonData value)
    {
        Work.Spend(20 + (value.ByteSize / 4));
        var match = Typed().Match(TypedText.Plain(value.AsString ?? ""));
        if (!match.Success)
        {
            return null;
        }

        var hour = match.Number("hour");
        var half = match.Groups["half"];
        if (half.Success && hour is < 1 or > 12)
        {
            return null;
        }

        if (half.Success)
        {
            hour = (hour % 12) + (half.Value is "p" or "P" ? 12 : 0);
        }

        return new TimeOnly(hour, match.Number("minute"));
    }

    [GeneratedRegex(
        @"^(?<hour>[01]?[0-9]|2[0-3])[:.h](?<minute>[0-5][0-9])(:00(\.0+)?)?(\s*(?<half>[ap])\.?m\.?)?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Typed();
}
