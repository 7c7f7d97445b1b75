using System.Text.RegularExpressions;
using FormState.Contracts.Json;
using FormState.Contracts.Validation;
using FormState.Core.Localization;
using FormState.Core.Validation.Messages;
using FormState.Core.Validation.Paths;
using FormState.Core.Validation.Rules;

namespace FormState.Core.Tests.Validation;

public class RuleTests
{
    private const string Others =
        """ "yes":true,"no":"off","kind":"firm","blank":" ","five":5,"word":"four","day":"2026-05-01","codes":[7,"x",{"deep":"y"}] """;

    /// <summary>Rules, a value that passes them, and one that fails. An empty value is absent.</summary>
    public static TheoryData<string, string, string> Cases =>
        new()
        {
            { "required", "false", "\" \"" },
            { "filled", "", "[]" },
            { "present", "null", "" },
            { "missing", "", "null" },
            { "required_if:kind,firm,shop", "0", "" },
            { "required_unless:kind,person", "0", "" },
            { "required_if_accepted:yes", "0", "" },
            { "required_if_declined:no", "0", "" },
            { "required_with:blank,five", "0", "" },
            { "required_with_all:word,five", "0", "" },
            { "required_without:blank,five", "0", "" },
            { "required_without_all:blank,gone", "0", "" },
            { "present_if:yes,true", "null", "" },
            { "present_unless:five,6", "null", "" },
            { "present_with:blank", "null", "" },
            { "present_with_all:blank,five", "null", "" },
            { "missing_if:gone,null", "", "1" },
            { "missing_unless:five,6", "", "1" },
            { "missing_with:blank", "", "1" },
            { "missing_with_all:blank,five", "", "1" },
            { "accepted", "\"on\"", "\"ON\"" },
            { "accepted_if:five,5", "1", "" },
            { "declined", "0", "null" },
            { "declined_if:five,5", "false", "true" },
            { "prohibited", "[]", "0" },
            { "prohibited_if:five,5", "null", "0" },
            { "prohibited_unless:five,6", "null", "0" },
            { "prohibited_if_accepted:yes", "null", "0" },
            { "prohibited_if_declined:no", "null", "0" },
            { "prohibits:word", "null", "0" },
            { "nullable|string", "null", "1" },
            { "sometimes|required", "", "null" },
            { "bail|integer|min:2", "2", "1" },
            { "exclude_if:five,6|required", "1", "" },
            { "exclude_unless:five,5|required", "1", "" },
            { "exclude_with:gone|required", "1", "" },
            { "exclude_without:five|required", "1", "" },
            { "required|exclude|email", "1", "" },
            { "boolean", "\"0\"", "\"true\"" },
            { "boolean:strict", "false", "0" },
            { "numeric", "\" -.5e3 \"", "\"1,5\"" },
            { "numeric:strict", "1.5", "\"1.5\"" },
            { "integer", "12.0", "\"012\"" },
            { "int:strict", "12", "\"12\"" },
            { "array:a,b", "{\"a\":1}", "{\"c\":1}" },
            { "list", "{\"0\":1}", "{\"1\":1}" },
            { "size:2", "\"🎂é\"", "\"abc\"" },
            { "numeric|min:0", "1e-40", "-1e-40" },
            { "numeric|max:1e999999999", "9e999999998", "1.1e999999999" },
            { "between:1,2", "[1,2]", "[]" },
            { "gt:five", "\"5.000000000000000000000000000000001\"", "5" },
            { "gte:word", "\"abcd\"", "\"abc\"" },
            { "lt:3", "2", "\"x\"" },
            { "lte:five", "5", "[]" },
            { "decimal:2", "19.90", "19.9" },
            { "digits:3", "\"007\"", "-12" },
            { "digits_between:2,3", "10", "1" },
            { "min_digits:2", "10", "1" },
            { "max_digits:2", "10", "100" },
            { "multiple_of:0.05", "1.15", "1.151" },
            { "multiple_of:8", "1e999999999", "12" },
            { "multiple_of:7", "7000000000000000000000000007", "1e999999999" },
            { "in:\"a,b\",1.5", "1.50", "\"a\"" },
            { "array|not_in:a", "[\"b\"]", "[\"b\",\"a\"]" },
            { "same:five", "5", "\"5\"" },
            { "different:five,word", "\"5\"", "\"four\"" },
            { "confirmed:word", "\"four\"", "4" },
            { "in_array:codes.*", "\"y\"", "true" },
            { "contains:1", "[1]", "[\"01\",true]" },
            { "doesnt_contain:a", "[true]", "[\"a\"]" },
            { "in_array_keys:a,b", "{\"b\":0}", "{}" },
            { "required_array_keys:0,1", "[1,2]", "[1]" },
            { "alpha", "\"Zoë𝒜\"", "\"a1\"" },
            { "alpha_num:ascii", "12", "\"é\"" },
            { "alpha_dash", "\"a-_٣\"", "\"a b\"" },
            { "ascii", "\"~\"", "\"ñ\"" },
            { "lowercase", "\"é1\"", "\"É\"" },
            { "uppercase", "\"É1\"", "\"Aß\"" },
            { "starts_with:a,4", "42", "\"Ab\"" },
            { "ends_with:z", "\"az\"", "[]" },
            { "doesnt_start_with:a", "\"b\"", "\"ab\"" },
            { "doesnt_end_with:z", "\"b\"", "\"az\"" },
            { "regex:/^(a|b)$/i|string", "\"B\"", "\"c\"" },
            { "not_regex:/x/", "\"y\"", "null" },
            { "email", "\"\\\"a b\\\"@host\"", "\"a@b..c\"" },
            { "email:strict", "\"a@b.co\"", "\"a@b\"" },
            { "url", "\"https://a.test/%20?x[]=1\"", "\"javascript://a.test\"" },
            { "url:app", "\"app://x\"", "\"http://x\"" },
            { "ip", "\"::ffff:1.2.3.4\"", "\"1.2.3\"" },
            { "ipv4", "\"0.0.0.0\"", "\"01.2.3.4\"" },
            { "ipv6", "\"::\"", "\"fe80::1%1\"" },
            { "mac_address", "\"00-00-5e-00-53-01\"", "\"00:00-5e-00-53-01\"" },
            { "hex_color", "\"#abcd\"", "\"#abcde\"" },
            { "ulid", "\"7zzzzzzzzzzzzzzzzzzzzzzzzz\"", "\"8ZZZZZZZZZZZZZZZZZZZZZZZZZ\"" },
            { "json", "\"[1]\"", "\"[1,]\"" },
            { "uuid:4", "\"00000000-0000-4000-a000-000000000000\"", "\"00000000-0000-7000-a000-000000000000\"" },
            { "date", "\"Fri, 1 May 2026 9:30 pm +0200\"", "\"30.02.2026\"" },
            { "date_format:\"D, jS M y\"", "\"Fri, 1st May 26\"", "\"Sat, 1st May 26\"" },
            { "after:day", "\"2026-05-02\"", "\"2026-06-31\"" },
            { "after_or_equal:tomorrow", "\"2026-04-16\"", "\"2026-04-15 23:59\"" },
            { "before:-18 years", "\"2008-04-15\"", "\"2008-04-16\"" },
            { "before_or_equal:last day of next month", "\"2026-05-31\"", "\"2026-06-01\"" },
            { "date_equals:next monday", "\"2026-04-20\"", "\"2026-04-13\"" },
            { "array_keys:a,b", "{\"a\":1}", "{\"a\":1,\"c\":2}" },
            { "min_words:3", "\"one\\ntwo  three\"", "\" one two \"" },
            { "max_words:2", "\" well-known name \"", "\"a b c\"" },
            { "base64", "\"YQ==\"", "\"YR==\"" },
            { "encoding:ascii", "\"cafe\"", "\"café\"" },
            { "iban", "\"GB82 WEST 1234 5698 7654 32\"", "\"GB82 WEST 1234 5698 7654 33\"" },
            { "luhn", "\"4111 1111 1111 1111\"", "\"4111 1111 1111 1112\"" },
            { "Int", "4", "4.5" },
            { "BOOL", "true", "2" },
            { "Regex:/^(a|b)$/", "\"b\"", "\"c\"" },
            { "doesnt_start_with:x", "null", "\"xy\"" },
            { "doesnt_end_with:y", "null", "\"xy\"" },
            { "email:filter_unicode", "\"jörg@example.com\"", "\"jorg@bücher.example\"" },
            { "before:gone", "\"2026-01-01\"", "\"soon\"" },
            { "timezone:per_country,NZ", "\"Pacific/Auckland\"", "\"Europe/Rome\"" },
        };

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_rule_passes_one_value_and_fails_another(string rules, string passing, string failing)
    {
        Assert.Null(Run(rules, passing).Problem);
        Assert.Equal(ProblemKind.ValidationFailed, Run(rules, failing).Problem?.Kind);
        Assert.All(Run(rules, failing).Problem.Violations, violation =>
            Assert.Matches(@"^[A-Z](?!.*(?<![\d:]):[a-z]).*\.$", violation.Message)
        );
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_failure_has_a_whole_hint_in_every_language(string rules, string passing, string failing)
    {
        Assert.Null(Run(rules, passing, "de").Problem);
        var english = Run(rules, failing).Problem.Violations[0].Hint;

        Assert.Matches(@"^[A-Z].*[^ ]\.$", english);
        Assert.DoesNotContain("“”", english);
        foreach (var language in Phrasebook.All.Where(phrases => !phrases.IsEnglish))
        {
            var violation = Run(rules, failing, language.Language).Problem.Violations[0];

            Assert.NotEqual(english, violation.Hint);
            Assert.Matches($"^value.{{1,3}}{Regex.Escape(violation.Hint)}$", violation.Message);
        }
    }

    [Fact]
    public void Every_rule_has_a_case_a_message_and_a_place_in_the_docs()
    {
        var tested = Cases
            .SelectMany(row => RuleList.Parse(row.Data.Item1))
            .Select(rule => rule.Split(':')[0])
            .Append("distinct")
            .ToHashSet();
        var messages = MessageWriter.Sentences;
        var docs = File.ReadAllText(Repository.PathOf("docs/validation-rules.md"));

        Assert.All(RuleCatalog.All, rule =>
        {
            Assert.True(tested.Contains(rule.Name) || rule.Traits.HasFlag(FieldTraits.File));
            Assert.True(
                rule.Role is RuleRole.Marker or RuleRole.Exclusion
                    || rule.Traits.HasFlag(FieldTraits.File)
                    || (messages.Find(rule.Name) ?? messages.Find($"{rule.Name}.numeric")) is not null
            );
            Assert.Matches($"`{rule.Name}[`:]", docs);
        });
    }

    [Theory]
    [InlineData(@"/^\d+$/", "12", "١٢")]
    [InlineData(@"/^\d+$/u", "١٢", "x")]
    [InlineData(@"/^.{2}$/u", "🎂🎂", "🎂")]
    [InlineData(@"/^\pL+$/u", "𝒜é", "🎂")]
    [InlineData(@"/^[\x{1F600}-\x{1F64F}a]+😀$/u", "🙏a😀", "🎂😀")]
    [InlineData(@"/^[[:upper:][]\h[^\W_]$/", "[ a", "A _")]
    [InlineData(@"/^(?P<c>.)(b)\2(?P=c)$/", "abba", "abab")]
    [InlineData(@"/^a++a?b|^c*+c/", "aab", "cc")]
    [InlineData(@"~^\Q.*\E \# [ ]x # note~x", ".*# x", "a# x")]
    [InlineData(@"{^\p{Cyrillic}{2}$}u", "да", "da")]
    [InlineData(@"/\bé/", "aé", " é")]
    [InlineData(@"/^a$/D", "a", "a\n")]
    public void Patterns_behave_as_in_pcre(string pattern, string matching, string other)
    {
        Assert.Null(Run($"regex:{pattern}", JsonData.Of(matching).ToString()).Problem);
        Assert.Equal("regex", Run($"regex:{pattern}", JsonData.Of(other).ToString()).Problem.Violations.Single().Rule);
    }

    private static Result<ValidatedData> Run(string rules, string value, string locale = null)
    {
        var data = value.Length == 0 ? $"{{{Others}}}" : $"{{\"value\":{value},{Others}}}";
        return Engine.Validate(
            new ValidateRequest
            {
                Data = JsonMap.Parse(data),
                Locale = locale,
                Rules = new Dictionary<string, RuleList> { ["value"] = RuleList.Parse(rules) },
            }
        );
    }
}
