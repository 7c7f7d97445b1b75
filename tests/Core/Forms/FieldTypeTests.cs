using FormState.Core.Forms.Fields;
using FormState.Core.Forms.Values;
using FormState.Core.Validation.Values;

namespace FormState.Core.Tests.Forms;

/// <summary>Each row is a form with one field named v. Today is 2026-04-15.</summary>
public class FieldTypeTests
{
    private const string Options = """ "options":[{"value":1,"label":"One"},{"value":"a,b"},{"value":true}] """;
    private const string Slider = """ "type":"slider","slider":{"values":[10,50],"step":10,"format":{"prefix":"$"}} """;
    private const string Rows = """ "type":"repeater","fields":[{"name":"n","type":"number"}] """;

    [Theory]
    [InlineData(""" "type":"text" """, "\" a\\r\\nb \"", "\"a\\nb\"", "a\nb")]
    [InlineData(""" "type":"text" """, "\" \"", "null", "")]
    [InlineData(""" "type":"text" """, "12", "\"12\"", "12")]
    [InlineData(""" "type":"number" """, "\"+01234.50\"", "1234.50", "1,234.50")]
    [InlineData(""" "type":"number" """, "\"-.5\"", "-0.5", "-0.5")]
    [InlineData(""" "type":"number" """, "\"1e2\"", "100", "100")]
    [InlineData(""" "type":"checkbox" """, """["0","on"]""", "true", "Yes")]
    [InlineData(""" "type":"checkbox" """, "\"\"", "false", "No")]
    [InlineData(""" "type":"select", """ + Options, "\"1\"", "1", "One")]
    [InlineData(""" "type":"multiselect", """ + Options, "\"true, 1,1\"", "[true,1]", "true, One")]
    [InlineData(""" "type":"multiselect", """ + Options, "\"a,b\"", """["a,b"]""", "a,b")]
    [InlineData(""" "type":"multiselect", """ + Options, "null", "[]", "")]
    [InlineData(""" "type":"date" """, "\"2026/5/6\"", "\"2026-05-06\"", "5/6/2026")]
    [InlineData(
        """ "type":"dates" """,
        "\"2026-05-06,2026-05-01,2026-05-06\"",
        """["2026-05-01","2026-05-06"]""",
        "5/1/2026, 5/6/2026"
    )]
    [InlineData(
        """ "type":"dateRange" """,
        """{"end":"2026-05-06","start":"2026-05-06"}""",
        """{"start":"2026-05-06","end":"2026-05-06"}""",
        "5/6/2026 – 5/6/2026"
    )]
    [InlineData(""" "type":"dateRange" """, """{"start":"","end":""}""", "null", "")]
    [InlineData(Slider, "\"20, 30\"", "[20,30]", "$20 – $30")]
    [InlineData(
        """ "type":"keyValue" """,
        """[{"key":" a ","value":1},{"key":"","value":""}]""",
        """{"a":"1"}""",
        "a: 1"
    )]
    [InlineData(Rows, """{"7":{"n":"2","x":0},"3":{"n":"1"}}""", """[{"n":1},{"n":2}]""", "N: 1\nN: 2")]
    public void A_value_is_stored_in_its_clean_form_and_shown_in_words(
        string field,
        string sent,
        string stored,
        string display
    )
    {
        var form = TestForms.With($$"""{"name":"v",{{field}}}""");
        var values = TestForms.Check(form, $$"""{"v":{{sent}}}""").Ok().Values;
        var context = new DisplayContext(form, TestForms.Culture, new Dictionary<string, string>());

        Assert.Equal(stored, values.Find("v").ToString());
        Assert.Equal(display, FormValues.Summary(form, values, context, withHiddenInputs: true).Single().Display);
    }

    [Theory]
    [InlineData(""" "type":"text" """, "[]", "v string")]
    [InlineData(""" "type":"text" """, "\"a\\u0000\"", "v string")]
    [InlineData(""" "type":"email" """, "\"ada@\"", "v email")]
    [InlineData(""" "type":"url" """, "\"example\"", "v url")]
    [InlineData(""" "type":"number","rules":"min:5" """, "\"x\"", "v numeric")]
    [InlineData(""" "type":"number","rules":"min:5" """, "\"4.99\"", "v min")]
    [InlineData(""" "type":"checkbox" """, "\"maybe\"", "v boolean")]
    [InlineData(""" "type":"checkbox","rules":"required" """, "false", "v required")]
    [InlineData(""" "type":"select", """ + Options, "2", "v in")]
    [InlineData(""" "type":"multiselect", """ + Options, "[1,2]", "v in")]
    [InlineData(""" "type":"date" """, "\"2026-02-30\"", "v calendar")]
    [InlineData(""" "type":"date","minOffsetDays":0 """, "\"2026-04-14\"", "v calendar")]
    [InlineData(""" "type":"date","minOffsetDays":0,"maxOffsetDays":0 """, "\"2026-04-15\"", "")]
    [InlineData(
        """ "type":"date","maxOffsetDays":9,"calendar":{"max":"2026-04-20"} """,
        "\"2026-04-21\"",
        "v calendar"
    )]
    [InlineData(
        """ "type":"date","minOffsetDays":0,"calendar":{"max":"2026-04-01"} """,
        "\"2026-04-15\"",
        "v calendar"
    )]
    [InlineData(
        """ "type":"date","default":"2026-01-01","calendar":{"readonly":true} """,
        "\"2026-01-02\"",
        "v calendar"
    )]
    [InlineData(
        """ "type":"dates","calendar":{"disabledWeekdays":[0]} """,
        """["2026-04-18","2026-04-19"]""",
        "v calendar"
    )]
    [InlineData(""" "type":"dateRange" """, """{"start":"2026-05-06","end":"2026-05-05"}""", "v calendar")]
    [InlineData(""" "type":"dateRange" """, """{"start":"2026-05-06"}""", "v calendar")]
    [InlineData(
        """ "type":"dateRange","calendar":{"minRange":3} """,
        """{"start":"2026-05-06","end":"2026-05-07"}""",
        "v calendar"
    )]
    [InlineData(Slider, "[20,35]", "v slider")]
    [InlineData(Slider, "[20]", "v slider")]
    [InlineData(""" "type":"slider","slider":{"values":[10],"disabledHandles":[0]} """, "[20]", "v slider")]
    [InlineData(""" "type":"keyValue" """, """[{"key":"a"},{"key":"a"}]""", "v key_value")]
    [InlineData(Rows, """{"k":{"n":"x"}}""", "v.k.n numeric")]
    [InlineData(Rows + ""","repeater":{"maxItems":1}""", "[{},{}]", "v repeater")]
    [InlineData(Rows + ""","repeater":{"minItems":1}""", "[]", "v repeater")]
    [InlineData(Rows + ""","repeater":{"addable":false,"duplicable":false}""", "[{},{}]", "v repeater")]
    [InlineData(Rows + ""","repeater":{"count":2,"deletable":false}""", "[{}]", "v repeater")]
    [InlineData(""" "type":"file" """, "\"0198f3a2-7c1e-4b0a-9d55-3f6a1c2e8b77\"", "v file")]
    public void A_value_that_its_widget_could_not_give_is_refused(string field, string sent, string violations) =>
        Assert.Equal(
            violations,
            TestForms.Check(TestForms.With($$"""{"name":"v",{{field}}}"""), $$"""{"v":{{sent}}}""").Violations()
        );

    /// <summary>The upload is photo.PNG: a PNG of 300 by 200 pixels and 2 kilobytes.</summary>
    [Theory]
    [InlineData("file|size:2", "size:3")]
    [InlineData("image|max:2", "max:1.9")]
    [InlineData("mimes:png,jpg", "mimes:jpg")]
    [InlineData("mimetypes:image/*", "mimetypes:image/jpeg")]
    [InlineData("extensions:png", "extensions:jpg")]
    [InlineData("dimensions:width=300,height=200", "dimensions:width=200")]
    [InlineData("dimensions:min_width=300,max_height=200", "dimensions:min_height=201")]
    [InlineData("dimensions:ratio=3/2,min_ratio=1.5,max_ratio=1.5", "dimensions:ratio=4/3")]
    public void A_file_passes_one_rule_and_fails_another(string passing, string failing)
    {
        const string Id = "0198f3a2-7c1e-4b0a-9d55-3f6a1c2e8b77";
        var files = new Dictionary<string, FileFacts> { [Id] = new("photo.PNG", 2_048, "image/png", 300, 200) };
        string Violations(string rules) =>
            TestForms
                .Check(
                    TestForms.With($$"""{"name":"v","type":"file","rules":"{{rules}}"}"""),
                    $$"""{"v":"{{Id}}"}""",
                    files
                )
                .Violations();

        Assert.Equal("", Violations(passing));
        Assert.Equal($"v {failing.Split(':')[0]}", Violations(failing));
    }
}
