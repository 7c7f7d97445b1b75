using FormState.Contracts.Json;
using FormState.Contracts.Validation;
using FormState.Core.Input;
using FormState.Core.Validation;
using FormState.Core.Validation.Rules;
using FormState.Core.Validation.Values;

namespace FormState.Core.Tests.Validation;

public class ValidationPropertyTests
{
    [Fact]
    public void Exact_numbers_agree_with_decimals()
    {
        var number = Gen.Select(Gen.Int[-300, 300], Gen.OneOf(0.001m, 0.10m, 1, 100), (digits, scale) =>
            digits * scale
        );
        Property.Holds(
            Gen.Select(number, number),
            pair =>
            {
                var (left, right) = pair;

                Assert.Equal(
                    left.CompareTo(right),
                    Math.Sign(ExactNumber.From(left).CompareTo(ExactNumber.From(right)))
                );
                Assert.Equal(
                    right != 0 && left % right == 0,
                    ExactNumber.From(left).IsMultipleOf(ExactNumber.From(right))
                );
                Assert.Equal(Decimals.Format(left), ExactNumber.From(left).ToString());
            },
            count: 5_000
        );
    }

    [Fact]
    public void Parameters_that_are_written_as_csv_are_read_back()
    {
        var parameters = Gen.String[Gen.Char["a,\" "], 0, 5].Array[1, 4];
        Property.Holds(parameters, values =>
        {
            var csv = string.Join(',', values.Select(value => $"\"{value.Replace("\"", "\"\"")}\""));

            Assert.Equal(values, RuleText.SplitParameters(csv));
        });
    }

    [Fact]
    public void Arbitrary_json_gets_a_verdict_from_every_rule()
    {
        string[] allRules =
        [
            .. RuleTests.Cases.Select(row => row.Data.Item1),
            "distinct",
            "distinct:strict,ignore_case",
            "gt:v.*",
            "after:v.0",
            "same:v.*.a",
        ];
        var data = Gen.Select(ArbitraryJson.Value(3), ArbitraryJson.Value(1), ArbitraryJson.Value(0), (v, five, day) =>
            $$"""{"v":{{v}},"five":{{five}},"day":{{day}}}"""
        );

        Property.Holds(
            Gen.Select(Gen.OneOf(allRules), data),
            input =>
            {
                var rules = "v v.* v.*.a v.0".Split(' ').ToDictionary(path => path, _ => RuleList.Parse(input.Item1));
                var result = Engine.Validate(new ValidateRequest { Data = JsonMap.Parse(input.Item2), Rules = rules });

                Assert.True(result.Problem?.Kind is null or ProblemKind.ValidationFailed);
            },
            count: 10_000
        );
    }

    [Fact]
    public void Arbitrary_text_gets_a_verdict_from_every_parser()
    {
        string[] pieces =
        [
            .. @"\ / | : , "" . * + ? ( ) [ ] { } ^ $ - 0 1 9999999 x u Y m d H z U".Split(' '),
            .. @"\x{ \p{ \Q (?< (?# [: :] 🎂 é a \k< \1 {2,1} years".Split(' '),
            " ",
            "\0",
            "\n",
        ];
        var text = Gen.OneOf(pieces).Array[0, 8].Select(parts => string.Concat(parts));
        var name = Gen.OneOf([.. RuleCatalog.All.Select(known => known.Name)]);
        var rule = Gen.OneOf(
            text,
            Gen.Select(text, Gen.OneOf("", "u", "ix"), (pattern, flags) => $"regex:/{pattern}/{flags}"),
            Gen.Select(Gen.OneOf(name, Gen.OneOf("date_format", "after")), text, (known, parameters) =>
                $"{known}:{parameters}"
            )
        );
        var compiled = 0;

        Property.Holds(
            Gen.Select(rule, Gen.OneOf(Gen.Const("v"), text), text),
            input =>
            {
                var (written, path, value) = input;
                var result = Engine.Validate(
                    new ValidateRequest
                    {
                        Data = JsonMap.Of(("v", JsonData.Of(value))),
                        Rules = new Dictionary<string, RuleList> { [path] = RuleList.Parse(written) },
                    }
                );
                if (result.Problem?.Kind != ProblemKind.InvalidRequest)
                {
                    compiled++;
                }

                Assert.True(!result.Failed || result.Problem.Violations.Count > 0);
            },
            count: 10_000
        );

        Assert.InRange(compiled, 2_000, 9_000);
    }
}
