using FormState.Contracts.Json;
using FormState.Core.Forms.Values;
using FormState.Core.Input;
using FormState.Core.Localization;

namespace FormState.Core.Tests.Forms;

/// <summary>The names and values that frameworks and browsers really post.</summary>
public class FieldNameTests
{
    private const string Rows = """{"name":"x","type":"repeater","fields":[{"name":"v","type":"text"}]}""";
    private const string Boxes =
        """{"name":"x","type":"repeater","fields":[{"name":"size.w","type":"number"},{"name":"v","type":"text"}]}""";
    private const string Group = """{"name":"x.v","type":"text"}""";
    private const string Text = """{"name":"x","type":"text"}""";
    private const string Checkbox = """{"name":"x","type":"checkbox"}""";
    private const string Select =
        """{"name":"x","type":"select","options":[{"value":"a"},{"value":"b"},{"value":true},{"value":false},{"value":1.5}]}""";
    private const string Multiselect = """{"name":"x","type":"multiselect","options":[{"value":"a"},{"value":"b"}]}""";
    private const string Day = """{"name":"x","type":"date"}""";
    private const string Range = """{"name":"x","type":"dateRange"}""";
    private const string Pairs = """{"name":"x","type":"keyValue"}""";
    private const string TwoRows = """{"x":[{"v":"a"},{"v":"b"}]}""";

    [Theory]
    [InlineData("a", "a")]
    [InlineData("a[0].b[c].d", "a|0|b|c|d")]
    [InlineData("a[]", "a|")]
    [InlineData("a[][b]", "a||b")]
    [InlineData("a[b.c]", "a|b.c")]
    [InlineData("a['b c'].d", "a|b c|d")]
    [InlineData("a[b[0][c]]", "a|b[0][c]")]
    [InlineData("a[b[c][d]", "a|b[c|d")]
    [InlineData("a[b]c]", "a|b]c")]
    [InlineData("a[0]b", "a|[0]b")]
    [InlineData("a[0", "a|[0")]
    public void A_name_has_its_keys(string name, string keys) =>
        Assert.Equal(keys, string.Join('|', FieldPath.Parse(name, TestForms.Limits)));

    [Fact]
    public void Any_mix_of_dots_and_brackets_gives_the_same_keys()
    {
        var parts = Gen.Select(Gen.String[Gen.Char["ab0_é-"], 1, 4], Gen.Bool).Array[0, 8];

        Property.Holds(parts, keys =>
        {
            var name = "x" + string.Concat(keys.Select(key => key.Item2 ? $"[{key.Item1}]" : $".{key.Item1}"));

            Assert.Equal(["x", .. keys.Select(key => key.Item1)], FieldPath.Parse(name, TestForms.Limits));
        });
    }

    [Fact]
    public void A_value_sent_into_a_known_field_is_stored_or_refused()
    {
        var forms = new[] { Text, Pairs, Multiselect, Range }.Select(TestForms.With).ToArray();
        var suffixes = Gen.Select(Gen.Char[".["], Gen.String[Gen.Char["[].01v'"], 0, 6], (first, rest) => first + rest);

        Property.Holds(
            Gen.Select(Gen.OneOf(forms), suffixes),
            input =>
            {
                var outcome = TestForms.Post(input.Item1, $"x{input.Item2}=b");

                Assert.True(!outcome.StartsWith('{') || outcome.Contains("\"b\""), outcome);
            },
            count: 3_000
        );
    }

    [Theory]
    [InlineData(Rows, "x[0].v=a&x[1].v=b", TwoRows)]
    [InlineData(Rows, "x.Index=k&x[k].v=a&x.Index=7&x[7].v=b", TwoRows)]
    [InlineData(Rows, "x[][v]=a&x[][v]=b", TwoRows)]
    [InlineData(Rows, "x[5][v]=a&x[][v]=b", TwoRows)]
    [InlineData(Rows, "x=&x[1][v]=b&x.0.v=a", TwoRows)]
    [InlineData(Rows, "x_attributes[0][v]=a&x_attributes[0][_destroy]=0&x_attributes[1][v]=b", TwoRows)]
    [InlineData(Rows, "x[0][v]=a&x[1][v]=gone&x[1][_destroy]=1&x[2][v]=b", TwoRows)]
    [InlineData(Rows, "x-TOTAL_FORMS=3&x-0-v=a&x-1-v=b&x-2-v=gone&x-2-DELETE=on", TwoRows)]
    [InlineData(Rows, "x[]=", """{"x":[]}""")]
    [InlineData(Rows, "x[0]v=a", "x repeater")]
    [InlineData(Rows, "x.v=a", "x repeater")]
    [InlineData(Rows, "x=a&x[0][v]=b", "x clash")]
    [InlineData(
        Boxes,
        "x[][size][w]=1&x[][v]=a&x[][size][w]=2",
        """{"x":[{"size":{"w":1},"v":"a"},{"size":{"w":2},"v":null}]}"""
    )]
    [InlineData(Boxes, "x[0][size.w]=1", """{"x":[{"size":{"w":1},"v":null}]}""")]
    [InlineData(Group, "x[v]=a&x[other]=b", """{"x":{"v":"a"}}""")]
    [InlineData(Group, "x=a", "x group")]
    [InlineData(Group, "x[v=a", "x group")]
    [InlineData(Text, "x=a&go.x=3&go=Send&x_attributes=b&x-0-v=c", """{"x":"a"}""")]
    [InlineData(Text, "x=&x=a", """{"x":"a"}""")]
    [InlineData(Text, "x=a&x=b", "x string")]
    [InlineData(Text, "x=a&x.y=b", "x clash")]
    [InlineData(Checkbox, "x=true&x=false", """{"x":true}""")]
    [InlineData(Checkbox, "x=0&x=1", """{"x":true}""")]
    [InlineData(Checkbox, "x=&x=on&_x=on", """{"x":true}""")]
    [InlineData(Checkbox, "x=0&x=false", """{"x":false}""")]
    [InlineData(Checkbox, "x=1&x=maybe", "x boolean")]
    [InlineData(Select, "x=&x=a", """{"x":"a"}""")]
    [InlineData(Select, "x=1", """{"x":true}""")]
    [InlineData(Select, "x=False", """{"x":false}""")]
    [InlineData(Select, "x=1.50", """{"x":1.5}""")]
    [InlineData(Select, "x=a&x=b", "x in")]
    [InlineData(Multiselect, "x=&x[]=a&x[]=b", """{"x":["a","b"]}""")]
    [InlineData(Multiselect, "x=&x[0]=a", """{"x":["a"]}""")]
    [InlineData(Day, "x(1i)=2030&x(2i)=2&x(3i)=3", """{"x":"2030-02-03"}""")]
    [InlineData(Day, "x[day]=3&x[month]=2&x[year]=2030", """{"x":"2030-02-03"}""")]
    [InlineData(Day, "x(1i)=&x(2i)=&x(3i)=", """{"x":null}""")]
    [InlineData(Day, "x(1i)=2030&x(2i)=2&x(3i)=30", "x calendar")]
    [InlineData(
        Range,
        "x.start=&x.start=2030-01-01&x[end]=2030-01-02",
        """{"x":{"start":"2030-01-01","end":"2030-01-02"}}"""
    )]
    [InlineData(Range, "x.start=2030-01-01&x.end=2030-01-02&x.to=2030-01-03", "x group")]
    [InlineData(Pairs, "x[0].Key=a&x[0].Value=b", """{"x":{"a":"b"}}""")]
    [InlineData(Pairs, "x[][key]=a&x[][value]=b&x[][key]=c&x[][value]=d", """{"x":{"a":"b","c":"d"}}""")]
    [InlineData(Pairs, "x['a.b']=c", """{"x":{"a.b":"c"}}""")]
    [InlineData(Pairs, "x[a][b]=c", "x key_value")]
    public void A_post_is_understood_or_refused(string field, string body, string expected) =>
        Assert.Equal(expected, TestForms.Post(TestForms.With(field), body));

    [Theory]
    [InlineData(Rows, """{"x[0].v":"a","x.1":{"v":"b"}}""", TwoRows)]
    [InlineData(Rows, """{"x":[{"v":"a"}],"x[1][v]":"b"}""", TwoRows)]
    [InlineData(Rows, """{"x[]":[{"v":"a"},{"v":"b"}]}""", TwoRows)]
    [InlineData(
        Boxes,
        """{"x":[{"size.w":1},{"size[w]":2}]}""",
        """{"x":[{"size":{"w":1},"v":null},{"size":{"w":2},"v":null}]}"""
    )]
    [InlineData(Multiselect, """{"x[]":["a","b"]}""", """{"x":["a","b"]}""")]
    [InlineData(Group, """{"x":[]}""", """{"x":{"v":null}}""")]
    [InlineData(Group, """{"x":[{"v":"a"}]}""", "x group")]
    [InlineData(Pairs, """{"x":{"a.b[":"c"}}""", """{"x":{"a.b[":"c"}}""")]
    public void Json_keys_are_names_too(string field, string json, string expected) =>
        Assert.Equal(expected, TestForms.Outcome(TestForms.Check(TestForms.With(field), json)));

    [Theory]
    [InlineData(Rows, TwoRows, """{"x.1.v":"c"}""", """{"x":[{"v":"a"},{"v":"c"}]}""")]
    [InlineData(Rows, TwoRows, """{"x[0].v":"c"}""", """{"x":[{"v":"c"},{"v":"b"}]}""")]
    [InlineData(Rows, TwoRows, """{"x":{"1":{"v":null}}}""", """{"x":[{"v":"a"},{}]}""")]
    [InlineData(Rows, TwoRows, """{"x.0":null,"x.1.v":"c"}""", """{"x":[{"v":"c"}]}""")]
    [InlineData(Rows, TwoRows, """{"x":[{"v":"c","other":1}]}""", """{"x":[{"v":"c"}]}""")]
    [InlineData(Rows, TwoRows, """{"x":null}""", "{}")]
    [InlineData(Rows, TwoRows, """{"x.2.v":"c"}""", "x.2 row")]
    [InlineData(Rows, TwoRows, """{"x.v":"c"}""", "x.v row")]
    [InlineData(Rows, TwoRows, """{"x[][v]":"c"}""", "x row")]
    [InlineData(Rows, """{"x":[]}""", """{"x.3.v":"c"}""", "x.3 row")]
    [InlineData(Rows, """{"x":[]}""", """{"x.0.v":"c"}""", """{"x":{"0":{"v":"c"}}}""")]
    [InlineData(Rows, """{"x":{"k":{"v":"a"}}}""", """{"x[m][v]":"b"}""", """{"x":{"k":{"v":"a"},"m":{"v":"b"}}}""")]
    [InlineData(
        Boxes,
        """{"x":[{"size":{"w":1},"v":"a"}]}""",
        """{"x.0.size.w":2}""",
        """{"x":[{"size":{"w":2},"v":"a"}]}"""
    )]
    [InlineData(Multiselect, """{"x":["a","b"]}""", """{"x[1]":"c"}""", """{"x":["a","c"]}""")]
    [InlineData(Range, """{"x":{"start":"a","end":"b"}}""", """{"x.end":"c"}""", """{"x":{"start":"a","end":"c"}}""")]
    [InlineData(Pairs, """{"x":{"a":"b","c":"d"}}""", """{"x[a]":null}""", """{"x":{"c":"d"}}""")]
    [InlineData(
        Pairs,
        """{"x":[{"key":"a","value":"b"}]}""",
        """{"x.0.value":"c"}""",
        """{"x":[{"key":"a","value":"c"}]}"""
    )]
    [InlineData(Group, """{"x":{"v":"a"}}""", """{"x":null}""", "{}")]
    [InlineData(Group, """{"x":{"v":"a"}}""", """{"x":"b"}""", "x group")]
    public void A_patch_changes_only_what_it_names(string field, string stored, string patch, string expected)
    {
        var merged = ValuePatch.Apply(
            TestForms.With(field),
            JsonMap.Parse(stored),
            JsonMap.Parse(patch),
            NumberReader.Invariant,
            TestForms.Limits
        );

        Assert.Equal(expected, merged.Failed ? merged.Violations() : merged.Value.ToString());
    }
}
