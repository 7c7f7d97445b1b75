using System.Diagnostics;
using Npgsql;

namespace FormState.Api.Tests.Storage;

/// <summary>Real processes on a PostgreSQL that is badly set up, restarts, or is shared with a paused node.</summary>
[Trait("Needs", "postgres")]
public sealed class PostgresNodeTests() : StoredFormTest(Provider.Postgres)
{
    private TestDatabase Database => field ??= Own(new TestDatabase(Provider));

    [Fact]
    public Task An_unknown_role_stops_the_start() =>
        AssertRefusedStart("Username=nobody_here", "nobody_here.*user name");

    [Fact]
    public async Task A_database_that_is_not_utf8_stops_the_start()
    {
        TestDatabase.Administer($"DROP DATABASE {Database.Name}");
        TestDatabase.Administer($"CREATE DATABASE {Database.Name} ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0");

        await AssertRefusedStart("", "LATIN1.*UTF8");
    }

    [Fact]
    public async Task A_role_that_may_not_add_the_extension_stops_the_start()
    {
        var role = Database.Name;
        TestDatabase.Administer($"CREATE ROLE {role} LOGIN PASSWORD '{role}'");
        try
        {
            await Database.Run($"GRANT ALL ON SCHEMA public TO {role}");
            await AssertRefusedStart($"Username={role};Password={role}", "CREATE EXTENSION pg_trgm");
        }
        finally
        {
            await Database.Run($"DROP OWNED BY {role}; DROP ROLE {role}");
        }
    }

    [Fact]
    public async Task The_first_requests_after_the_connections_are_lost_succeed()
    {
        await Start();
        await Publish();
        await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => Count()));

        TestDatabase.Administer(
            $"SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '{Database.Name}'"
        );

        await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => Submit(Booking)));
        Assert.Equal(10, await Count());
    }

    [Fact]
    public async Task A_node_that_is_paused_with_a_forms_lock_does_not_stop_the_other()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no SIGSTOP.");
        var paused = await Start();
        await Start();
        await Publish();

        // The node gets the lock only once it is paused.
        await using var holder = await Database.Connect();
        await using var transaction = await holder.BeginTransactionAsync();
        await new NpgsqlCommand(
            $"SELECT pg_advisory_xact_lock(hashtextextended('form {Key}', 0))",
            holder
        ).ExecuteNonQueryAsync();
        var stuck = paused.Post(Submissions, Booking);
        await using var waiters = new NpgsqlCommand(
            "SELECT count(*) FROM pg_locks WHERE NOT granted AND database = (SELECT oid FROM pg_database WHERE datname = current_database())",
            holder
        );
        await Eventually(() => Server.Get("/healthz"), _ => (long)waiters.ExecuteScalar() > 0);
        await Signal("STOP", paused);
        await transaction.CommitAsync();

        var waiting = Enumerable.Range(0, 40).Select(_ => Server.Post(Submissions, Booking)).ToList();
        (await Server.Get("/readyz")).Has(200);
        var stored = (await Task.WhenAll(waiting)).Count(answer => answer.Status == 201);
        await Submit(Booking);

        await Signal("CONT", paused);
        (await stuck).Fails(503, "unavailable");
        Assert.Equal(stored + 1, await Count());
    }

    [Fact]
    public async Task A_node_that_stalls_halfway_through_a_statement_loses_its_lock()
    {
        await Start();
        await Publish();

        // A COPY that never ends looks the same to the server: active, and waiting for its client.
        await using var stalled = await Database.Connect();
        var takeLock =
            $"SET application_name = 'FormState'; SELECT pg_advisory_lock(hashtextextended('form {Key}', 0))";
        await new NpgsqlCommand(takeLock, stalled).ExecuteNonQueryAsync();
        var copy = await stalled.BeginTextImportAsync("""COPY "Keys" FROM STDIN""");

        (await Server.Post(Submissions, Booking)).Fails(503, "unavailable");
        await Submit(Booking);

        await Assert.ThrowsAnyAsync<NpgsqlException>(() => copy.DisposeAsync().AsTask());
    }

    [Fact]
    public async Task A_cursor_skips_nothing_while_two_nodes_write()
    {
        ServerProcess[] nodes = [await Start(), await Start()];
        await Publish();
        await Submit(Booking);
        var writing = Task.WhenAll(
            Enumerable
                .Range(0, 16)
                .Select(async client =>
                {
                    for (var count = 0; count < 25; count++)
                    {
                        (await nodes[client % 2].Post(Submissions, Booking)).Has(201);
                    }
                })
        );

        // The last page is read again until another follows it.
        var seen = new HashSet<string>();
        var url = $"{List}?paging=cursor&sort=createdAt&perPage=7";
        for (var isLast = false; !isLast; )
        {
            var wasDone = writing.IsCompleted;
            var page = (await Server.Get(url, Admin)).Json;
            seen.UnionWith(page.All("data.*.id").Select(JsonNodes.Text));
            var next = (string)page["links"]["next"];
            isLast = wasDone && next is null;
            url = next ?? url;
        }

        await writing;
        Assert.Equal(401, seen.Count);
    }

    private static Task Signal(string name, ServerProcess node) =>
        Process.Start("sh", ["-c", $"kill -{name} {node.Process.Id}"]).WaitForExitAsync();

    private async Task<ServerProcess> Start()
    {
        var node = Own(await ServerProcess.Start(Database.Variable));
        Server = node;
        return node;
    }

    private async Task AssertRefusedStart(string keywords, string cause)
    {
        using var server = new ServerProcess($"{Database.Variable};{keywords}");

        Assert.Equal(1, await server.ExitCode());
        Assert.Matches($"^FormState cannot start: .*{cause}.*$", server.Output);
    }
}
