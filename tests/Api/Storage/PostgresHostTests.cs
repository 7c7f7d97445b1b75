using Npgsql;

namespace FormState.Api.Tests.Storage;

/// <summary>PostgreSQL as hosts set it up: with schemas, timeouts, and a pooler in front.</summary>
[Trait("Needs", "postgres")]
public sealed class PostgresHostTests() : StoredFormTest(Provider.Postgres)
{
    private const string SchemaOfForms = "SELECT schemaname FROM pg_tables WHERE tablename = 'Forms'";

    private TestDatabase Database => field ??= Own(new TestDatabase(Provider));

    [Theory]
    [InlineData("", "Search Path=formstate", "formstate")]
    [InlineData("CREATE EXTENSION pg_trgm", "Search Path=Forms_App", "forms_app")]
    [InlineData("CREATE SCHEMA extensions; CREATE EXTENSION pg_trgm SCHEMA extensions", "", "public")]
    [InlineData(
        "CREATE SCHEMA extensions; CREATE EXTENSION pg_trgm SCHEMA extensions; CREATE SCHEMA own",
        "Search Path=own",
        "own"
    )]
    [InlineData("", "Target Session Attributes=read-write", "public")]
    public async Task The_tables_and_the_extension_may_be_in_any_schema(string setUp, string keywords, string schema)
    {
        await Database.Run($"{setUp}; SELECT 1");

        await AssertWorks($"{Database.Variable};{keywords}");

        Assert.Equal(schema, await Database.Run(SchemaOfForms));
    }

    [Fact]
    public async Task Two_installations_share_a_database_in_two_schemas()
    {
        await AssertWorks($"{Database.Variable};Search Path=one");
        await AssertWorks($"{Database.Variable};Search Path=two");
    }

    [Fact]
    public async Task A_migration_outlasts_the_timeouts_of_the_connection_and_of_the_database()
    {
        // The trigger makes one statement of the first migration slow.
        await Database.Run(
            $"""
            CREATE FUNCTION dawdle() RETURNS event_trigger AS 'BEGIN PERFORM pg_sleep(3); END' LANGUAGE plpgsql;
            CREATE EVENT TRIGGER slow ON ddl_command_end WHEN TAG IN ('CREATE EXTENSION') EXECUTE FUNCTION dawdle();
            ALTER DATABASE {Database.Name} SET statement_timeout = '2s'
            """
        );

        await AssertWorks($"{Database.Variable};Command Timeout=2");
    }

    [Fact]
    [Trait("Needs", "pgbouncer")]
    public async Task Two_nodes_work_through_PgBouncer_in_a_schema_of_their_own()
    {
        await Database.Run($"CREATE SCHEMA own; ALTER DATABASE {Database.Name} SET search_path = own");
        var pooled = $"{await StartPooler()};Database=forms";

        var nodes = await Task.WhenAll(ServerProcess.Start(pooled), ServerProcess.Start(pooled));
        Server = Own(nodes[0]);
        Own(nodes[1]);
        await Publish();
        var answers = await Task.WhenAll(
            Enumerable.Range(0, 60).Select(index => nodes[index % 2].Post(Submissions, Booking))
        );

        Assert.All(answers, answer => answer.Has(201));
        Assert.Equal("60", (await Server.Get($"{List}?q=ada@example", Admin)).Json.At("meta.total"));
        Assert.Equal(61, (await Download(await StartExport("{}"))).Text.TrimEnd().Split("\r\n").Length);
        Assert.Equal("own", await Database.Run(SchemaOfForms));
    }

    [Theory]
    [Trait("Needs", "pgbouncer")]
    [InlineData("Database=unlisted", "list it in the pooler's settings")]
    [InlineData("Database=forms;Password=wrong", "user name and password")]
    [InlineData("Database=missing", "Create the database")]
    [InlineData("Database=forms;Search Path=own", "set it with ALTER ROLE")]
    public async Task What_PgBouncer_refuses_is_said_in_one_line(string keywords, string advice)
    {
        using var server = new ServerProcess($"{await StartPooler()};{keywords}");

        Assert.Equal(1, await server.ExitCode());
        Assert.Matches($"^FormState cannot start: .*{advice}.*$", server.Output);
    }

    private async Task<string> StartPooler()
    {
        var direct = new NpgsqlConnectionStringBuilder(Database.Setting.Value);
        var password = direct.Password is null ? "" : $"password={direct.Password}";
        var target = $"host={direct.Host} port={direct.Port} user={direct.Username} {password}";
        var port = Ports.Free();
        Own(await Daemon.StartPgBouncer(port, $"forms = {target} dbname={Database.Name}\nmissing = {target}"));
        return $"FormState__Postgres=Host=127.0.0.1;Port={port};Username=app;Password=secret";
    }

    private async Task AssertWorks(string variable)
    {
        Server = Own(await ServerProcess.Start(variable));
        await Publish();
        var id = await Submit(Booking);

        Assert.Equal(id, (await Server.Get($"{List}?q=ada@example", Admin)).Data.At("*.id"));
    }
}
