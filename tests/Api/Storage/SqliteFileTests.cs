using System.Diagnostics;
using System.Text;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace FormState.Api.Tests.Storage;

/// <summary>What becomes of the data folder.</summary>
public sealed class SqliteFileTests() : StoredFormTest(Provider.Sqlite)
{
    private const string Text = """{"name":"text","type":"textarea"},{"name":"photo","type":"file"}""";

    private string Folder => field ??= Path.Combine(Own(new TemporaryFolder()).Path, "data");

    [Fact]
    public async Task A_new_folder_is_its_owners_alone()
    {
        await Start();

        if (!OperatingSystem.IsWindows())
        {
            Assert.Equal(
                UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute,
                File.GetUnixFileMode(Folder)
            );
        }
    }

    [Fact]
    public async Task Widgets_answer_while_the_database_is_still_being_opened()
    {
        Directory.CreateDirectory(Folder);
        await using var holder = new SqliteConnection(
            $"Data Source={Path.Combine(Folder, "formstate.db")};Pooling=false"
        );
        await holder.OpenAsync();
        await using var hold = new SqliteCommand("BEGIN EXCLUSIVE", holder);
        await hold.ExecuteNonQueryAsync();
        Server = Own(await ServerProcess.Start($"FormState__DataDirectory={Folder}"));

        var ready = Server.Http.GetAsync("/readyz");
        var grid = await Server.Http.GetStringAsync("/v1/calendars/grid?month=2026-04");
        var wasReady = ready.IsCompletedSuccessfully && (await ready).IsSuccessStatusCode;
        await holder.CloseAsync();

        Assert.Contains("April 2026", grid);
        Assert.False(wasReady);
        await Eventually(() => Server.Get("/readyz"), answer => answer.Status == 200);
        await Publish(FormOf(Text));
    }

    [Fact]
    public async Task A_restart_on_a_full_disk_serves_widgets_and_recovers_with_room()
    {
        var prlimit = Programs.Require("prlimit");
        var first = Own(await ServerProcess.Start($"FormState__DataDirectory={Folder}"));
        Server = first;
        await Publish(FormOf(Text));
        await Submit("{}");
        Assert.Equal(0, await first.Terminate());

        // Without the second variable, .NET maps its own code through a file, which the limit would refuse too.
        var server = Own(
            await ServerProcess.Start(
                $"FormState__DataDirectory={Folder}",
                "DOTNET_EnableWriteXorExecute=0",
                ServerProcess.FullDisk
            )
        );
        Server = server;
        (await server.Post(Submissions, "{}")).Fails(503, "unavailable");
        (await server.Get("/v1/calendars/grid")).Has(200);

        await Process.Start(prlimit, ["--pid", $"{server.Process.Id}", "--fsize=unlimited:"]).WaitForExitAsync();
        await Eventually(() => server.Post(Submissions, "{}"), answer => answer.Status == 201);
        Assert.Equal(2, await Count());
    }

    [Fact]
    public async Task A_deleted_submission_is_in_no_file()
    {
        await Start();
        var photo = (await Upload("content of zanzibar"u8.ToArray(), "zanzibar.txt")).Data.At("id");
        var url = $"/v1/admin/submissions/{await Submit($$"""{"text":"zanzibar","photo":"{{photo}}"}""")}";
        (await Server.Send("PATCH", url, """{"note":"zanzibar","values":{"text":"zanzibar again"}}""", Admin)).Has(200);
        Assert.Contains("zanzibar", ReadAllFiles());

        (await Server.Send("DELETE", url, (string)null, Admin)).Has(204);

        Assert.DoesNotContain("zanzibar", ReadAllFiles());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_space_of_deleted_drafts_comes_back(bool fromRelease)
    {
        if (fromRelease)
        {
            Directory.CreateDirectory(Folder);
            File.Copy(Compatibility.Releases.PathOf("1", "formstate.db"), Path.Combine(Folder, "formstate.db"));
        }

        await Start();
        var draft = (
            await Server.Post($"/v1/forms/{Key}/drafts", $$$"""{"values":{"text":"{{{new string('x', 6 << 20)}}}"}}""")
        ).Data;
        Assert.True(FolderBytes() > 6 << 20);

        (
            await Server.Send(
                "DELETE",
                $"/v1/drafts/{draft.At("id")}",
                (string)null,
                $"Draft-Token: {draft.At("token")}"
            )
        ).Has(204);

        await Eventually(() => Server.Get("/healthz"), _ => FolderBytes() < 2 << 20);
    }

    [Fact]
    public async Task A_backup_made_under_write_load_restores_whole()
    {
        await Start();
        var restored = Own(new TemporaryFolder()).Path;
        var file = Path.Combine(restored, "formstate.db");
        var before = await Submit("""{"text":"before the backup"}""");

        using var backup = ServerProcess.Run("backup", file, $"--FormState:DataDirectory={Folder}");
        while (!backup.Process.HasExited)
        {
            await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Submit("""{"text":"meanwhile"}""")));
        }

        Assert.Equal(0, await backup.ExitCode());
        using var again = ServerProcess.Run("backup", file, $"--FormState:DataDirectory={Folder}");
        Assert.Equal(1, await again.ExitCode());
        Assert.Contains("exists already", again.Output);

        Server = Own(new TestApp(("DataDirectory", restored)));
        Assert.Equal(before, (await Server.Get($"{List}?q=before the", Admin)).Data.At("*.id"));
        Assert.Equal(
            "ok",
            await Read(db =>
                db.Database.SqlQueryRaw<string>("SELECT integrity_check AS Value FROM pragma_integrity_check")
                    .SingleAsync()
            )
        );
    }

    [Fact]
    public async Task Without_a_temp_folder_the_log_says_what_to_set()
    {
        var server = Own(await ServerProcess.Start($"TMPDIR={Folder}", $"TMP={Folder}"));
        Server = server;
        await Publish(FormOf(Text));

        (await Upload(Multipart.Png)).Fails(500, "internal_error");

        await Submit("{}");
        await Eventually(() => Server.Get("/healthz"), _ => server.Output.Contains("Set TMPDIR"));
    }

    private Task<Answer> Start()
    {
        Server = Own(new TestApp(("DataDirectory", Folder)));
        return Publish(FormOf(Text));
    }

    private long FolderBytes() => new DirectoryInfo(Folder).GetFiles().Sum(file => file.Length);

    private string ReadAllFiles() =>
        string.Concat(
            Directory
                .GetFiles(Folder)
                .Where(path => !path.EndsWith("-shm", StringComparison.Ordinal))
                .Select(path =>
                {
                    using var reader = new StreamReader(
                        new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite),
                        Encoding.Latin1
                    );
                    return reader.ReadToEnd();
                })
        );
}
