using System.Globalization;
using System.Text.RegularExpressions;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Input;
using FormState.Core.Localization;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Rules;

namespace FormState.Core.Validation.Messages;

/// <summary>Words one failure, from the caller's messages or FormState's own.</summary>
internal sealed partial class MessageWriter
{
    private const int MaxListed = 12;
    private const int MaxValueLength = 200;
    private const int MaxPlaceholderLength = 800;
    private const int MaxMessageLength = 2_000;

    private static readonly string[] Ordinals = ["first", "second", "third", "fourth", "fifth"];

    private readonly Field field;
    private readonly Check check;
    private readonly RunOptions options;

    private readonly string[] path;

    public MessageWriter(Field field, Check check)
    {
        this.field = field;
        this.check = check;
        options = field.Run.Options;
        path = field.Path;

        PublicPath = options.PublicPath?.Invoke(path) ?? path;
        Label = LabelOf(check.Path, path);
    }

    /// <summary>English sentences that have the label within them. They suit labels that are nouns.</summary>
    public static JsonMap Sentences { get; } = EmbeddedJson.Read("Validation/Messages/sentences.json");

    public string[] PublicPath { get; }

    public string Label { get; }

    public (string Message, string Hint) Write()
    {
        var key = field.ChosenMessage?.Key ?? check.Rule.Name;
        if (FindCallersMessage(key) is { } own)
        {
            var filled = FillAll(own);
            return (filled, filled);
        }

        var phrases = options.Locale.Data.Phrases;
        var hint = Wording.Shorten(new HintWriter(field, check, FindValue).Write(key), MaxMessageLength);
        var isSentence = phrases.IsEnglish && !options.HasFreeLabels;
        return (isSentence ? FillAll(FindSentence(key)) : phrases.Labelled(Label, hint), hint);
    }

    private static string Sentence(string key) =>
        Sentences.Find(key)?.AsString ?? throw new KeyNotFoundException($"There is no sentence {key}.");

    private string FillAll(string template)
    {
        // One pass, so that a value which holds ":attribute" stays as it was typed.
        var message = Placeholder()
            .Replace(Wording.Shorten(template, MaxMessageLength), match => Fill(match.Groups[1].Value) ?? match.Value);
        return Wording.Shorten(message, MaxMessageLength);
    }

    /// <summary>As in Laravel, :Attribute begins with a capital and :ATTRIBUTE is all capitals.</summary>
    private static string MatchCase(string text, string placeholder)
    {
        if (text.Length == 0 || !placeholder.Any(char.IsUpper))
        {
            return text;
        }

        return placeholder.Any(char.IsLower) ? char.ToUpperInvariant(text[0]) + text[1..] : text.ToUpperInvariant();
    }

    private static string? AsOrdinal(string? number) =>
        number switch
        {
            null => null,
            [.., '1', _] => $"{number}th",
            [.., '1'] => $"{number}st",
            [.., '2'] => $"{number}nd",
            [.., '3'] => $"{number}rd",
            _ => $"{number}th",
        };

    // Laravel's own messages spell some placeholders differently, and users bring those along.
    private static string[] SpellingsOf(string placeholder) =>
        placeholder switch
        {
            "value" => [placeholder, "values"],
            "values" or "other" => [placeholder, "others", "value"],
            "decimal" => ["min"],
            _ => [placeholder],
        };

    /// <summary>
    /// The most specific one wins: "price.min.numeric", "price.min", "min.numeric", "min", then "price".
    /// </summary>
    private string? FindCallersMessage(string key)
    {
        if (options.Messages is not { } messages)
        {
            return null;
        }

        string[][] ruleNames = [key.Split('.'), [check.TypedName], [check.Rule.Name]];
        var underPath = ruleNames.Select(name => path.Concat(name).ToArray());
        string[][] candidates = [.. underPath, .. ruleNames, path];
        return candidates.Select(candidate => messages.Find(candidate)).FirstOrDefault(text => text is not null);
    }

    private string FindSentence(string key)
    {
        var count = field.ChosenMessage?.Placeholders is [var only]
            ? only.Text
            : check.Parameters.LastOrDefault()?.Trim();
        var singular = count == "1" ? Sentences.Find($"{key}.one")?.AsString : null;
        return singular ?? Sentence(key);
    }

    // Keys that a * matched are ids or positions, so only the named ones make a label.
    private string LabelOf(PathPattern pattern, string[] keys) =>
        Wording.Shorten(options.Labels?.Find(keys) ?? FieldNames.Label(pattern.Keys), MaxValueLength);

    /// <summary>Null for a word after a colon that is no placeholder.</summary>
    private string? Fill(string placeholder)
    {
        var value = FindValue(placeholder.ToLowerInvariant());
        Work.Spend(15 + (Math.Min(value?.Length ?? 0, MaxPlaceholderLength) / 8));
        return value is null ? null : MatchCase(Wording.Shorten(value, MaxPlaceholderLength), placeholder);
    }

    private string? FindValue(string placeholder)
    {
        var chosen = field.ChosenMessage?.Placeholders.FirstOrDefault(each => each.Name == placeholder).Text;
        if (chosen is not null)
        {
            return chosen;
        }

        return placeholder.Split('-') switch
        {
            ["attribute"] => Label,
            ["an_attribute"] => LabelWithArticle(),
            ["input"] => field.Value is JsonScalar { IsNull: false } scalar ? scalar.Text : "",
            ["index"] => Position(star: 0, countFrom: 0),
            ["position"] => Position(star: 0, countFrom: 1),
            ["ordinal", "position"] => AsOrdinal(Position(star: 0, countFrom: 1)),
            [var ordinal, "ordinal", "position"] => AsOrdinal(Position(Array.IndexOf(Ordinals, ordinal), countFrom: 1)),
            [var ordinal, "index"] => Position(Array.IndexOf(Ordinals, ordinal), countFrom: 0),
            [var ordinal, "position"] => Position(Array.IndexOf(Ordinals, ordinal), countFrom: 1),
            _ => Parameter(placeholder),
        };
    }

    private string? Position(int star, int countFrom)
    {
        var positions = field.Positions(check.Path);
        return star < positions.Length ? (positions[star] + countFrom).ToString(CultureInfo.InvariantCulture) : null;
    }

    /// <summary>"a price", "an age", "guests". The catalogue says which labels take which article.</summary>
    private string LabelWithArticle()
    {
        Work.Spend(20 + Label.Length);
        if (LabelMatches("article.none"))
        {
            return Label;
        }

        return LabelMatches("article.an") ? $"an {Label}" : $"a {Label}";
    }

    private bool LabelMatches(string patternKey) =>
        Regex.IsMatch(Label, Sentence(patternKey), RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private string? Parameter(string placeholder)
    {
        var names = check.Rule.ParameterNames;
        var index = SpellingsOf(placeholder)
            .Select(spelling => Array.IndexOf(names, spelling))
            .FirstOrDefault(found => found >= 0, -1);
        if (index < 0 || index >= check.Parameters.Length)
        {
            return null;
        }

        // The last name stands for all remaining parameters, and :decimal for a range such as 2-4.
        var isRange = placeholder == "decimal";
        var count = isRange || index == names.Length - 1 ? check.Parameters.Length - index : 1;
        var shown = Enumerable.Range(index, Math.Min(count, MaxListed)).Select(ShowParameter).ToList();
        if (count > MaxListed)
        {
            shown.Add("…");
        }

        return string.Join(isRange ? "-" : ", ", shown);
    }

    private string ShowParameter(int index)
    {
        Work.Spend(4 + (check.Parameters[index].Length / 8));
        return check.Fields?.GetValueOrDefault(index) is { } other
            ? LabelOf(other, field.PathOf(other))
            : Wording.Shorten(TypedText.Trim(check.Parameters[index]), MaxValueLength);
    }

    [GeneratedRegex(
        ":((?:first|second|third|fourth|fifth)-(?:index|(?:ordinal-)?position)|ordinal-position|[A-Za-z]+(?:_attribute)?)"
    )]
    private static partial Regex Placeholder();
}
