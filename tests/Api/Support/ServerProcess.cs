using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace FormState.Api.Tests.Support;

/// <summary>The real server in a process of its own, on a free loopback port.</summary>
public sealed class ServerProcess : ApiClient, IDisposable
{
    private readonly ConcurrentQueue<string> lines = new();
    private readonly TaskCompletionSource<string> listening = new();
    private readonly TemporaryFolder folder = new();

    /// <summary>Environment variables are written as "NAME=value".</summary>
    public ServerProcess(params string[] environment)
    {
        var assembly = Path.Combine(AppContext.BaseDirectory, "FormState.Api.dll");
        // With SIGXFSZ ignored, a limit on file size fails a write in place of ending the process.
        var start = new ProcessStartInfo(OperatingSystem.IsLinux() ? "sh" : "dotnet", OperatingSystem.IsLinux() ? ["-c", "trap '' XFSZ; exec dotnet \"$0\"", assembly] : [assembly])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder.Path,
        };
        string[] defaults = ["ASPNETCORE_URLS=http://127.0.0.1:0", $"FormState__AdminKey={AdminKey}", "FormState__RateLimit__PerMinute=0"];
        foreach (var pair in defaults.Concat(environment).Select(variable => variable.Split('=', 2)))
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

    public static async Task<ServerProcess> Start(params string[] environment)
    {
        var server = new ServerProcess(environment);
        await Task.WhenAny(server.listening.Task, server.Process.WaitForExitAsync());
        Assert.True(server.listening.Task.IsCompleted, server.Output);
        server.Http = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false }) { BaseAddress = new Uri(await server.listening.Task) };
        return server;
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
