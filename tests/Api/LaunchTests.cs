using System.Diagnostics;

namespace FormState.Api.Tests;

public class LaunchTests
{
    [Theory]
    [InlineData("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1", "ICU")]
    [InlineData("FormState__Limits__Months=0", "Months")]
    [InlineData("FormState__Limits__Months=many", "FormState:Limits:Months")]
    [InlineData("FormState__Limits__Mnths=3", "Mnths")]
    [InlineData("FormState__Cors__Origins__0=example.com/app", "origin")]
    [InlineData("FormState__AdminKey=short", "24 characters")]
    [InlineData("FormState__Postgres=postgres://db/forms", "connection string")]
    [InlineData("FormState__ClamAv=scanner", "host:port")]
    [InlineData("FormState__DataDirectory=/dev/null/data", "data folder")]
    public async Task A_bad_setting_stops_the_start_with_one_line(string variable, string cause)
    {
        using var server = new ServerProcess(variable);
        await server.Process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));

        Assert.Equal(1, server.Process.ExitCode);
        Assert.Matches($"^FormState cannot start: .*{cause}.*$", server.Output);
    }

    [Fact]
    public async Task The_servers_own_culture_and_zone_change_nothing()
    {
        using var server = await ServerProcess.Start("LC_ALL=th_TH.UTF-8", "TZ=Pacific/Kiritimati");
        const string Request = """{ "month": "2026-04", "today": "2026-04-15", "selection": { "date": "2026/4/3" } }""";

        Assert.Equal((await TestApp.Shared.Post("/v1/calendars/grid", Request)).Text, (await server.Post("/v1/calendars/grid", Request)).Text);
    }

    [Fact]
    public async Task A_termination_signal_ends_the_server_cleanly()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no SIGTERM.");
        using var server = await ServerProcess.Start();

        await Process.Start("sh", ["-c", $"kill -TERM {server.Process.Id}"]).WaitForExitAsync();
        await server.Process.WaitForExitAsync();

        Assert.Equal(0, server.Process.ExitCode);
    }
}
