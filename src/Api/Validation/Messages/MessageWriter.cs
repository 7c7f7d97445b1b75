using System.Globalization;
using System.Text.RegularExpressions;
using FormState.Api.Http.Errors;
using FormState.Api.Localization;
using FormState.Api.Validation.Paths;
using FormState.Api.Validation.Rules;
using FormState.Api.Validation.Values;

namespace FormState.Api.Validation.Messages;

/// <summary>Words one failure, from the caller's messages or the catalogue.</summary>
internal sealed partial class MessageWriter
{
    private const int MostListed = 12;
    private const int MostValueLength = 200;
    private const int MostMessageLength = 2_000;

    private static readonly string[] Ordinals = ["first", "second", "third", "fourth", "fifth"];

    private readonly Field field;
    private readonly Check check;
    private readonly RunOptions options;
    private readonly Phrases phrases;
    private readonly string[] path;

    public MessageWriter(Field field, Check check)
    {
        (this.field, this.check, options, path) = (field, check, field.Run.Options, field.Path);
        phrases = Catalogue.For(options.Locale.Data.Culture);
        PublicPath = options.PublicPath?.Invoke(path) ?? path;
        Label = LabelOf(check.Path, path);
    }

    public static Phrasebook Catalogue { get; } = new("Validation/Messages");

    public string[] PublicPath { get; }

    public string Label { get; }

    public string Message()
    {
        var key = field.ChosenMessage?.Key ?? check.Rule.Name;
        string[][] names = [key.Split('.'), [check.TypedName], [check.Rule.Name]];
        var candidates = names.Select(string[] (name) => [.. path, .. name]).Concat(names).Append(path);
        var own = options.Messages is { } messages ? candidates.Select(candidate => messages.Find(candidate)).FirstOrDefault(text => text is not null) : null;
        var template = own ?? (IsAboutOne() ? phrases.Find($"{key}.one") : null) ?? phrases[key];
        // One pass, so that a value which holds ":attribute" stays as it was typed.
        return Wording.Shorten(Placeholder().Replace(Wording.Shorten(template, MostMessageLength), match => Fill(match.Groups[1].Value) ?? match.Value), MostMessageLength);
    }

    private bool IsAboutOne() => (field.ChosenMessage?.Values is [var (_, chosen)] ? chosen : check.Parameters.LastOrDefault()?.Trim()) == "1";

    // Keys that a * matched are ids or positions, so only the named ones make a label.
    private string LabelOf(PathPattern pattern, string[] keys) => Wording.Shorten(options.Labels?.Find(keys) ?? FieldNames.Label(pattern.Keys), MostValueLength);

    private string? Fill(string name)
    {
        var lower = name.ToLowerInvariant();
        var text = Value(lower) is { } value ? Wording.Shorten(value, 4 * MostValueLength) : null;
        return text is null or "" || name == lower ? text : name.Any(char.IsLower) ? char.ToUpperInvariant(text[0]) + text[1..] : text.ToUpperInvariant();
    }

    private string? Value(string name) => field.ChosenMessage?.Values.FirstOrDefault(chosen => chosen.Name == name).Text ?? name switch
    {
        "attribute" => Label,
        "an_attribute" => WithArticle(),
        "input" => field.Value is JsonScalar { IsNull: false } scalar ? scalar.Text : "",
        _ when name.Split('-') is [.. var ordinal, ("index" or "position") and var kind] => Position(ordinal is [var word] ? Array.IndexOf(Ordinals, word) : 0, kind),
        _ => Parameter(name),
    };

    private string? Position(int wildcard, string kind) => field.Positions(check.Path) is var positions && wildcard >= 0 && wildcard < positions.Length
        ? (positions[wildcard] + (kind == "index" ? 0 : 1)).ToString(CultureInfo.InvariantCulture)
        : null;

    /// <summary>"a price", "an age", "guests". The catalogue says which labels take which article.</summary>
    private string WithArticle() =>
        Regex.IsMatch(Label, phrases["article.none"], RegexOptions.IgnoreCase | RegexOptions.CultureInvariant) ? Label
        : phrases.Format(Regex.IsMatch(Label, phrases["article.second.when"], RegexOptions.IgnoreCase | RegexOptions.CultureInvariant) ? "article.second" : "article.first", Label);

    private string? Parameter(string name)
    {
        var names = check.Rule.ParameterNames;
        // Laravel's own messages spell some placeholders differently, and users bring those along.
        string[] spellings = name switch
        {
            "value" => [name, "values"],
            "values" or "other" => [name, "others", "value"],
            "decimal" => ["min"],
            _ => [name],
        };
        var index = spellings.Select(spelling => Array.IndexOf(names, spelling)).FirstOrDefault(found => found >= 0, -1);
        if (index < 0 || index >= check.Parameters.Length)
        {
            return null;
        }

        var count = index == names.Length - 1 || name == "decimal" ? check.Parameters.Length - index : 1;
        var shown = Enumerable.Range(index, Math.Min(count, MostListed)).Select(position => check.Fields?.GetValueOrDefault(position) is { } other
            ? LabelOf(other, field.PathOf(other))
            : Wording.Shorten(ValueFacts.Trim(check.Parameters[position]), MostValueLength));
        return string.Join(name == "decimal" ? "-" : ", ", count > MostListed ? shown.Append("…") : shown);
    }

    [GeneratedRegex(":((?:first|second|third|fourth|fifth)-(?:index|position)|[A-Za-z]+(?:_attribute)?)")]
    private static partial Regex Placeholder();
}
