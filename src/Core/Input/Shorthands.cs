using FormState.Contracts.Admin;
using FormState.Contracts.Calendars;
using FormState.Contracts.DateRanges;
using FormState.Contracts.Forms;
using FormState.Contracts.Sliders;
using FormState.Contracts.Validation;
using FormState.Core.Budgets;

namespace FormState.Core.Input;

/// <summary>Writes out the short forms that some records take. What is no shorthand is left as it is.</summary>
internal static class Shorthands
{
    private static readonly string[] OnlyInResolvedRange =
    [
        "label",
        "hasstart",
        "hasend",
        "days",
        "startinstant",
        "endinstant",
        "previous",
        "dates",
    ];

    public static JsonMap Expand(JsonMap record, Type type) =>
        type switch
        {
            _ when type == typeof(CalendarState) => Change(record, "selection", value =>
                ExpandSelection(value, record)
            ),
            _ when type == typeof(SliderState) => ExpandSlider(record),
            _ when type == typeof(ResolveRangeRequest) => ExpandRange(record),
            _ when type == typeof(FieldDefinition) => Change(
                Change(record, "options", ExpandOptions),
                "messages",
                FlattenMessages
            ),
            _ when type.IsSubclassOf(typeof(RuleOptions)) => Change(record, "messages", FlattenMessages),
            // $schema only tells a code editor how to complete the file.
            _ when type == typeof(FormDefinition) => record.Without(key => key == "$schema"),
            _ when type.IsAssignableTo(typeof(SubmissionFilter)) => ExpandFilter(record),
            _ => record,
        };

    /// <summary>{ "a": { "b": 1 } } has the member "a.b".</summary>
    public static List<(string Key, JsonData Value)> Flatten(JsonMap map)
    {
        var leaves = new List<(string, JsonData)>();
        AddLeaves(map, prefix: "", leaves);
        return leaves;
    }

    /// <summary>A record's member, in any spelling.</summary>
    public static JsonData? Find(JsonMap record, string foldedName) =>
        record.Members.FirstOrDefault(member => IsSpellingOf(foldedName, member.Key)).Value;

    private static bool IsSpellingOf(string foldedName, string key)
    {
        Work.Spend(2 + (key.Length / 8));
        return WireNames.Fold(key) == foldedName;
    }

    private static void AddLeaves(JsonMap map, string prefix, List<(string, JsonData)> leaves)
    {
        foreach (var (key, value) in map.Members)
        {
            // A long prefix is repeated in every key below it.
            var length = prefix.Length + key.Length;
            Work.Spend(4 + (length / 4), bytes: 100 + (6L * length));
            if (value is JsonMap inner)
            {
                AddLeaves(inner, $"{prefix}{key}.", leaves);
            }
            else
            {
                leaves.Add((prefix + key, value));
            }
        }
    }

    private static JsonMap Change(JsonMap record, string foldedName, Func<JsonData, JsonData> change) =>
        record.With(
            record
                .Members.Where(member => IsSpellingOf(foldedName, member.Key))
                .Select(member => (member.Key, change(member.Value)))
        );

    private static string? WordOf(JsonData? value) => value?.AsString?.Trim().ToLowerInvariant();

    private static IReadOnlyList<JsonData> EntriesOf(JsonData? value) =>
        value switch
        {
            JsonList list => list.Values,
            { AsString: { } text } =>
            [
                .. CountedText.Split(text, ',', StringSplitOptions.TrimEntries).Select(JsonData.Of),
            ],
            _ => [value ?? JsonData.Null],
        };

    private static JsonData ExpandOptions(JsonData options) =>
        options is JsonList list
            ? list.Map(option => option is JsonScalar { IsNull: false } ? ExpandOption(option) : option)
            : options;

    private static JsonMap ExpandOption(JsonData value)
    {
        Work.Spend(4, bytes: 100);
        return JsonMap.Of(("value", value));
    }

    /// <summary>The lists under filter move to filterAny.</summary>
    private static JsonMap ExpandFilter(JsonMap record)
    {
        var entries = Find(record, "filter") is JsonMap filter
            ? Flatten(filter).ToLookup(entry => entry.Value is JsonList)
            : null;
        if (entries?.Contains(true) != true)
        {
            return record;
        }

        var lists = (Find(record, "filterany") as JsonMap ?? JsonMap.Empty).With(entries[true]);
        return Change(record, "filter", _ => JsonMap.Empty.With(entries[false]))
            .Without(key => WireNames.Fold(key) == "filterany")
            .With("filterAny", lists);
    }

    private static JsonData FlattenMessages(JsonData messages) =>
        messages is JsonMap map ? JsonMap.Of(Flatten(map)) : messages;

    /// <summary>One date, a list of dates, or "start,end".</summary>
    private static JsonData ExpandSelection(JsonData selection, JsonMap state)
    {
        if (selection is not (JsonList or { AsString: not null }) || TypedText.IsBlank(selection))
        {
            return selection;
        }

        var dates = EntriesOf(selection);
        return (WordOf(Find(state, "mode")), dates) switch
        {
            ("range", [var start]) => JsonMap.Of(("start", start)),
            ("range", [var start, var end]) => JsonMap.Of(("start", start), ("end", end)),
            (not "multiple", [var date]) => JsonMap.Of(("date", date)),
            (not "multiple", [var start, var end]) when selection is not JsonList => JsonMap.Of(
                ("start", start),
                ("end", end)
            ),
            _ => JsonMap.Of(("dates", selection)),
        };
    }

    private static JsonMap ExpandSlider(JsonMap slider)
    {
        var handles = EntriesOf(Find(slider, "values")).Count;
        var withPips = Change(slider, "pips", pips => ScalarNormalizer.ReadBoolean(pips) switch
            {
                true => JsonMap.Of(("mode", JsonData.Of("range"))),
                false => JsonData.Null,
                null => pips,
            });
        return Change(withPips, "filltrack", fill => ExpandFillTrack(fill, handles));
    }

    /// <summary>The track has one part more than there are handles.</summary>
    private static JsonData ExpandFillTrack(JsonData fill, int handles)
    {
        Work.SpendOnEach(handles, steps: 1, bytes: 16);
        JsonList Parts(Func<int, bool> isFilled) =>
            new(Enumerable.Range(0, handles + 1).Select(part => JsonData.Of(isFilled(part))));

        return (WordOf(fill), ScalarNormalizer.ReadBoolean(fill)) switch
        {
            ("lower", _) => Parts(part => part == 0),
            ("upper", _) => Parts(part => part == handles),
            (_, true) when handles == 1 => Parts(part => part == 0),
            (_, true) => Parts(part => part > 0 && part < handles),
            (_, false) => JsonData.Null,
            _ => fill,
        };
    }

    /// <summary>A range may be sent back as it was returned. hasStart shows that it was.</summary>
    private static JsonMap ExpandRange(JsonMap range)
    {
        var asked = Find(range, "hasstart") is null
            ? range
            : range.Without(key => OnlyInResolvedRange.Contains(WireNames.Fold(key)));
        return Change(asked, "preset", preset => WordOf(preset) == "custom" ? JsonData.Null : preset);
    }
}
