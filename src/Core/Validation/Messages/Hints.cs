namespace FormState.Core.Validation.Messages;

/// <summary>A text under "hint." in each language's file, and what fills its gaps.</summary>
/// <param name="Placeholders">Those of a message, or "bound" for the rule's last number.</param>
internal sealed record Hint(string Key, params string[] Placeholders)
{
    /// <summary>What the bound counts.</summary>
    public string? Unit { get; init; }

    /// <summary>With 1, "more than 3" is written as "at least 4". With -1, "fewer than 3" is "at most 2".</summary>
    public int Beyond { get; init; }
}

/// <summary>The hint for each kind of failure. Many rules share one, which keeps a language's file short.</summary>
internal static class Hints
{
    private static readonly Dictionary<string, Hint> ByMessageKey = List()
        .SelectMany(entry => entry.Keys.Split(' ').Select(key => (key, entry.Hint)))
        .ToDictionary();

    /// <summary>A failure that is not listed has a hint of its own name, without gaps.</summary>
    public static Hint For(string messageKey) => ByMessageKey.GetValueOrDefault(messageKey) ?? new Hint(messageKey);

    private static (string Keys, Hint Hint)[] List() =>
        [
            ("required_if required_unless required_if_accepted required_if_declined", new("required")),
            ("required_with required_with_all required_without filled", new("required")),
            ("required_without_all", new("required.oneOf", "others")),
            ("present_if present_unless present_with present_with_all", new("present")),
            ("missing_if missing_unless missing_with missing_with_all", new("missing")),
            ("prohibited_if prohibited_unless prohibited_if_accepted prohibited_if_declined", new("prohibited")),
            ("prohibits", new("prohibits", "others")),
            ("accepted_if", new("accepted")),
            ("declined_if", new("declined")),
            ("numeric.ambiguous", new("numeric.ambiguous", "input")),
            ("array repeater", new("list")),
            ("array.keys array_keys", new("keys", "values")),
            ("size.numeric", new("number.exactly", "bound")),
            ("min.numeric gte.numeric gte.field", new("number.atLeast", "bound")),
            ("max.numeric lte.numeric lte.field", new("number.atMost", "bound")),
            ("gt.numeric gt.field", new("number.above", "bound")),
            ("lt.numeric lt.field", new("number.below", "bound")),
            ("between.numeric", new("number.between", "min", "bound")),
            ("multiple_of", new("number.steps", "bound")),
            .. Sizes("string", "character"),
            .. Sizes("array", "entry"),
            ("size.file", new("file.exactly", "bound")),
            ("min.file gte.file gt.file", new("file.atLeast", "bound")),
            ("max.file lte.file lt.file", new("file.atMost", "bound")),
            ("between.file", new("file.between", "min", "bound")),
            ("decimal", Counted("use.exactly", "decimal")),
            ("decimal.between", Between("decimal")),
            ("digits", Counted("use.exactly", "digit")),
            ("digits_between", Between("digit")),
            ("min_digits", Counted("use.atLeast", "digit")),
            ("max_digits", Counted("use.atMost", "digit")),
            ("min_words", Counted("use.atLeast", "word")),
            ("max_words", Counted("use.atMost", "word")),
            ("repeater.min", Counted("use.atLeast", "row")),
            ("repeater.max", Counted("use.atMost", "row")),
            ("slider.count", Counted("use.exactly", "entry")),
            ("files.max", Counted("choose.atMost", "file")),
            ("calendar.minRange", Counted("choose.atLeast", "day")),
            ("calendar.maxRange", Counted("choose.atMost", "day")),
            ("in", new("in", "values")),
            ("in_array", new("in", "other")),
            ("same", new("same", "other")),
            ("different", new("different", "others")),
            ("contains required_array_keys", new("contains", "values")),
            ("in_array_keys", new("contains.any", "values")),
            ("doesnt_contain", new("doesnt_contain", "values")),
            ("starts_with url.schemes", new("starts_with", "values")),
            ("doesnt_start_with", new("doesnt_start_with", "values")),
            ("ends_with", new("ends_with", "values")),
            ("doesnt_end_with", new("doesnt_end_with", "values")),
            ("not_regex", new("regex")),
            ("date_format", new("format", "format")),
            ("encoding", new("format", "encoding")),
            ("ip ipv4 ipv6 mac_address hex_color ulid uuid json base64 timezone", new("example", "example")),
            ("calendar.date calendar.dates", new("date")),
            ("after", new("after", "date")),
            ("before", new("before", "date")),
            ("after_or_equal calendar.beforeMin", new("after_or_equal", "date")),
            ("before_or_equal calendar.afterMax", new("before_or_equal", "date")),
            ("date_equals", new("date_equals", "date")),
            ("calendar.unavailable calendar.weekday calendar.special", new("calendar.day", "date")),
            ("image", new("image", "images")),
            ("image.svg", new("image", "imagesOrSvg")),
            ("mimetypes mimes extensions", new("file.types", "values")),
            ("dimensions", new("dimensions", "values")),
        ];

    private static (string, Hint)[] Sizes(string kind, string unit) =>
        [
            ($"size.{kind}", Counted("use.exactly", unit)),
            ($"min.{kind} gte.{kind}", Counted("use.atLeast", unit)),
            ($"max.{kind} lte.{kind}", Counted("use.atMost", unit)),
            ($"gt.{kind}", Counted("use.atLeast", unit) with { Beyond = 1 }),
            ($"lt.{kind}", Counted("use.atMost", unit) with { Beyond = -1 }),
            ($"between.{kind}", Between(unit)),
        ];

    private static Hint Counted(string key, string unit) => new(key, "bound") { Unit = unit };

    private static Hint Between(string unit) => new("use.between", "min", "bound") { Unit = unit };
}
