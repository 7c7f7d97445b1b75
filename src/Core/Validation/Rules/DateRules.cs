using FormState.Core.Validation.Dates;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Values;

namespace FormState.Core.Validation.Rules;

/// <summary>Rules on dates and times.</summary>
internal static class DateRules
{
    public const string FormatRule = "date_format";

    // Whether a parameter is a date does not depend on the time, so any instant serves to find out.
    private static readonly Instant AnyInstant = Instant.FromUtc(2000, 1, 1, 0, 0);

    public static IEnumerable<Rule> All() =>
        [
            new("date", field =>
                field.Value.AsText is { } text && DateText.ReadAbsolute(text, field.Run.Zone) is not null
            ),
            new(FormatRule, "format+", BindFormat),
            Comparison("after", order => order > 0),
            Comparison("after_or_equal", order => order >= 0),
            Comparison("before", order => order < 0),
            Comparison("before_or_equal", order => order <= 0),
            Comparison("date_equals", order => order == 0, passesWithoutOther: false),
            new("timezone", "values*", ZoneRule.Bind),
        ];

    private static Test BindFormat(RuleArguments arguments)
    {
        DateFormat[] formats = [.. arguments.Values.Select(DateFormat.ParseCounted).OfType<DateFormat>()];
        if (formats.Length < arguments.Values.Length)
        {
            return arguments.Refuse(DateFormat.Advice);
        }

        arguments.DateFormat = formats[0];
        return field =>
            field.Value.AsText is { } text && formats.Any(format => format.Read(text, field.Run.Zone) is not null);
    }

    /// <summary>A rule whose parameter is a date, or else the name of another field.</summary>
    private static Rule Comparison(string name, Func<int, bool> accepts, bool passesWithoutOther = true) =>
        new(name, "date", arguments => BindComparison(arguments, accepts, passesWithoutOther));

    private static Test BindComparison(RuleArguments arguments, Func<int, bool> accepts, bool passesWithoutOther)
    {
        var parameter = arguments.Values[0];
        if (Read(parameter, arguments.FieldFormat, AnyInstant, DateTimeZone.Utc) is null)
        {
            var other = DateWords.WhySuspect(parameter) is { } doubt
                ? arguments.DoubtfulField(0, doubt)
                : arguments.Field(0);
            return CompareWithField(other, accepts, passesWithoutOther);
        }

        var withDate = CompareWithDate(parameter, arguments.FieldFormat, accepts);
        if (!DateWords.MayBeName(parameter) || arguments.FindField(0) is not { } namesake)
        {
            return withDate;
        }

        var withField = CompareWithField(namesake, accepts, passesWithoutOther);
        return field =>
            field.RulesOf(namesake) is null && field.Resolve(namesake) is null ? withDate(field) : withField(field);
    }

    private static Test CompareWithDate(string date, DateFormat? format, Func<int, bool> accepts)
    {
        Func<ValidationRun, long?> readBound = run => Read(date, format, run.Now, run.Zone);
        return field =>
            ReadOwn(field) is { } own && field.Run.Once(readBound) is { } bound && accepts(own.CompareTo(bound));
    }

    private static Test CompareWithField(PathPattern other, Func<int, bool> accepts, bool passesWithoutOther) =>
        field =>
        {
            if (ReadOwn(field) is not { } own)
            {
                return false;
            }

            var otherValue = field.Resolve(other);
            var otherFormat = field.RulesOf(other)?.DateFormat ?? field.Rules.DateFormat;
            if (Read(otherValue?.AsText, otherFormat, field.Run.Now, field.Run.Zone) is { } bound)
            {
                return accepts(own.CompareTo(bound));
            }

            // A missing or unreadable other field is for its own rules to report.
            return field.Rules.DateFormat is null ? passesWithoutOther : otherValue.IsEmpty();
        };

    private static long? ReadOwn(Field field) =>
        Read(field.Value.AsText, field.Rules.DateFormat, field.Run.Now, field.Run.Zone);

    /// <summary>Whole seconds since 1970.</summary>
    private static long? Read(string? text, DateFormat? format, Instant now, DateTimeZone zone)
    {
        if (text is null)
        {
            return null;
        }

        return format?.Read(text, zone)
            ?? DateText.ReadAbsolute(text, zone)
            ?? RelativeDates.Read(text, now, zone)?.ToUnixTimeSeconds();
    }
}
