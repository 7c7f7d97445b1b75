using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace FormState.Api.Tests;

public class LaunchTests
{
    [Theory]
    [InlineData("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1", "ICU")]
    [InlineData("FormState__Limits__Months=0", "Months")]
    [InlineData("FormState__Limits__Months=many", "FormState:Limits:Months")]
    [InlineData("FormState__Limits__Mnths=3", "Mnths")]
    [InlineData("FormState__Postgress=Host=db", "Did you mean `Postgres`")]
    [InlineData("FormState__Cors__Origins__0=example.com/app", "origin")]
    [InlineData("FormState__AdminKey=short", "24 characters")]
    [InlineData("FormState__Postgres=Host=db;Pasword=a", "`pasword` is not a known keyword")]
    [InlineData("FormState__ClamAv=scanner", "host:port")]
    [InlineData("FormState__DataDirectory=/dev/null/data", "data folder")]
    [InlineData("--port=80", "`--port` is not an option")]
    [InlineData("--urls", "`--urls` needs a value")]
    [InlineData("--urls=5080", "5080")]
    public async Task A_bad_setting_stops_the_start_with_one_line(string setting, string cause)
    {
        using var server = new ServerProcess(setting);

        Assert.Equal(1, await server.ExitCode());
        Assert.Matches($"^FormState cannot start: .*{cause}.*$", server.Output);
    }

    [Theory]
    [InlineData("--version", @"^\d+\.\d+\.\d+$")]
    [InlineData("--help", "Usage: formstate")]
    public async Task An_option_that_asks_is_answered_without_starting(string option, string answer)
    {
        using var server = new ServerProcess(option);

        Assert.Equal(0, await server.ExitCode());
        Assert.Matches(answer, server.Output);
    }

    [Fact]
    public async Task A_taken_port_gets_one_line_and_the_next_start_shows_the_first_key()
    {
        using var database = new TestDatabase(Provider.Sqlite);
        using var holder = new TcpListener(IPAddress.Loopback, 0);
        holder.Start();

        using var failed = new ServerProcess(
            database.Variable,
            "FormState__AdminKey=",
            $"--urls=http://{holder.LocalEndpoint}"
        );
        Assert.Equal(1, await failed.ExitCode());
        Assert.Matches($"^FormState cannot start: .*{holder.LocalEndpoint}.*in use.*--urls.*$", failed.Output);

        using var first = await ServerProcess.Start(database.Variable, "FormState__AdminKey=");
        await first.Get("/healthz");
        await first.Terminate();
        using var second = await ServerProcess.Start(database.Variable, "FormState__AdminKey=");

        (await second.Get("/v1/admin/keys", $"Authorization: Bearer {Regex.Match(first.Output, @"fs_\S+")}")).Has(200);
        Assert.DoesNotContain("fs_", second.Output);
    }

    [Fact]
    public async Task The_servers_own_culture_and_zone_change_nothing()
    {
        using var server = await ServerProcess.Start("LC_ALL=th_TH.UTF-8", "TZ=Pacific/Kiritimati");
        const string Request = """{ "month": "2026-04", "today": "2026-04-15", "selection": { "date": "2026/4/3" } }""";

        Assert.Equal(
            (await TestApp.Shared.Post("/v1/calendars/grid", Request)).Text,
            (await server.Post("/v1/calendars/grid", Request)).Text
        );
    }

    [Fact]
    public async Task A_termination_signal_ends_the_server_cleanly()
    {
        using var server = await ServerProcess.Start();

        Assert.Equal(0, await server.Terminate());
    }
}
