using FormState.Contracts.Forms;
using FormState.Contracts.KeyValues;
using FormState.Contracts.Repeaters;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Validation;
using FormState.Core.Widgets.KeyValues;
using FormState.Core.Widgets.Repeaters;

namespace FormState.Core.Forms.Fields;

/// <summary>Takes an object or rows of key and value, and stores an object of texts.</summary>
internal sealed class KeyValueKind(FormField owner, Limits limits) : FieldKind(owner)
{
    public override JsonData Empty => JsonMap.Empty;

    public override long StartingBytes =>
        KeyValueRows.MinShownRows(Settings) * """{"id":"","values":{"key":"","value":""}}""".Length;

    protected override string RuleName => "key_value";

    protected override bool IsList => true;

    private KeyValueSettings Settings => Definition.KeyValue ?? new KeyValueSettings();

    /// <summary>
    /// Null where the value is neither entries nor rows, or holds a list or an object in place of a text.
    /// </summary>
    public static List<TextPair>? ReadPairs(JsonData value)
    {
        IEnumerable<(string? Key, JsonData Value)>? members = value switch
        {
            JsonContainer rows when rows.Values.All(IsRow) => SentLists
                .Rows(rows)
                .Select(row => (KeyIn(row.Value)?.AsText, ValueIn(row.Value) ?? JsonData.Null)),
            JsonMap entries => entries.Members.Select(entry => ((string?)entry.Key, entry.Value)),
            _ => null,
        };
        if (members is null)
        {
            return null;
        }

        var pairs = new List<TextPair>();
        foreach (var (key, member) in members)
        {
            if (member is not JsonScalar scalar)
            {
                return null;
            }

            Work.Spend(6 + (scalar.ByteSize / 16), bytes: 100);
            pairs.Add(new TextPair(key, scalar.IsNull ? "" : TextKind.Tidy(scalar.Text)));
        }

        return pairs;
    }

    public override FieldView Describe(FieldView view, ViewContext context)
    {
        var definition = new RepeaterDefinition
        {
            Template = ToRepeaterRow(new TextPair("", "")),
            MinItems = KeyValueRows.MinShownRows(Settings),
            MaxItems = Settings.MaxRows,
        };
        var rows = Owner.Default is null ? null : ReadPairs(Owner.Default)?.ConvertAll(ToRepeaterRow);
        var mounted = Repeater.Mount(definition, rows, limits);
        return mounted.Failed ? view : view with { State = JsonFormats.ToMap(mounted.Value.State) };
    }

    public override string Display(JsonData value, DisplayContext context) =>
        ReadPairs(value) is { } pairs
            ? string.Join("\n", pairs.ConvertAll(pair => $"{pair.Key}: {pair.Value}"))
            : base.Display(value, context);

    protected override JsonData Read(JsonData sent)
    {
        if (ReadPairs(sent) is not { } pairs || ToEntries(pairs, LocaleCatalog.Unstated).Value is not { } entries)
        {
            return sent;
        }

        return entries.Count == 0 ? JsonData.Null : entries;
    }

    protected override bool Accepts(Field field)
    {
        if (ReadPairs(field.Value) is not { } pairs)
        {
            return false;
        }

        if (pairs.Count > limits.Rows)
        {
            return field.Fail("repeater.max", ("max", Wording.Number(limits.Rows)));
        }

        if (ToEntries(pairs, field.Run.Options.Locale).Problem is { } problem)
        {
            return field.Fail("key_value.row", ("advice", problem.Violations[0].Message));
        }

        return pairs.TrueForAll(pair => TextKind.AcceptsText(pair.Key + pair.Value, field));
    }

    // An object with other members alone is no blank row. It holds something that would be lost.
    private static bool IsRow(JsonData value) =>
        value is JsonMap row
        && KeyIn(row) is not JsonContainer
        && (KeyIn(row) is not null || ValueIn(row) is not null || row.Members.All(member => member.Key == "id"));

    // ASP.NET posts a dictionary as rows of Key and Value.
    private static JsonData? KeyIn(JsonData row) => row.Find("key") ?? row.Find("Key");

    private static JsonData? ValueIn(JsonData row) => row.Find("value") ?? row.Find("Value");

    private static JsonMap ToRepeaterRow(TextPair pair) =>
        JsonMap.Of(("key", JsonData.Of(pair.Key)), ("value", JsonData.Of(pair.Value)));

    private Result<JsonMap> ToEntries(List<TextPair> pairs, Locale locale)
    {
        Work.Spend(15 + (5 * pairs.Count));
        var rows = pairs.ConvertAll(pair => new KeyValueRow { Key = pair.Key, Value = JsonData.Of(pair.Value) });
        return KeyValueRows.ToEntries(rows, Settings, locale.Data, limits);
    }
}

internal sealed record TextPair(string? Key, string Value);
