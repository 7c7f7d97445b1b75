using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace FormState.Api.Tests.Support;

/// <summary>The real server in a process of its own, on a free loopback port.</summary>
public sealed class ServerProcess : ApiClient, IDisposable
{
    /// <summary>A setting under which no file can grow, on Linux.</summary>
    public const string FullDisk = "TEST_FILE_BLOCKS=0";

    private readonly ConcurrentQueue<string> lines = new();
    private readonly TaskCompletionSource<string> listening = new();
    private readonly TemporaryFolder folder = new();

    /// <summary>Each setting is an environment variable, "NAME=value", or an option, "--name=value".</summary>
    public ServerProcess(params string[] settings)
        : this(settings.Where(IsOption), settings.Where(setting => !IsOption(setting))) { }

    private ServerProcess(IEnumerable<string> arguments, IEnumerable<string> variables)
    {
        const string Script =
            """trap '' XFSZ; ulimit -S -f "${TEST_FILE_BLOCKS:-$(ulimit -f)}"; exec dotnet "$0" "$@" """;
        string[] command = [Path.Combine(AppContext.BaseDirectory, "FormState.Api.dll"), .. arguments];
        // With SIGXFSZ ignored, a limit on file size fails a write in place of ending the process.
        var start = new ProcessStartInfo(
            OperatingSystem.IsLinux() ? "sh" : "dotnet",
            OperatingSystem.IsLinux() ? ["-c", Script, .. command] : command
        )
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder.Path,
        };
        string[] defaults =
        [
            "ASPNETCORE_URLS=http://127.0.0.1:0",
            $"FormState__AdminKey={AdminKey}",
            "FormState__RateLimit__PerMinute=0",
        ];
        foreach (var pair in defaults.Concat(variables).Select(variable => variable.Split('=', 2)))
        {
            start.Environment[pair[0]] = pair[1];
        }

        Process = Process.Start(start);
        Process.OutputDataReceived += (_, line) => Note(line.Data);
        Process.ErrorDataReceived += (_, line) => Note(line.Data);
        Process.BeginOutputReadLine();
        Process.BeginErrorReadLine();
    }

    public Process Process { get; }

    public string Output => string.Join('\n', lines);

    public static async Task<ServerProcess> Start(params string[] settings)
    {
        var server = new ServerProcess(settings);
        await Task.WhenAny(server.listening.Task, server.Process.WaitForExitAsync());
        Assert.True(server.listening.Task.IsCompleted, server.Output);
        server.Http = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false })
        {
            BaseAddress = new Uri(await server.listening.Task),
        };
        return server;
    }

    /// <summary>Runs a command of the tool, such as backup.</summary>
    public static ServerProcess Run(params string[] arguments) => new(arguments, variables: []);

    public async Task<int> ExitCode()
    {
        await Process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));
        return Process.ExitCode;
    }

    /// <summary>Asks it to stop, and gives its exit code.</summary>
    public async Task<int> Terminate()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no SIGTERM.");
        using var signal = Process.Start("sh", ["-c", $"kill -TERM {Process.Id}"]);
        return await ExitCode();
    }

    /// <summary>Ends it as kill -9 does.</summary>
    public void Kill()
    {
        Process.Kill();
        Process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        folder.Dispose();
    }

    private static bool IsOption(string setting) => setting.StartsWith('-');

    private void Note(string line)
    {
        if (line is not null)
        {
            lines.Enqueue(line);
            if (Regex.Match(line, @"Now listening on: (\S+)") is { Success: true } match)
            {
                listening.TrySetResult(match.Groups[1].Value);
            }
        }
    }
}
