using System.Collections.Concurrent;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;

namespace FormState.Api.Tests.Http;

public class TelemetryTests
{
    [Fact]
    public async Task An_errors_trace_id_finds_its_span_and_its_log_line()
    {
        await using var collector = await Collector.Start();
        using var server = await ServerProcess.Start([.. collector.Settings, "OTEL_SERVICE_NAME=forms-eu"]);

        var traceId = (await server.Get("/v1/calendars/grid?month=typed-by-someone")).Has(422).Json.At("traceId");
        await server.Terminate();

        var spans = collector.Received["/v1/traces"];
        Assert.Contains(Encoding.Latin1.GetString(Convert.FromHexString(traceId)), spans, StringComparison.Ordinal);
        Assert.Contains("GET /v1/calendars/grid", spans);
        Assert.Contains("forms-eu", spans);
        Assert.Contains("http.server.request.duration", collector.Received["/v1/metrics"]);
        Assert.Contains($"answered 422 invalid_request, traceId {traceId}", server.Output);
        Assert.DoesNotContain("typed-by-someone", spans + server.Output);
    }

    [Fact]
    public async Task A_signal_can_be_turned_off()
    {
        await using var collector = await Collector.Start();
        using var server = await ServerProcess.Start([.. collector.Settings, "OTEL_TRACES_EXPORTER=none"]);

        await server.Get("/v1/calendars/grid");
        await server.Terminate();

        Assert.Equal(["/v1/metrics"], collector.Received.Keys);
    }

    [Fact]
    public async Task A_signals_own_address_and_headers_apply()
    {
        await using var collector = await Collector.Start();
        using var server = await ServerProcess.Start(
            $"OTEL_EXPORTER_OTLP_TRACES_ENDPOINT={collector.Url}/spans",
            "OTEL_EXPORTER_OTLP_TRACES_PROTOCOL=http/protobuf",
            "OTEL_EXPORTER_OTLP_TRACES_HEADERS=x-team=forms"
        );

        await server.Get("/v1/calendars/grid");
        await server.Terminate();

        Assert.Equal(["/spans"], collector.Received.Keys);
        Assert.Equal("forms", collector.Team);
    }

    /// <summary>
    /// Keeps the protobuf that it is sent as Latin-1 text, in which names and ids can be searched for.
    /// </summary>
    private sealed class Collector : IAsyncDisposable
    {
        private WebApplication app;

        public ConcurrentDictionary<string, string> Received { get; } = new();

        public string Url => app.Urls.Single();

        public string Team { get; private set; }

        public string[] Settings => [$"OTEL_EXPORTER_OTLP_ENDPOINT={Url}", "OTEL_EXPORTER_OTLP_PROTOCOL=http/protobuf"];

        public static async Task<Collector> Start()
        {
            var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
            builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
            var collector = new Collector { app = builder.Build() };
            collector.app.Run(async http =>
            {
                using var reader = new StreamReader(http.Request.Body, Encoding.Latin1);
                var sent = await reader.ReadToEndAsync();
                collector.Team = http.Request.Headers["x-team"];
                collector.Received.AddOrUpdate(http.Request.Path, sent, (_, earlier) => earlier + sent);
            });
            await collector.app.StartAsync();
            return collector;
        }

        public ValueTask DisposeAsync() => app.DisposeAsync();
    }
}
