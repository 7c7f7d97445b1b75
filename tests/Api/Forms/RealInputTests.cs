using System.Text;

namespace FormState.Api.Tests.Forms;

/// <summary>What browsers, frameworks and people really send, from the request to the stored values.</summary>
public sealed class RealInputTests() : StoredFormTest(Provider.Sqlite)
{
    private const string UrlEncoded = "application/x-www-form-urlencoded";
    private const string German = "Accept-Language: de-DE,de;q=0.9";
    private const string Text = """{"name":"x","type":"text"}""";
    private const string Numbers =
        """{"name":"price","type":"number"},{"name":"count","type":"number","rules":"integer"}""";
    private const string RowsWithFiles =
        """{"name":"rooms","type":"repeater","fields":[{"name":"beds","type":"number"},{"name":"plan","type":"file"}]}""";

    [Fact]
    public async Task Correcting_one_cell_keeps_the_other_rows_and_their_files()
    {
        await Publish(FormOf(RowsWithFiles));
        var parts = Enumerable
            .Range(0, 3)
            .SelectMany(row =>
                new[]
                {
                    Multipart.Text($"rooms[{row}].beds", $"{row}"),
                    Multipart.Text($"rooms[{row}].plan", ""),
                    ($"rooms[{row}].plan", $"{row}.png", Multipart.Png),
                }
            );
        var receipt = await Server.Send("POST", Submissions, Multipart.Of(parts));
        var url = $"/v1/admin/submissions/{receipt.Data.At("id")}";

        var changed = (await Server.Send("PATCH", url, """{"values":{"rooms.1.beds":9}}""", Admin)).Data;

        Assert.Equal("0 9 2", changed.At("values.rooms.*.beds"));
        Assert.Equal("0.png 1.png 2.png", changed.At("files.*.name"));
        (await Server.Send("PATCH", url, """{"values":{"rooms.3.beds":9}}""", Admin)).FailsValidationAt("rooms.3");
    }

    [Fact]
    public async Task A_draft_changes_one_cell_too()
    {
        await Publish(FormOf(RowsWithFiles));
        var draft = await Server.Post($"/v1/forms/{Key}/drafts", """{"values":{"rooms":[{"beds":1},{"beds":2}]}}""");

        var changed = await Call(draft, "PATCH", "", """{"values":{"rooms[1][beds]":9}}""");

        Assert.Equal("1 9", changed.Data.At("values.rooms.*.beds"));
    }

    [Theory]
    [InlineData("", "_charset_=windows-1252&x=%80%E9", "€é")]
    [InlineData("", "x=%82%A0&_charset_=Shift_JIS", "あ")]
    [InlineData("", "_charset_=&x=%C3%A9", "é")]
    [InlineData("", "_charset_=UTF-16&x=%C3%A9", "é")]
    [InlineData("", "_charset_=latin1&x=%26%23321%3B+%26%23233%3B", "Ł &#233;")]
    [InlineData("; charset=ISO-8859-1", "x=%80", "€")]
    [InlineData("; charset=us-ascii", "x=%92", "’")]
    [InlineData("; charset=gb2312", "x=%81%40", "丂")]
    [InlineData("; charset=cp1251", "x=%DF", "Я")]
    [InlineData("; charset=UTF-8", "_charset_=windows-1252&x=%C3%A9", "é")]
    public async Task A_post_is_decoded_as_browsers_encode_it(string parameter, string body, string expected)
    {
        await Publish(FormOf(Text));

        Assert.Equal(expected, (await Stored(await Post(body, UrlEncoded + parameter))).At("values.x"));
    }

    [Fact]
    public async Task A_multipart_post_may_name_its_charset_last()
    {
        await Publish(FormOf(Text));
        var body = Multipart.Of(("x", null, [0x80]), Multipart.Text("_charset_", "windows-1252"));

        Assert.Equal("€", (await Stored(await Server.Send("POST", Submissions, body))).At("values.x"));
    }

    [Fact]
    public async Task A_submission_says_in_which_locale_it_was_typed()
    {
        await Publish(FormOf(Numbers));

        var stated = await Stored(await Post("price=9,99&count=25.000&_locale=de"));
        var guessed = await Stored(await Post("price=1.234&count=1+000", UrlEncoded, German));

        Assert.Equal("""{"price":9.99,"count":25000}""", stated.At("values"));
        Assert.Equal("""{"price":1.234,"count":1000}""", guessed.At("values"));
        (await Post("count=25.000", UrlEncoded, German)).FailsValidationAt("count");
        (await Post("count=1&_locale=klingon")).IsInvalidAt("_locale");
    }

    [Fact]
    public async Task A_draft_keeps_the_meaning_that_a_number_was_typed_with()
    {
        await Publish(FormOf(Numbers));
        var draft = await Server.Post($"/v1/forms/{Key}/drafts", """{"values":{"price":"1.234"}}""");

        (await Call(draft, "POST", "/next?locale=de", """{"values":{"count":"25.000"}}""")).Has(200);

        var stored = await Stored(await Call(draft, "POST", "/submit", null));
        Assert.Equal("""{"price":1.234,"count":25000}""", stored.At("values"));
    }

    [Fact]
    public async Task The_error_page_states_its_locale_and_writes_numbers_in_it()
    {
        await Publish(FormOf(Numbers));

        var page = (await Post("price=1.234&count=25.000", UrlEncoded, German, "Accept: text/html")).Has(422).Text;

        Assert.Contains("""name="_locale" value="de-DE">""", page);
        Assert.Contains("""value="1,234">""", page);
        Assert.Contains("""value="25.000">""", page);
    }

    [Fact]
    public async Task The_error_page_shows_a_value_of_any_shape()
    {
        await Publish();

        var answer = await Server.Post(Submissions, """{"business":[]}""", "Accept: text/html");

        Assert.Contains("Choose yes or no", answer.Has(422).Text);
    }

    [Theory]
    [InlineData("latin1", "prénom")]
    [InlineData("utf-8", "prénom")]
    [InlineData("utf-8", "pr%C3%A9nom")]
    public async Task Precognition_reads_a_name_in_any_encoding(string encoding, string name)
    {
        Server = Own(await ServerProcess.Start());
        await Publish(
            FormOf(
                """{"name":"prénom","type":"text","rules":"required"},{"name":"nom","type":"text","rules":"required"}"""
            )
        );
        using var handler = new SocketsHttpHandler
        {
            RequestHeaderEncodingSelector = (_, _) => Encoding.GetEncoding(encoding),
        };
        using var client = new HttpClient(handler) { BaseAddress = Server.Http.BaseAddress };
        client.DefaultRequestHeaders.Add("Precognition", "true");
        client.DefaultRequestHeaders.TryAddWithoutValidation("Precognition-Validate-Only", name);

        var response = await client.PostAsync(Submissions, ApiClient.Json("{}"));

        Assert.Equal("prénom", JsonNode.Parse(await response.Content.ReadAsStringAsync()).At("violations.*.path"));
    }

    [Fact]
    public async Task Precognition_reads_names_as_posts_do()
    {
        await Publish();

        var answer = await Server.Post(
            Submissions,
            """{"rooms":[{"beds":9},{"beds":9}]}""",
            "Precognition: true",
            "Precognition-Validate-Only: rooms[1].beds"
        );

        answer.FailsValidationAt("rooms.1.beds");
    }

    [Theory]
    [InlineData("filter[guest][name]=Ada")]
    [InlineData("filter[guest[name]]=Ada")]
    [InlineData("filter[rooms[].beds]=٢")]
    [InlineData("filter[rooms][*][beds]=2")]
    public async Task A_filter_reads_names_as_posts_do(string query)
    {
        await Publish();
        var id = await Submit(Booking);
        await Submit(With(Booking, """ "guest":{"name":"Bo","email":"b@example.com"},"rooms":[{"beds":1}] """));

        Assert.Equal(id, (await Server.Get($"{List}?{query}", Admin)).Data.At("*.id"));
    }

    private Task<Answer> Post(string body, string type = UrlEncoded, params string[] headers) =>
        Server.Send("POST", Submissions, ApiClient.Bytes(Encoding.ASCII.GetBytes(body), type), headers);

    private Task<Answer> Call(Answer draft, string method, string suffix, string body) =>
        Server.Send(
            method,
            $"/v1/drafts/{draft.Data.At("id")}{suffix}",
            body,
            $"Draft-Token: {draft.Data.At("token")}"
        );
}
