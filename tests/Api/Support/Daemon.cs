using System.Diagnostics;

namespace FormState.Api.Tests.Support;

/// <summary>An installed server program that runs on a loopback port, with a configuration file of its own.</summary>
public sealed class Daemon : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly string program;
    private Process process;

    private Daemon(string program)
    {
        this.program = program;

        // Started as root, a program reads its files again as another user.
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(folder.Path, File.GetUnixFileMode(folder.Path) | UnixFileMode.OtherExecute);
        }
    }

    /// <summary>Passes /fs/ on to a server, and answers everything else with a 404.</summary>
    /// <param name="stripsPath">Whether the server sees /fs/admin as /admin.</param>
    public static Task<Daemon> StartNginx(int port, Uri server, bool stripsPath)
    {
        string[] kinds = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
        var configuration = $$"""
            daemon off;
            master_process off;
            pid nginx.pid;
            events {}
            http {
              access_log off;
              {{string.Concat(kinds.Select(kind => $"{kind}_temp_path {kind};"))}}
              server {
                listen 127.0.0.1:{{port}};
                location / { return 404; }
                location /fs/ {
                  proxy_pass http://{{server.Authority}}{{(stripsPath ? "/" : "")}};
                  client_max_body_size 0;
                }
              }
            }
            """;
        var daemon = new Daemon(Programs.Require("nginx"));
        return daemon.Start(
            port,
            "-e",
            "stderr",
            "-p",
            daemon.folder.Path,
            "-c",
            daemon.Write("nginx.conf", configuration)
        );
    }

    /// <summary>Pools by transaction, with fewer connections than its clients have. Its user is app, with the password secret.</summary>
    /// <param name="databases">The lines of the section [databases].</param>
    public static Task<Daemon> StartPgBouncer(int port, string databases)
    {
        var daemon = new Daemon(Programs.Require("pgbouncer"));
        var configuration = $"""
            [databases]
            {databases}
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {port}
            unix_socket_dir =
            auth_type = scram-sha-256
            auth_file = {daemon.Write("users.txt", "\"app\" \"secret\"")}
            pool_mode = transaction
            default_pool_size = 4
            {(Environment.IsPrivilegedProcess ? "user = nobody" : "")}
            """;
        return daemon.Start(port, "--quiet", daemon.Write("pgbouncer.ini", configuration));
    }

    public void Dispose()
    {
        process?.Kill();
        process?.WaitForExit();
        process?.Dispose();
        folder.Dispose();
    }

    private string Write(string name, string text)
    {
        var file = Path.Combine(folder.Path, name);
        File.WriteAllText(file, text + "\n");
        return file;
    }

    private async Task<Daemon> Start(int port, params string[] arguments)
    {
        process = Process.Start(program, arguments);
        await Ports.WaitUntilOpen(port);
        return this;
    }
}
