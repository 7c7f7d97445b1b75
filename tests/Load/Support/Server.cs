using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;

namespace FormState.Load.Support;

/// <summary>A server under test, in a process of its own on loopback.</summary>
internal sealed class Server : IDisposable
{
    private const string AdminKey = "load-admin-key-0123456789abcdef";
    private const string WorkerLine = "worker ";

    private readonly TemporaryFolder folder = new();
    private readonly Process process;

    private Server(string program, Func<int, string[]> arguments, string[] environment)
    {
        using (var probe = new TcpListener(IPAddress.Loopback, 0))
        {
            probe.Start();
            Port = ((IPEndPoint)probe.LocalEndpoint).Port;
        }

        var start = new ProcessStartInfo(program, arguments(Port))
        {
            WorkingDirectory = folder.Path,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        foreach (var pair in environment.Select(variable => variable.Split('=', 2)))
        {
            start.Environment[pair[0]] = pair[1];
        }

        process = Process.Start(start);
        process.OutputDataReceived += (_, line) => Log.Enqueue(line.Data ?? "");
        process.BeginOutputReadLine();
        Http = new HttpClient
        {
            BaseAddress = new Uri($"http://127.0.0.1:{Port}"),
            DefaultRequestHeaders = { Authorization = new("Bearer", AdminKey) },
        };
    }

    public int Port { get; }

    public HttpClient Http { get; }

    public ConcurrentQueue<string> Log { get; } = new();

    public TextWriter Input => process.StandardInput;

    public bool HasExited => process.HasExited;

    public long ResidentMegabytes => Process.GetProcessById(process.Id).WorkingSet64 / 1_000_000;

    public long PeakMegabytes => Process.GetProcessById(process.Id).PeakWorkingSet64 / 1_000_000;

    /// <summary>In user and kernel mode, with that of the workers which it has named in its log.</summary>
    public TimeSpan CpuTime =>
        Log.Where(line => line.StartsWith(WorkerLine, StringComparison.Ordinal))
            .Select(line => int.Parse(line[WorkerLine.Length..], null))
            .Append(process.Id)
            .Select(id => Process.GetProcessById(id).TotalProcessorTime)
            .Aggregate((sum, time) => sum + time);

    /// <summary>The build that lies beside the benchmarks, unless FORMSTATE_DLL names another.</summary>
    private static string Dll =>
        Environment.GetEnvironmentVariable("FORMSTATE_DLL")
        ?? Path.Combine(AppContext.BaseDirectory, "FormState.Api.dll");

    public static Task<Server> FormState(params string[] environment) => FromDll(Dll, environment);

    public static Task<Server> FromDll(string dll, params string[] environment) =>
        Start(
            "dotnet",
            port => [dll, "--urls", $"http://127.0.0.1:{port}"],
            [$"FormState__AdminKey={AdminKey}", "FormState__RateLimit__PerMinute=0", .. environment]
        );

    /// <summary>It returns once a request for a grid has been answered.</summary>
    public static async Task<Server> Start(string program, Func<int, string[]> arguments, params string[] environment)
    {
        var server = new Server(program, arguments, environment);
        while (true)
        {
            try
            {
                await server.Http.GetAsync("/v1/calendars/grid");
                return server;
            }
            catch (HttpRequestException) when (!server.process.HasExited)
            {
                await Task.Delay(10);
            }
        }
    }

    /// <summary>The reply of a request that must succeed.</summary>
    public async Task<byte[]> Send(string method, string path, string json = null)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), path)
        {
            Content = json is null
                ? null
                : new StringContent(json, new System.Net.Http.Headers.MediaTypeHeaderValue("application/json")),
        };
        using var response = await Http.SendAsync(request);
        var body = await response.Content.ReadAsByteArrayAsync();
        return response.IsSuccessStatusCode
            ? body
            : throw new InvalidOperationException($"{method} {path}: {Encoding.UTF8.GetString(body)}");
    }

    public async Task<JsonNode> Json(string method, string path, string json = null) =>
        JsonNode.Parse(await Send(method, path, json));

    public void Dispose()
    {
        Http.Dispose();
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        folder.Dispose();
    }
}
