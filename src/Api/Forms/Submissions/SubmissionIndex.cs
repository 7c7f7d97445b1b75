using System.Text.Json;
using FormState.Api.Forms.Fields;
using FormState.Api.Forms.Values;
using FormState.Api.Http.Errors;
using FormState.Api.Localization;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Contracts.Forms;

namespace FormState.Api.Forms.Submissions;

/// <summary>The columns that lists, search and filters read in place of the values.</summary>
internal static class SubmissionIndex
{
    private const int ExcerptLength = 120;

    /// <summary>What stands in a submission's facets for this value at this path. Rows add no key to a path.</summary>
    public static string Facet(string path, string value) => $" {Secrets.Hash($"{path}\0{value}")[..16]}";

    public static string FacetPath(IEnumerable<string> keys) => string.Join('.', keys.Where(key => key != "*"));

    public static SubmissionEntity NewEntity(CheckedValues content)
    {
        var entity = new SubmissionEntity { FormKey = content.Form.Key, Version = content.Form.Version };
        Fill(entity, content);
        return entity;
    }

    public static void Fill(SubmissionEntity entity, CheckedValues content)
    {
        var (facets, texts, shown) = (new HashSet<string>(), new List<string>(), new List<string>());
        foreach (var (field, value) in FormValues.Leaves(content.Form.Fields, content.Values))
        {
            var path = FacetPath(field.Path.Keys);
            var parts = value is JsonMap map ? map.Members.Select(member => ($"{path}.{member.Key}", member.Value)) : ((value as JsonList)?.Values ?? [value]).Select(entry => (path, entry));
            foreach (var (partPath, part) in parts)
            {
                facets.Add(Facet(partPath, ChoiceKind.TextOf(part) ?? ""));
                if (part.AsText is { Length: > 0 } text)
                {
                    texts.Add(field.Type == FieldType.File ? content.Files[text].Name : text);
                    shown.AddRange(field.Type != FieldType.Hidden && shown.Count < 4 ? [texts[^1]] : []);
                }
            }

            // A key-value field's keys were typed too.
            texts.AddRange(field.Type == FieldType.KeyValue && value.Kind == JsonValueKind.Object ? ((JsonMap)value).Members.Select(member => member.Key) : []);
        }

        entity.Values = content.Values.ToString();
        entity.Facets = string.Concat(facets);
        // A search never holds a line end, so it can't match across two values.
        entity.SearchText = string.Join('\n', texts.Select(Fold));
        entity.Excerpt = Wording.Shorten(string.Join(" · ", shown.Select(text => Wording.Shorten(text, ExcerptLength))).ReplaceLineEndings(" "), ExcerptLength);
    }

    public static string Fold(string text) => TextFolding.Fold(text).ReplaceLineEndings(" ");
}
