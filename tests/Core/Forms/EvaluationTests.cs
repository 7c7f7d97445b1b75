using FormState.Contracts.Forms;
using static FormState.Core.Tests.Forms.Evaluations;

namespace FormState.Core.Tests.Forms;

public class EvaluationTests
{
    private const string Steps = """
{"key":"you","fields":[{"name":"car","type":"radio","options":["yes","no"]},{"name":"pet","type":"checkbox"}]},
{"key":"car","visibleWhen":{"field":"car","in":["yes"]},"fields":[{"name":"plate","type":"text","required":true}]},
{"key":"pet","fields":[{"name":"source","type":"hidden"},{"name":"kind","type":"text","visibleWhen":{"logic":{"var":"pet"}}}]},
{"key":"end","fields":[{"type":"content","markdown":"Bye."}]}
""";

    [Theory]
    [InlineData(""" "type":"time" """, "\"9:05\"", "09:05", "9:05\u202fAM")]
    [InlineData(""" "type":"time" """, "\"12:30 am\"", "00:30", "12:30\u202fAM")]
    [InlineData(""" "type":"time","rules":"after:09:00" """, "\"１４:30:00\"", "14:30", "2:30\u202fPM")]
    [InlineData(""" "type":"month","rules":"after:2030-03" """, "\"4/2030\"", "2030-04", "April 2030")]
    [InlineData(""" "type":"radio","options":[true,false] """, "\"1\"", "true", "true")]
    [InlineData(""" "type":"radio","options":[{"value":2,"label":"Two"},3] """, "\"2\"", "2", "Two")]
    [InlineData(""" "type":"number","prefix":"€" """, "1234.50", "1234.50", "€1,234.50")]
    [InlineData(""" "type":"number","prefix":"CHF","suffix":"each" """, "3", "3", "CHF 3 each")]
    [InlineData(""" "type":"text","readonly":true,"default":"fixed" """, "\"sent\"", "fixed", "fixed")]
    [InlineData(""" "type":"text","readonly":true """, "\"sent\"", "sent", "sent")]
    [InlineData(""" "type":"file","required":true,"rules":"image|max:1" """, "\"me.txt\"", "me.txt", "me.txt")]
    [InlineData(""" "type":"files","rules":"image|max:1" """, "\"a,b.txt\"", """["a,b.txt"]""", "a,b.txt")]
    public void A_value_is_stored_and_shown(string field, string sent, string stored, string display)
    {
        var evaluation = Evaluate($$"""{"name":"v",{{field}}}""", $$"""{"v":{{sent}}}""");

        Assert.True(evaluation.Ok().Valid);
        Assert.Equal(stored, evaluation.At("values.v"));
        Assert.Equal(display.Replace('\u202f', ' '), evaluation.At("summary.0.display").Replace('\u202f', ' '));
    }

    [Theory]
    [InlineData(""" "type":"time" """, "\"24:00\"", "Enter a time, such as 14:30.")]
    [InlineData(""" "type":"time" """, "\"14:30:15\"", "Enter a time, such as 14:30.")]
    [InlineData(""" "type":"time" """, "\"13:00 pm\"", "Enter a time, such as 14:30.")]
    [InlineData(""" "type":"time","rules":"after:09:00" """, "\"08:59\"", "This must be later than 09:00.")]
    [InlineData(""" "type":"month" """, "\"2030-00\"", "Enter a year and a month, such as 2026-04.")]
    [InlineData(""" "type":"radio","options":["a"] """, "\"b\"", "Choose from the options given.")]
    [InlineData(""" "type":"radio","options":["a"],"required":true """, "null", "Choose an option.")]
    [InlineData(""" "type":"checkbox","required":true """, "false", "Tick this box.")]
    [InlineData(""" "type":"files","required":true """, "[]", "Choose a file.")]
    [InlineData(""" "type":"files","maxFiles":1 """, """["a","b"]""", "Choose at most 1 file.")]
    [InlineData(""" "type":"number" """, "\"many\"", "Enter a number.")]
    [InlineData(""" "type":"number","calculate":11,"rules":"max:10" """, "11", "Enter 10 or less.")]
    public void An_invalid_value_is_a_result_and_stays_as_sent(string field, string sent, string hint)
    {
        var evaluation = Evaluate($$"""{"name":"v","label":"Your answer",{{field}}}""", $$"""{"v":{{sent}}}""");

        Assert.False(evaluation.Ok().Valid);
        Assert.Equal(hint, evaluation.At("violations.0.hint"));
        Assert.Equal($"Your answer: {hint}", evaluation.At("violations.0.message"));
        Assert.Equal(sent, evaluation.Ok().Values.Find("v").ToString());
    }

    [Fact]
    public void A_password_is_checked_untrimmed_and_never_given_back()
    {
        var evaluation = Evaluate(
            """{"name":"secret","type":"password","rules":"size:6|confirmed"},{"name":"secret_confirmation","type":"password"}""",
            """{"secret":" abcd ","secret_confirmation":" abcd "}"""
        );

        Assert.True(evaluation.Ok().Valid);
        Assert.DoesNotContain("abcd", FormState.Core.Input.JsonFormats.Serialize(evaluation.Ok()));
        TestForms.Define("""{"name":"secret","type":"password"}""").IsInvalidAt("steps.0.fields.0.type", "no secrets");
    }

    [Theory]
    [InlineData("""{"car":"no","plate":"x"}""", "car pet", "plate kind", """{"car":"no","pet":false,"source":null}""")]
    [InlineData(
        """{"car":"yes","plate":"x","pet":true}""",
        "",
        "",
        """{"car":"yes","pet":true,"plate":"x","source":null,"kind":null}"""
    )]
    public void A_step_is_hidden_by_its_condition_or_for_having_nothing_visible(
        string values,
        string steps,
        string fields,
        string stored
    )
    {
        var evaluation = EvaluateSteps(Steps, values);

        Assert.Equal(steps, evaluation.At("hiddenSteps.*"));
        Assert.Equal(fields, evaluation.At("hiddenFields.*"));
        Assert.Equal(stored, evaluation.At("values"));
    }

    [Theory]
    [InlineData("""{"type":"text"}""", "name")]
    [InlineData("""{"type":"content"}""", "markdown")]
    [InlineData("""{"type":"content","markdown":"a","required":true}""", "required")]
    [InlineData("""{"name":"v","type":"file","calculate":1}""", "calculate")]
    [InlineData("""{"name":"v","type":"text","maxFiles":2}""", "maxFiles")]
    [InlineData("""{"name":"v","type":"text","inputMode":"digits"}""", "inputMode")]
    [InlineData("""{"name":"v","type":"radio"}""", "options")]
    [InlineData("""{"name":"v","type":"time","default":"noon"}""", "default")]
    [InlineData("""{"name":"v","type":"text","visibleWhen":{"field":"v","in":[1],"logic":true}}""", "visibleWhen")]
    public void A_faulty_field_is_named_under_the_definition(string field, string member) =>
        Evaluate(field).IsInvalidAt($"definition.steps.0.fields.0.{member}");

    [Theory]
    [InlineData(""","language":"klingon!" """, "language")]
    [InlineData(""","translations":{"german":{} }""", "translations.german")]
    [InlineData(""","honeypot":"v" """, "honeypot")]
    public void A_faulty_member_of_the_form_is_named(string members, string path) =>
        Evaluate("""{"name":"v","type":"text"}""", form: members).IsInvalidAt($"definition.{path}");

    [Fact]
    public void The_rows_that_a_form_starts_with_are_limited_in_all()
    {
        var fields = Enumerable
            .Range(0, 100)
            .Select(index => $$"""{"name":"f{{index}}","type":"keyValue","keyValue":{"minRows":20000} }""");

        Assert.Contains("starts with", Evaluate(string.Join(',', fields)).Problem.Message);
    }

    [Fact]
    public void A_label_that_every_row_repeats_cannot_blow_up_the_summary()
    {
        var field =
            $$"""{"name":"a","type":"select","default":"x","options":[{"value":"x","label":"{{new string('L', 500_000)}}"}]}""";

        var display = Evaluate(Repeater("rows", field), EmptyRows("rows", 5_000)).Ok().Summary[0].Display;

        Assert.InRange(display.Length, 4_000_000, 5_000_000);
        Assert.EndsWith("\n…", display);
    }

    [Fact]
    public void A_label_that_every_row_calculates_cannot_blow_up_the_displays()
    {
        var field =
            $$"""{"name":"a","type":"select","calculate":{"cat":"x"},"options":[{"value":"x","label":"{{new string('L', 500_000)}}"}]}""";

        var displays = Evaluate(Repeater("rows", field), EmptyRows("rows", 100)).Ok().Displays;

        Assert.InRange(displays.Values.Sum(text => text.Length), 4_000_000, 5_000_000);
    }

    [Fact]
    public void Of_two_calculated_values_with_one_path_the_first_is_displayed()
    {
        const string Fields = """
{"name":"b.c","type":"number","calculate":{"+":[1]}},{"name":"c","type":"number","calculate":{"+":[2]}}
""";

        var displays = Evaluate(Repeater("rows", Fields), """{"rows":{"a":{},"a.b":{}}}""").Ok().Displays;

        Assert.Equal(["rows.a.b.c", "rows.a.c", "rows.a.b.b.c"], displays.Keys);
        Assert.Equal("1", displays["rows.a.b.c"]);
    }

    [Fact]
    public void The_paths_of_hidden_fields_count_towards_the_size()
    {
        var name = string.Join('.', Enumerable.Repeat(new string('n', 100), 8));
        var fields = Enumerable
            .Range(0, 10)
            .Select(index => $$"""{"name":"f{{index}}","type":"text","visibleWhen":{"logic":false} }""");

        Assert.Equal(
            ProblemKind.PayloadTooLarge,
            Evaluate(Repeater(name, string.Join(',', fields)), EmptyRows(name, 20_000)).Problem?.Kind
        );
    }

    [Fact]
    public void A_long_list_of_wanted_values_counts_as_steps()
    {
        var wanted = string.Join(',', Enumerable.Range(0, 5_000));
        var fields =
            $$"""{"name":"a","type":"number"},{"name":"b","type":"text","visibleWhen":{"field":"a","in":[{{wanted}}]} }""";

        Evaluate(Repeater("rows", fields), EmptyRows("rows", 5_000))
            .IsInvalidAt("definition.steps.0.fields.0.fields.1.visibleWhen.field", "steps");
    }

    [Theory]
    [InlineData("a", 20_001, 1, "20,000 characters")]
    [InlineData("*a ", 1_001, 1, "marks")]
    [InlineData("a", 20_000, 26, "in one form")]
    public void Markdown_is_limited(string piece, int repeats, int fields, string message)
    {
        var field = $$"""{"type":"content","markdown":"{{string.Concat(Enumerable.Repeat(piece, repeats))}}"}""";

        Evaluate(string.Join(',', Enumerable.Repeat(field, fields)))
            .IsInvalidAt($"definition.steps.0.fields.{fields - 1}.markdown", message);
    }

    [Fact]
    public void Translations_and_recurring_rules_are_limited()
    {
        var rules = string.Join(
            ',',
            Enumerable.Repeat("""{"category":"a","rule":"FREQ=DAILY","start":"2020-01-01"}""", 50)
        );
        var calendars = Enumerable
            .Range(0, 5)
            .Select(index => $$"""{"name":"f{{index}}","type":"date","calendar":{"recurringDays":[{{rules}}]} }""");

        Evaluate(string.Join(',', calendars)).IsInvalidAt("definition.steps", "200 recurring rules");
        Evaluate("", form: $$""","translations":{"de":{"a":"{{new string('b', 259)}}"} }""")
            .IsInvalidAt("definition.translations.de", "eight times");
    }

    [Fact]
    public void The_view_has_a_fields_new_members()
    {
        var field = Evaluate(
                """
{"name":"v","type":"number","required":true,"rules":"min:0","placeholder":"0","prefix":"€","suffix":"net","inputMode":"tel","markdown":"*Net*","calculate":1}
"""
            )
            .At("form.steps.0.fields.0");

        Assert.Equal(
            """["required","min:0"] | 0 | € | net | tel | <p><em>Net</em></p> | true | true""",
            string.Join(
                " | ",
                "rules placeholder prefix suffix inputMode html readonly required"
                    .Split(' ')
                    .Select(JsonNode.Parse(field).At)
            )
        );
    }

    [Fact]
    public void Today_can_be_given_and_a_definition_may_change_between_calls()
    {
        var field = new FieldDefinition
        {
            Name = "day",
            Type = FieldType.Date,
            Calculate = Contracts.Json.JsonData.Parse("""{"today":[]}"""),
        };
        var definition = new FormDefinition
        {
            Title = "Test",
            TimeZone = "Pacific/Kiritimati",
            Steps = [new() { Key = "only", Fields = [field] }],
        };
        var request = new EvaluateRequest { Definition = definition, Today = Date("2030-01-15") };

        Assert.Equal("""{"day":"2030-01-15"}""", Engine.Evaluate(request).At("values"));
        field.Name = "other";
        Assert.Equal("""{"other":"2026-04-16"}""", Engine.Evaluate(request with { Today = null }).At("values"));
    }

    private static string Repeater(string name, string fields) =>
        $$"""{"name":"{{name}}","type":"repeater","fields":[{{fields}}]}""";

    private static string EmptyRows(string name, int count) =>
        $$"""{"{{name}}":[{{string.Join(',', Enumerable.Repeat("{}", count))}}]}""";
}
