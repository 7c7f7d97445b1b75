using System.Text.RegularExpressions;
using FormState.Contracts.Forms;
using FormState.Contracts.KeyValues;
using FormState.Contracts.Validation;
using FormState.Core.Localization;
using static FormState.Core.Tests.Forms.Evaluations;

namespace FormState.Core.Tests.Localization;

public class LanguageTests
{
    private const string Translated = """
,"language":"en-GB","translations":{"de":{"Test":"Probe","Size":"Größe","Big":"Groß","*Mind*":"**Achtung**","Pick!":"Wähle!"},
  "de-CH":{"Size":"Grösse"},"pt-PT":{"Size":"Tamanho"},"zh-Hant":{"Size":"尺寸"},"en-US":{"Size":"Size (US)"}}
""";

    public static TheoryData<string> Languages => [.. Phrasebook.All.Select(phrases => phrases.Language)];

    [Fact]
    public void Eleven_languages_are_offered() =>
        Assert.Equal(
            "ar de en es fr it ja nl pl pt zh",
            string.Join(' ', Phrasebook.All.Select(phrases => phrases.Language).Order())
        );

    [Theory]
    [MemberData(nameof(Languages))]
    public void A_language_has_every_text_with_its_placeholders(string language)
    {
        var english = TextsOf("en");
        var own = TextsOf(language);
        var forms = own
            .Keys.Where(key => key.StartsWith("plural.", StringComparison.Ordinal))
            .Select(key => key["plural.".Length..])
            .Append("other")
            .ToList();
        var units = english
            .Keys.Where(key =>
                key.StartsWith("unit.", StringComparison.Ordinal) && key.EndsWith(".other", StringComparison.Ordinal)
            )
            .Select(key => key[..^"other".Length]);
        var plain = english
            .Keys.Where(key =>
                !key.StartsWith("unit.", StringComparison.Ordinal)
                && !key.StartsWith("plural.", StringComparison.Ordinal)
            )
            .ToList();

        var expected = plain.Concat(units.SelectMany(unit => forms.Select(form => unit + form)));
        Assert.Equal(
            expected.Order(),
            own.Keys.Where(key => !key.StartsWith("plural.", StringComparison.Ordinal)).Order()
        );
        Assert.All(plain, key =>
            Assert.Equal($"{key} {PlaceholdersIn(english[key])}", $"{key} {PlaceholdersIn(own[key])}")
        );

        // The word for one or for two may say the number itself.
        Assert.All(own.Where(text => Regex.IsMatch(text.Key, @"^unit\..*\.(few|many|other)$")), text =>
            Assert.Equal("{0}", PlaceholdersIn(text.Value))
        );
    }

    [Theory]
    [InlineData("en", "min:10", "\"a\"", "Use at least 10 characters.")]
    [InlineData("en", "max:1", "\"ab\"", "Use at most 1 character.")]
    [InlineData("pl", "max:1", "\"ab\"", "Podaj najwyżej 1 znak.")]
    [InlineData("pl", "min:22", "\"a\"", "Podaj co najmniej 22 znaki.")]
    [InlineData("pl", "min:112", "\"a\"", "Podaj co najmniej 112 znaków.")]
    [InlineData("ar", "min:2", "\"a\"", "استخدم حرفين على الأقل.")]
    [InlineData("ar", "min:103", "\"a\"", "استخدم 103 أحرف على الأقل.")]
    [InlineData("ar", "min:11", "\"a\"", "استخدم 11 حرفًا على الأقل.")]
    [InlineData("ar", "min:100", "\"a\"", "استخدم 100 حرف على الأقل.")]
    [InlineData("fr", "array|max:0", "[1]", "Utilisez au plus 0 élément.")]
    [InlineData("ja", "between:2,5", "\"a\"", "2～5文字にしてください。")]
    [InlineData("de-AT", "gt:other", "\"a\"", "Verwenden Sie mindestens 4 Zeichen.")]
    [InlineData("de", "numeric|min:1234.50", "1", "Geben Sie mindestens 1.234,50 ein.")]
    [InlineData("de", "numeric|gt:absent", "1", "Geben Sie mehr als „absent“ ein.")]
    [InlineData("de", "after_or_equal:2030-04-03", "\"2020-01-01\"", "Wählen Sie 03.04.2030 oder später.")]
    [InlineData("de", "after_or_equal:tomorrow", "\"2020-01-01\"", "Wählen Sie 16.04.2026 oder später.")]
    public void A_hint_has_the_languages_plurals_numbers_and_dates(
        string locale,
        string rules,
        string value,
        string hint
    ) =>
        Assert.Equal(
            hint,
            Validate($$""" "data":{"v":{{value}},"other":"abc"},"rules":{"v":"{{rules}}"},"locale":"{{locale}}" """)
                .Violations[0]
                .Hint
        );

    [Theory]
    [InlineData("en", "", "Fill in the your name field.", "Fill in this field.")]
    [InlineData("sv", "", "Fill in the your name field.", "Fill in this field.")]
    [InlineData("de", "", "your name: Füllen Sie dieses Feld aus.", "Füllen Sie dieses Feld aus.")]
    [InlineData(
        "de",
        ""","attributes":{"yourName":"Wer?"}""",
        "Wer? Füllen Sie dieses Feld aus.",
        "Füllen Sie dieses Feld aus."
    )]
    [InlineData("de", ""","messages":{"required":"Bitte :attribute."}""", "Bitte your name.", "Bitte your name.")]
    public void A_message_is_an_English_sentence_or_the_label_and_the_hint(
        string locale,
        string members,
        string message,
        string hint
    )
    {
        var violation = Validate(
            $$""" "data":{},"rules":{"yourName":"required"},"locale":"{{locale}}"{{members}} """
        ).Violations[0];

        Assert.Equal((message, hint), (violation.Message, violation.Hint));
    }

    [Fact]
    public void Errors_for_the_caller_stay_English() =>
        Assert.Contains("not a known rule", Validate(""" "data":{},"rules":{"v":"nonsense"},"locale":"de" """).Message);

    [Fact]
    public void Faults_of_widgets_data_are_translated_too()
    {
        var engine = new FormEngine(new FormEngineOptions { DefaultLocale = "de" });

        var pairs = engine.NormalizeKeyValues(Read<KeyValueRequest>(""" "rows":[{"value":"a"}] """)).Problem;
        var range = engine.ResolveDateRange(new() { End = Date("2026-01-01"), Min = Date("2026-02-03") }).Problem;

        Assert.Equal("Prüfen Sie die markierten Felder.", pairs.Message);
        Assert.Equal("Geben Sie einen Schlüssel für diesen Wert ein.", pairs.Violations[0].Hint);
        Assert.Equal("Wählen Sie einen Zeitraum, der am 03.02.2026 oder später endet.", range.Violations[0].Message);
    }

    [Theory]
    [InlineData("auto", "en-GB", "Test", "Size")]
    [InlineData("de-AT", "de", "Probe", "Größe")]
    [InlineData("de-CH", "de-CH", "Probe", "Grösse")]
    [InlineData("pt-BR", "pt-PT", "Test", "Tamanho")]
    [InlineData("zh-TW", "zh-Hant", "Test", "尺寸")]
    [InlineData("en-US", "en-US", "Test", "Size (US)")]
    [InlineData("en-GB", "en-GB", "Test", "Size")]
    [InlineData("fr", "en-GB", "Test", "Size")]
    public void Each_text_comes_from_the_nearest_translation_that_has_it(
        string locale,
        string language,
        string title,
        string label
    )
    {
        var form = Evaluate("""{"name":"size","type":"text"}""", locale: locale, form: Translated).Ok().Form;

        Assert.Equal((language, title, label), (form.Language, form.Title, form.Steps[0].Fields[0].Label));
    }

    [Fact]
    public void Options_markdown_messages_and_summaries_are_translated()
    {
        var evaluation = Evaluate(
            """
{"name":"size","type":"radio","options":["Big"],"markdown":"*Mind*"},{"name":"other","type":"text","required":true,"messages":{"required":"Pick!"}},
{"name":"stay","type":"dateRange","calendar":{"minRange":2,"rangeUnit":"nights"}}
""",
            """{"size":"Big","stay":{"start":"2030-01-01","end":"2030-01-02"}}""",
            "de",
            Translated
        );

        Assert.Equal("""[{"value":"Big","label":"Groß"}]""", evaluation.At("form.steps.0.fields.0.options"));
        Assert.Equal("<p><strong>Achtung</strong></p>", evaluation.At("form.steps.0.fields.0.html"));
        Assert.Equal("Größe Groß", $"{evaluation.At("summary.0.label")} {evaluation.At("summary.0.display")}");
        Assert.Equal("Wähle! Stay: Wählen Sie mindestens 2 Nächte.", evaluation.At("violations.*.message"));
    }

    [Fact]
    public void A_caller_without_a_language_gets_the_forms_own() =>
        Assert.Equal(
            "Nom\u00a0: Remplissez ce champ.",
            Evaluate("""{"name":"nom","type":"text","required":true}""", form: ""","language":"fr" """)
                .At("violations.0.message")
        );

    [Theory]
    [InlineData("ar-EG", "ar rtl إرسال")]
    [InlineData("he", "en ltr Submit")]
    public void A_pages_texts_say_their_language_and_direction(string locale, string expected)
    {
        var texts = Engine.GetTexts(new LocaleQuery { Locale = locale }).Ok();

        Assert.Equal(expected, $"{texts.Language} {texts.Direction} {texts.Texts["submit"]}");
    }

    private static Dictionary<string, string> TextsOf(string language) =>
        Phrasebook
            .All.Single(phrases => phrases.Language == language)
            .Own.Members.ToDictionary(text => text.Key, text => text.Value.AsString);

    private static string PlaceholdersIn(string text) =>
        string.Concat(Regex.Matches(text, @"\{[^}]*\}").Select(match => match.Value).Order());

    private static Problem Validate(string members) => Engine.Validate(Read<ValidateRequest>(members)).Problem;
}
