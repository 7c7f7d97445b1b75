using FormState.Contracts.KeyValues;

namespace FormState.Core.Tests.Widgets;

public class KeyValueTests
{
    [Theory]
    [InlineData(
        """ "rows":[{"key":" a ","value":1},{"key":"","value":" "},{"key":"b"}] """,
        "entries",
        """{"a":1,"b":""}"""
    )]
    [InlineData(
        """ "rows":[{"key":"a","value":1},{"key":"a","value":2}],"preventDuplicateKeys":false """,
        "entries",
        """{"a":2}"""
    )]
    [InlineData(""" "rows":[{"id":"x","key":" a "}] """, "rows", """[{"id":"x","key":" a ","value":""}]""")]
    [InlineData(""" "entries":{"a":[1],"b":null} """, "rows.*.value", "[1] null")]
    [InlineData(""" "entries":{"a":1},"minRows":3 """, "rows.*.key", "a  ")]
    [InlineData(""" "rows":[{"key":"a","value":1}],"maxRows":1,"allowEmptyValues":false """, "entries", """{"a":1}""")]
    [InlineData("", "rows.0.key", "")]
    [InlineData(""" "maxRows":0 """, "rows", "[]")]
    public void Rows_and_entries_are_turned_into_each_other(string request, string path, string expected) =>
        Assert.Equal(expected, Normalize(request).At(path));

    [Fact]
    public void Rows_without_an_id_get_one_of_their_own()
    {
        var ids = Normalize(""" "rows":[{"id":""},{}],"minRows":4 """).Ok().Rows.Select(row => Guid.Parse(row.Id));

        Assert.Equal(4, ids.Distinct().Count());
    }

    [Theory]
    [InlineData(""" "rows":[{"key":" ","value":0}] """, "rows.0.key required", "Enter a key for this value.")]
    [InlineData(
        """ "rows":[{"key":"a"},{"key":"a "}] """,
        "rows.1.key distinct",
        "Enter a key that no earlier row has."
    )]
    [InlineData(
        """ "rows":[{"key":"a"},{}],"allowEmptyValues":false """,
        "rows.0.value required",
        "Enter a value for this key."
    )]
    [InlineData(""" "rows":[{},{}],"maxRows":1 """, "rows max", "Keep at most 1 row.")]
    public void A_faulty_row_is_for_the_person_to_correct(string request, string violation, string message)
    {
        Assert.Equal(violation, Normalize(request).Violations());
        Assert.Equal(message, Normalize(request).Problem.Violations[0].Message);
    }

    [Theory]
    [InlineData(""" "rows":[],"entries":{} """, "entries", "either rows or entries")]
    [InlineData(""" "rows":[{"id":"a b"}] """, "rows.0.id", "1 to 64 characters")]
    [InlineData(""" "rows":[{"id":"a"},{"id":"a"}] """, "rows.1.id", "Another row")]
    [InlineData(""" "minRows":-1 """, "minRows", "0 to 4")]
    [InlineData(""" "minRows":2,"maxRows":1 """, "maxRows", "not below minRows")]
    [InlineData(""" "rows":[{},{},{},{},{}] """, "rows", "4 rows")]
    [InlineData(""" "entries":{"a":1,"b":1,"c":1,"d":1,"e":1} """, "entries", "4 rows")]
    public void A_malformed_request_names_its_member(string request, string path, string message) =>
        Normalize(request).IsInvalidAt(path, message);

    private static Result<KeyValueView> Normalize(string request) =>
        EngineWith(new Limits { Rows = 4 }).NormalizeKeyValues(Read<KeyValueRequest>(request));
}
