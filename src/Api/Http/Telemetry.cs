using OpenTelemetry;
using OpenTelemetry.Logs;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace FormState.Api.Http;

/// <summary>
/// OpenTelemetry over OTLP. A signal that no OTEL_ setting asks for is not collected, and costs nothing.
/// </summary>
internal static class Telemetry
{
    public static void AddTelemetry(this WebApplicationBuilder builder, string version)
    {
        var traces = IsWanted(builder.Configuration, "TRACES");
        var metrics = IsWanted(builder.Configuration, "METRICS");
        if (!traces && !metrics)
        {
            return;
        }

        // The detector comes last, so that OTEL_SERVICE_NAME wins over the default name.
        var telemetry = builder
            .Services.AddOpenTelemetry()
            .ConfigureResource(resource =>
                resource.AddService("formstate", serviceVersion: version).AddEnvironmentVariableDetector()
            );

        // Only this way of adding the exporter reads the settings of single signals. It would also export the log.
        telemetry.UseOtlpExporter();
        builder.Logging.AddFilter<OpenTelemetryLoggerProvider>(category: null, LogLevel.None);
        if (traces)
        {
            telemetry.WithTracing(tracing =>
                tracing.AddAspNetCoreInstrumentation(requests =>
                    requests.Filter = http => http.Request.Path.Value is not ("/healthz" or "/readyz")
                )
            );
        }

        if (metrics)
        {
            telemetry.WithMetrics(meters => meters.AddAspNetCoreInstrumentation().AddMeter("System.Runtime"));
        }
    }

    private static bool IsWanted(ConfigurationManager settings, string signal)
    {
        var exporters = settings[$"OTEL_{signal}_EXPORTER"];
        if (!string.IsNullOrEmpty(exporters))
        {
            return exporters
                .Split(',', StringSplitOptions.TrimEntries)
                .Contains("otlp", StringComparer.OrdinalIgnoreCase);
        }

        return !string.IsNullOrEmpty(settings["OTEL_EXPORTER_OTLP_ENDPOINT"])
            || !string.IsNullOrEmpty(settings[$"OTEL_EXPORTER_OTLP_{signal}_ENDPOINT"]);
    }
}
