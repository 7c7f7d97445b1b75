using FormState.Api.Http;
using FormState.Api.Http.Converters;
using FormState.Api.Http.Errors;
using FormState.Api.Http.Input;
using FormState.Api.Localization;
using FormState.Contracts.DateRanges;

namespace FormState.Api.Widgets.DateRanges;

internal sealed class RangeResolver(DateSetting setting, Limits limits)
{
    public Result<DateRange> Resolve(ResolveRangeRequest request)
    {
        var (start, end) = request.Preset is { } preset ? Presets.DaysOf(preset, setting) : (request.Start?.Number(), request.End?.Number());
        if (end < start)
        {
            return Problem.Failed("end", "after_or_equal", "Choose an end on or after the start.");
        }

        var (min, max) = (request.Min?.Number(), request.Max?.Number());
        if (end < min)
        {
            return Problem.Failed("end", "after_or_equal", $"Choose a range that ends on or after {IsoDate.Format(request.Min!.Value)}.");
        }

        if (start > max)
        {
            return Problem.Failed("end", "before_or_equal", $"Choose a range that starts on or before {IsoDate.Format(request.Max!.Value)}.");
        }

        // An open side reaches past any bound, so it is clamped too.
        start = start is null || start < min ? min : start;
        end = end is null || end > max ? max : end;
        var length = end - start + 1;
        if (request.List is not null && length is null)
        {
            return Problem.Invalid("list", "Only a range with a start and an end can list its dates.");
        }

        if (request.List is { } listing && Listed(start!.Value, end!.Value, listing).Skip(limits.ListedDates).Any())
        {
            return Problem.Invalid("list", $"The limit is {Wording.Count(limits.ListedDates, "listed date")}. Send a shorter range.");
        }

        if (start < 0 || start > Days.Last || start - length < 0 || (start == 0 && !IsoDate.IsInRange(setting.Zone.StartOf(Days.ToDate(0)))))
        {
            return Problem.Invalid(request.Preset is null ? "start" : "preset", $"{Days.OutOfRange} The previous period counts too.");
        }

        return end < 0 || end >= Days.Last
            ? Problem.Invalid(request.Preset is null ? "end" : "preset", $"{Days.OutOfRange} The day after the end counts too.")
            : Describe(request, start, end);
    }

    private static IEnumerable<int> Listed(int start, int end, DateListing listing) => Enumerable.Range(start, end - start + 1)
        .Where(day => listing == DateListing.All || Days.WeekdayOf(day) is 0 or 6 == (listing == DateListing.Weekends));

    private static LocalDate? DateOf(int? day) => day is { } number ? Days.ToDate(number) : null;

    private DateRange Describe(ResolveRangeRequest request, int? start, int? end)
    {
        var (key, data, length) = (request.Preset is { } preset ? WireNames.Of(preset) : "custom", setting.Locale.Data, end - start + 1);
        return new DateRange
        {
            Preset = key,
            Label = data.Phrases[$"preset.{key}"],
            Start = DateOf(start),
            End = DateOf(end),
            HasStart = start is not null,
            HasEnd = end is not null,
            Days = length,
            StartInstant = DateOf(start) is { } first ? setting.Zone.StartOf(first) : null,
            EndInstant = DateOf(end + 1) is { } after ? setting.Zone.StartOf(after) : null,
            Previous = DateOf(start - length) is { } earlier ? new PreviousRange { Start = earlier, End = Days.ToDate(start!.Value - 1) } : null,
            Dates = request.List is { } listing ? [.. Listed(start!.Value, end!.Value, listing).Select(Days.ToDate)] : null,
        };
    }
}
