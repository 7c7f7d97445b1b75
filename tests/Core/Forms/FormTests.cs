using FormState.Contracts.Forms;
using FormState.Core.Forms.Definitions;

namespace FormState.Core.Tests.Forms;

/// <summary>How the fields of a form work together.</summary>
public class FormTests
{
    private const string Chain = """
        {"name":"business","type":"checkbox"},
        {"name":"kind","type":"text","visibleWhen":{"field":"business","in":[true]}},
        {"name":"vat","type":"text","rules":"required","visibleWhen":{"field":"kind","in":["firm"]}}
        """;

    private const string Rooms = """
        {"name":"extras","type":"multiselect","options":[{"value":"spa"},{"value":"gym"}]},
        {"name":"rooms","type":"repeater","fields":[
          {"name":"beds","type":"number"},
          {"name":"cot","type":"number","rules":"lt:beds","visibleWhen":{"field":"beds","in":["2"]}},
          {"name":"robe","type":"text","visibleWhen":{"field":"extras","in":["spa"]}}]}
        """;

    private const string Defaults = """
        {"name":"guest.name","type":"text","default":"Ada"},{"name":"news","type":"checkbox","default":true}
        """;

    [Theory]
    [InlineData(Chain, """{"kind":"firm","vat":"X","other":1}""", """{"business":false}""")]
    [InlineData(Chain, """{"business":"on","kind":"club","vat":"X"}""", """{"business":true,"kind":"club"}""")]
    [InlineData(Chain, """{"vat":"X","kind":"firm","business":1}""", """{"business":true,"kind":"firm","vat":"X"}""")]
    [InlineData(
        Rooms,
        """{"rooms":[{"beds":1,"cot":1,"robe":"L"},{"beds":2,"cot":1}]}""",
        """{"extras":[],"rooms":[{"beds":1},{"beds":2,"cot":1}]}"""
    )]
    [InlineData(
        Rooms,
        """{"extras":["gym","spa"],"rooms":[{"robe":"L"}]}""",
        """{"extras":["gym","spa"],"rooms":[{"beds":null,"robe":"L"}]}"""
    )]
    [InlineData(Defaults, "{}", """{"guest":{"name":"Ada"},"news":false}""")]
    [InlineData(Defaults, """{"guest":{"name":""}}""", """{"guest":{"name":null},"news":false}""")]
    public void The_visible_fields_are_stored_in_the_forms_order(string fields, string sent, string stored) =>
        Assert.Equal(stored, TestForms.Check(TestForms.With(fields), sent).Ok().Values.ToString());

    [Theory]
    [InlineData(Chain, """{"business":true,"kind":"firm"}""", "vat required")]
    [InlineData(Rooms, """{"rooms":[{"beds":9},{"beds":2,"cot":2}]}""", "rooms.1.cot lt")]
    public void A_visible_field_is_checked_with_its_own_row(string fields, string sent, string violations) =>
        Assert.Equal(violations, TestForms.Check(TestForms.With(fields), sent).Violations());

    [Theory]
    [InlineData("""{"name":"1st","type":"text"}""", "0.name", "begins with a letter")]
    [InlineData("""{"name":"a","type":"text"},{"name":"a.b","type":"text"}""", "1.name", "overlaps `a`")]
    [InlineData("""{"name":"a","type":"select"}""", "0.options", "needs")]
    [InlineData("""{"name":"a","type":"text","minOffsetDays":1}""", "0.minOffsetDays", "does not take")]
    [InlineData(
        """{"name":"a","type":"select","options":[{"value":1},{"value":"1"}]}""",
        "0.options.1.value",
        "no other option"
    )]
    [InlineData("""{"name":"a","type":"text","rules":["same:b"]}""", "0.rules.0", "not a field's path")]
    [InlineData("""{"name":"a","type":"text","rules":"confirmed"}""", "0.rules", "`a_confirmation`")]
    [InlineData(
        """{"name":"a","type":"text","visibleWhen":{"field":"b","in":[1]}}""",
        "0.visibleWhen.field",
        "no such field"
    )]
    [InlineData(
        """{"name":"a","type":"text","visibleWhen":{"field":"a","in":[1]}}""",
        "0.visibleWhen.field",
        "depends on itself"
    )]
    [InlineData("""{"name":"a","type":"date","calendar":{"mode":"range"}}""", "0.calendar.mode", "`single`")]
    [InlineData("""{"name":"a","type":"date","calendar":{"months":0}}""", "0.calendar.months", "1 to 24")]
    [InlineData("""{"name":"a","type":"slider","slider":{"values":[0,0],"margin":101}}""", "0.slider.margin", "gap")]
    [InlineData("""{"name":"a","type":"file","default":"x"}""", "0.default", "can't have a default")]
    public void A_definition_that_cannot_work_names_its_member(string fields, string path, string message) =>
        TestForms.Define(fields).IsInvalidAt($"steps.0.fields.{path}", message);

    [Theory]
    [InlineData("""{"name":"guest.firstName","type":"text"}""", "label", "First name")]
    [InlineData("""{"name":"guest.firstName","type":"text"}""", "htmlName", "guest[firstName]")]
    [InlineData("""{"name":"a","type":"email","rules":"required"}""", "required", "true")]
    [InlineData("""{"name":"a","type":"email"}""", "autocomplete", "email")]
    [InlineData("""{"name":"a","type":"date","minOffsetDays":1}""", "state.min", "2026-04-16")]
    [InlineData("""{"name":"a","type":"file","rules":"image|mimes:png|max:2"}""", "accept.*", ".png")]
    [InlineData("""{"name":"a","type":"file","rules":"image|mimes:png|max:2"}""", "maxBytes", "2048")]
    [InlineData(
        """{"name":"a","type":"repeater","fields":[{"name":"n","type":"number","default":1}]}""",
        "state.template",
        """{"n":1}"""
    )]
    [InlineData(
        """{"name":"a","type":"repeater","fields":[{"name":"n","type":"number"}]}""",
        "fields.0.inputId",
        "a-__id__-n"
    )]
    public void The_view_tells_a_front_end_what_to_draw(string field, string path, string expected)
    {
        Result<FormView> view = FormViews.Build(TestForms.With(field), closed: false, TestForms.Culture);

        Assert.Equal(expected, view.At($"steps.0.fields.0.{path}"));
    }
}
