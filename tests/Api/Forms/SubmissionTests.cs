using System.Text;

namespace FormState.Api.Tests.Forms;

public abstract class SubmissionTests(Provider provider) : StoredFormTest(provider)
{
    private const string Pairs =
        "guest[name]=Ada&guest.email=ada@example.com&stay[start]=2099/5/1&stay[end]=2099-05-03&rooms[0][beds]=2";

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Publish();
    }

    [Fact]
    public async Task Every_encoding_stores_the_same_values()
    {
        const string Expected = """
            {"guest":{"name":"Zoë 🎂","email":"z@example.com","phone":null,"birthday":null},"business":false,"source":"website","stay":{"start":"2099-05-01","end":"2099-05-03"},"budget":[50,200],"rooms":[{"beds":2,"view":"sea"},{"beds":1,"view":null}],"services":["parking"],"memberships":{"Air":"7"},"photo":null,"wishes":"a\nb"}
            """;
        (string Name, string Value)[] pairs =
        [
            ("guest[name]", " Zoë 🎂 "),
            ("guest.email", "z@example.com"),
            ("guest[phone]", ""),
            ("company", "hidden"),
            ("unknown", "x"),
            ("stay[start]", "2099-05-01"),
            ("stay[end]", "2099/5/3"),
            ("budget[]", "50"),
            ("budget[]", "200"),
            ("rooms[999999999][beds]", "1"),
            ("rooms[7][beds]", "2"),
            ("rooms[7][view]", "sea"),
            ("services", "parking"),
            ("memberships[0][key]", "Air "),
            ("memberships[0][value]", "7"),
            ("memberships[1][key]", ""),
            ("wishes", "a\r\nb"),
        ];
        HttpContent[] bodies =
        [
            ApiClient.Json(Expected),
            ApiClient.Json(
                new JsonObject(
                    pairs
                        .Where(pair => pair.Name != "budget[]")
                        .Append(("budget", "50,200"))
                        .Select(pair => KeyValuePair.Create(pair.Item1, (JsonNode)pair.Item2))
                ).Compact()
            ),
            ApiClient.Bytes(Encoding.UTF8.GetBytes(Expected), "application/x-www-form-urlencoded"),
            new FormUrlEncodedContent(pairs.Select(pair => KeyValuePair.Create(pair.Name, pair.Value))),
            Multipart.Of(pairs.Select(pair => Multipart.Text(pair.Name, pair.Value)).Append(("photo", "", []))),
        ];

        foreach (var body in bodies)
        {
            Assert.Equal(Expected, (await Stored(await Server.Send("POST", Submissions, body))).At("values"));
        }
    }

    [Theory]
    [InlineData(""" "stay":{"start":"2099-05-10","end":"2099-05-12"} """, "stay", "2099-05-10 is not available")]
    [InlineData(""" "stay":{"start":"2099-05-09","end":"2099-05-12"} """, "stay", "no blocked day")]
    [InlineData(""" "stay":{"start":"2099-05-01","end":"2099-05-01"} """, "stay", "at least 1 night")]
    [InlineData(""" "stay":{"start":"2026-04-14","end":"2026-04-16"} """, "stay", "2026-04-15 or later")]
    [InlineData(""" "stay":{"start":"2099-05-01"} """, "stay", "both a start and an end")]
    [InlineData(""" "stay":{"start":"01/05/2099","end":"03/05/2099"} """, "stay", "a real date, such as 2026-04-15")]
    [InlineData(""" "stay":{"start":"2099-02-27","end":"2099-02-30"} """, "stay", "a real date")]
    [InlineData(""" "budget":[105,300] """, "budget", "steps")]
    [InlineData(""" "budget":[100,140] """, "budget", "limits")]
    [InlineData(""" "rooms":[{"beds":1},{"beds":1},{"beds":1},{"beds":1}] """, "rooms", "at most 3 rows")]
    [InlineData(""" "rooms":[] """, "rooms", "at least 1 row")]
    [InlineData(""" "rooms":{"r-9":{"beds":9}} """, "rooms.r-9.beds", "Enter 1 to 4 beds.")]
    [InlineData(""" "business":"on" """, "company", "Company: Fill in this field.")]
    [InlineData(""" "services":["spa"],"spaDays":"2099-05-04" """, "spaDays", "2099-05-04 is not available")]
    [InlineData(""" "services":["golf"] """, "services", "options")]
    [InlineData(""" "memberships":[{"key":"a"},{"key":"a"}] """, "memberships", "no earlier row")]
    [InlineData(""" "wishes":"a\u0000b" """, "wishes", "NUL")]
    [InlineData(""" "photo":"0198f3a2-7c1e-4b0a-9d55-3f6a1c2e8b77" """, "photo", "Upload the file")]
    public async Task What_the_widgets_would_not_allow_is_refused_at_its_field(
        string members,
        string path,
        string advice
    )
    {
        Assert.Contains(
            advice,
            (await Server.Post(Submissions, With(Booking, members)))
                .FailsValidationAt(path)
                .Json.At("violations.0.message")
        );
        Assert.Equal(0, await Count());
    }

    [Fact]
    public async Task Text_and_names_that_cannot_be_read_are_refused_at_their_field()
    {
        (await Server.Post(Submissions, Booking.Replace("Ada", @"\ud83c"))).FailsValidationAt("guest.name");
        (await Post($"{Pairs}&wishes=caf%E9")).FailsValidationAt("wishes");
        (await Post($"{Pairs}&wishes=1&wishes[b]=2")).FailsValidationAt("wishes");
        (await Post($"{Pairs}&wishes=1&wishes=2")).FailsValidationAt("wishes");
        Assert.Equal(0, await Count());
    }

    [Fact]
    public async Task Fields_inside_rows_see_their_own_row()
    {
        await Publish(
            FormOf(
                """
                {"name":"terms","type":"checkbox","rules":"required"},
                {"name":"people","type":"repeater","fields":[{"name":"age","type":"number"},{"name":"limit","type":"number","rules":"gt:age"},
                  {"name":"school","type":"text","rules":"required","visibleWhen":{"field":"age","in":[7]}}]}
                """
            )
        );

        (
            await Server.Post(Submissions, """{"people":[{"age":"7","limit":8},{"age":9,"limit":8}]}""")
        ).FailsValidationAt("terms", "people.0.school", "people.1.limit");
        Assert.Equal(
            """[{"age":0.50,"limit":null}]""",
            (await Stored(await Post("terms=0&terms=on&people[a][age]=.50&people[a][school]=x"))).At("values.people")
        );
    }

    [Fact]
    public async Task An_idempotency_key_gives_the_first_reply_again_for_a_day()
    {
        var app = UseOwnServer();
        await Publish();
        (await app.Post(Submissions, "{}", "Idempotency-Key: k")).Has(422);
        var first = await app.Post(Submissions, Booking, "Idempotency-Key: \"k\"");
        await Publish(FormOf("", ""","closed":true"""));
        var again = await Post($"{Pairs}&_idempotencyKey=k");

        Assert.Equal(
            (first.Text, null, "true"),
            (again.Has(201).Text, first.Header("Idempotent-Replayed"), again.Header("Idempotent-Replayed"))
        );
        (await app.Post(Submissions, Booking.Replace("Ada", "Eve"), "Idempotency-Key: k")).Fails(
            422,
            "idempotency_key_reused"
        );
        (await app.Post(Submissions, Booking)).Fails(409, "conflict");

        await Publish();
        app.Clock.AdvanceHours(25);
        Assert.NotEqual(first.Text, (await app.Post(Submissions, Booking, "Idempotency-Key: k")).Has(201).Text);
        Assert.Equal(2, await Count());
    }

    [Theory]
    [InlineData("guest.email,rooms.*.beds", "guest.email rooms.0.beds")]
    [InlineData("stay.end", "stay")]
    [InlineData("guest[name]", "")]
    [InlineData("", "")]
    public async Task Precognition_checks_only_the_named_fields(string only, string paths)
    {
        var answer = await Server.Post(
            Submissions,
            """{"guest":{"name":"Ada"},"rooms":[{"beds":0}]}""",
            "Precognition: true",
            $"Precognition-Validate-Only: {only}{(only == "" ? "," : "")}",
            "Origin: https://app.example"
        );

        _ = paths == "" ? answer.Has(204) : answer.FailsValidationAt(paths.Split(' '));
        Assert.Equal(
            ("true", paths == "" ? "true" : null),
            (answer.Header("Precognition"), answer.Header("Precognition-Success"))
        );
        Assert.Contains("Precognition", answer.Header("Vary"));
        Assert.Contains("Precognition-Success", answer.Header("Access-Control-Expose-Headers"));
    }

    [Fact]
    public async Task Precognition_stores_nothing_and_lets_a_required_file_be_absent()
    {
        await Publish(FormOf("""{"name":"cv","type":"file","rules":"required"}"""));

        (await Server.Post(Submissions, "{}", "Precognition: true")).Has(204);
        (await Server.Post(Submissions, "{}")).FailsValidationAt("cv");
        Assert.Equal(
            "true",
            (await Server.Post("/v1/forms/none/submissions", "{}", "Precognition: true"))
                .Has(404)
                .Header("Precognition")
        );
        Assert.Equal(0, await Count());
    }

    [Fact]
    public async Task A_browser_is_redirected_or_gets_back_what_was_typed()
    {
        const string Browser = "Accept: text/html,application/xhtml+xml,*/*;q=0.8";
        var failed = await Post("guest[name]=%22%3E%3Cb%3EAda&wishes=%3C/textarea%3E&services[]=spa", Browser);

        Assert.Equal((422, "text/html"), (failed.Status, failed.MediaType));
        Assert.All(
            [
                "value=\"&quot;&gt;&lt;b&gt;Ada\"",
                "&lt;/textarea&gt;",
                "href=\"#guest-email\"",
                "id=\"guest-email\"",
                "value=\"spa\" checked",
            ],
            text => Assert.Contains(text, failed.Text)
        );
        Assert.Contains("Booked.", (await Server.Get((await Post(Pairs, Browser)).Has(303).Header("Location"))).Text);

        await Publish(With(Example, """ "redirectUrl":"https://bücher.example/danke schön" """));
        Assert.Equal(
            "https://xn--bcher-kva.example/danke%20sch%C3%B6n",
            (await Post(Pairs, Browser)).Response.Headers.Location.OriginalString
        );
    }

    [Fact]
    public async Task Anonymous_writes_are_limited_and_widgets_are_not()
    {
        var app = UseOwnServer(("RateLimit:PerMinute", "2"));
        await Publish();
        await Submit(Booking);
        await Submit(Booking);

        Assert.Equal(
            "60",
            (await app.Post(Submissions, Booking, "X-Forwarded-For: 203.0.113.9"))
                .Fails(429, "rate_limited")
                .Header("Retry-After")
        );
        (await app.Post("/v1/progress/normalize", "1")).Has(200);
        Assert.Equal(2, await Count());
        Assert.DoesNotContain(app.Log.Lines, line =>
            line.Contains("ada@example.com") || line.Contains(ApiClient.AdminKey)
        );
    }

    private Task<Answer> Post(string pairs, params string[] headers) =>
        Server.Send(
            "POST",
            Submissions,
            ApiClient.Bytes(Encoding.UTF8.GetBytes(pairs), "application/x-www-form-urlencoded"),
            headers
        );

    public sealed class OnSqlite() : SubmissionTests(Provider.Sqlite);

    [Trait("Needs", "postgres")]
    public sealed class OnPostgres() : SubmissionTests(Provider.Postgres);
}
