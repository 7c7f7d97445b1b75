using FormState.Core.Budgets;
using FormState.Core.Input;

namespace FormState.Core.Forms.Fields;

/// <summary>Reads the values of date fields. What is no date is left as it is, for the check to refuse.</summary>
/// <param name="zone">Without one, a timestamp gives the date as it is written.</param>
internal sealed class SentDates(DateTimeZone? zone)
{
    public JsonData ReadDate(JsonData sent)
    {
        Work.Spend(6, bytes: 100);
        var value = SentLists.OnlyValue(sent);
        if (value is JsonMap parts)
        {
            return ReadParts(parts);
        }

        return value.AsString is { } text && LenientDates.ReadDate(text, zone) is { } date
            ? JsonData.Of(IsoDate.Format(date))
            : value;
    }

    public JsonData ReadList(JsonData sent)
    {
        var dates = SentLists
            .Entries(sent)
            .Select(ReadDate)
            .DistinctBy(date => date.AsString ?? (object)date)
            .OrderBy(date => date.AsString, StringComparer.Ordinal);
        return SentLists.ListOrNull(dates);
    }

    public JsonData ReadRange(JsonData sent)
    {
        if (sent is not JsonMap range)
        {
            return sent;
        }

        if (range.Values.All(TypedText.IsBlank))
        {
            return JsonData.Null;
        }

        return JsonMap.Of(
            ("start", ReadDate(range.Find("start") ?? JsonData.Null)),
            ("end", ReadDate(range.Find("end") ?? JsonData.Null))
        );
    }

    /// <summary>Three inputs, such as birthday[year], birthday[month] and birthday[day].</summary>
    private static JsonData ReadParts(JsonMap parts)
    {
        if (
            parts.Count != 3
            || parts.Find("year") is not { } year
            || parts.Find("month") is not { } month
            || parts.Find("day") is not { } day
        )
        {
            return parts;
        }

        if (parts.Values.All(TypedText.IsBlank))
        {
            return JsonData.Null;
        }

        var text = string.Join('-', new[] { year, month, day }.Select(part => part.AsText?.Trim()));
        return LenientDates.ReadDate(text, zone: null) is { } date ? JsonData.Of(IsoDate.Format(date)) : parts;
    }
}
