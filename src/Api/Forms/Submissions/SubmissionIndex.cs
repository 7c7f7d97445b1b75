using System.Text;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Forms;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Fields;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;
using Microsoft.EntityFrameworkCore.Query;

namespace FormState.Api.Forms.Submissions;

/// <summary>The columns that lists, search and filters read in place of the values.</summary>
internal static class SubmissionIndex
{
    /// <summary>
    /// Raise it when the columns are made in another way. <see cref="Reindexer"/> then makes them again.
    /// </summary>
    public const int Version = 2;

    private const int MaxIndexedLength = 8 << 10;
    private const int ExcerptLength = 120;
    private const int ValuesInExcerpt = 4;

    /// <summary>What stands in a submission's facets for this value at this path. Rows add no key to a path.</summary>
    public static string Facet(string path, string value) => $" {Secrets.Hash($"{path}\0{value}")[..16]}";

    public static string FacetPath(IEnumerable<string> keys) => string.Join('.', keys.Where(key => key != "*"));

    /// <summary>A field with several values is sorted by its first.</summary>
    public static bool IsSortable(FormField field) =>
        field is { Parent: null, HasValue: true, Type: not (FieldType.Repeater or FieldType.KeyValue) };

    /// <summary>Sets the columns that are made from the values, as <see cref="NewEntity"/> made them.</summary>
    public static UpdateSettersBuilder<SubmissionEntity> SetIndex(
        this UpdateSettersBuilder<SubmissionEntity> set,
        SubmissionEntity fresh
    ) =>
        set.SetProperty(row => row.SearchText, fresh.SearchText)
            .SetProperty(row => row.LongSearchText, fresh.LongSearchText)
            .SetProperty(row => row.Facets, fresh.Facets)
            .SetProperty(row => row.SortKeys, fresh.SortKeys)
            .SetProperty(row => row.Excerpt, fresh.Excerpt)
            .SetProperty(row => row.IndexVersion, Version);

    public static SubmissionEntity NewEntity(CheckedValues content)
    {
        var entity = new SubmissionEntity { FormKey = content.Form.Key, Version = content.Form.Version };
        var facets = new HashSet<string>();
        var texts = new List<string>();
        var shown = new List<string>();
        var sortKeys = new Dictionary<string, string>();
        foreach (var (field, value) in FormValues.Leaves(content.Form.Fields, content.Values))
        {
            foreach (var (path, part) in PartsOf(field, value))
            {
                Work.Spend(30 + (path.Length / 4) + (part.ByteSize / 8), bytes: 150);
                facets.Add(Facet(path, ChoiceKind.TextOf(part) ?? ""));
                var stored = part.AsText ?? "";
                var text = field.HoldsFiles ? content.Files.GetValueOrDefault(stored)?.Name ?? "" : stored;
                if (
                    IsSortable(field)
                    && !sortKeys.ContainsKey(path)
                    && SortKeys.For(part, part.AsText is null ? ChoiceKind.TextOf(part) ?? "" : text)
                        is { Length: > 0 } key
                )
                {
                    sortKeys.TryAdd(path, key);
                }

                var label = field.Kind is ChoiceKind choice ? choice.OwnLabelOf(part) : null;
                Work.Spend((label?.Length ?? 0) / 16);
                if (stored.Length == 0 && label is null)
                {
                    continue;
                }

                texts.Add(text);
                texts.Add(label ?? text);
                if (field.Type != FieldType.Hidden && shown.Count < ValuesInExcerpt)
                {
                    shown.Add(label ?? text);
                }
            }

            // A key-value field's keys were typed too.
            if (field.Type == FieldType.KeyValue && value is JsonMap entries)
            {
                texts.AddRange(entries.Members.Select(entry => entry.Key));
            }
        }

        // Writing the row to the database is paid for here too.
        Work.Spend((content.Values.ByteSize / 2) + (8L * facets.Count), bytes: 3L * content.Values.ByteSize);
        entity.Values = content.Values.ToString();
        entity.Facets = string.Concat(facets.ToArray());
        entity.SortKeys = string.Concat(sortKeys.Select(entry => SortKeys.Entry(entry.Key, entry.Value)));
        // A search never holds a line end, so it can't match across two values.
        var searchText = WithoutNul(string.Join("\n", texts.Distinct().Select(TextFolding.Fold).Distinct().ToList()));
        var isLong = searchText.Length > MaxIndexedLength;
        entity.SearchText = isLong ? "" : searchText;
        entity.LongSearchText = isLong ? searchText : null;
        entity.IndexVersion = Version;
        var excerpt = string.Join(" · ", shown.Select(text => Wording.Shorten(text, ExcerptLength)));
        entity.Excerpt = Wording.Shorten(WithoutNul(excerpt).ReplaceLineEndings(" "), ExcerptLength);
        return entity;
    }

    /// <summary>
    /// What a submission counts for in its client's quota: its values, or the columns that are made from them where
    /// those are larger. Folding can make a text eleven times as long.
    /// </summary>
    public static long QuotaBytesOf(SubmissionEntity row)
    {
        string[] derived = [row.SearchText, row.LongSearchText ?? "", row.Facets, row.SortKeys];
        return Math.Max(Encoding.UTF8.GetByteCount(row.Values), derived.Sum(Encoding.UTF8.GetByteCount));
    }

    // Values never hold a NUL, but an option's label may, and PostgreSQL can't store one.
    private static string WithoutNul(string text) => text.Replace("\0", "", StringComparison.Ordinal);

    /// <summary>The single values in a field's value, with the paths that filters name them by.</summary>
    private static IEnumerable<(string Path, JsonData Value)> PartsOf(FormField field, JsonData value)
    {
        var path = FacetPath(field.Path.Keys);
        return value switch
        {
            JsonMap map => map.Members.Select(member => ($"{path}.{member.Key}", member.Value)),
            JsonList list => list.Values.Select(entry => (path, entry)),
            _ => [(path, value)],
        };
    }
}
