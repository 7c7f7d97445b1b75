using System.Globalization;
using System.Net.Sockets;
using FormState.Api.Http;
using FormState.Api.Storage;
using FormState.Core.Localization;
using Microsoft.AspNetCore.Connections;
using Microsoft.Extensions.Options;

namespace FormState.Api;

/// <summary>Starts the server, or says in one line why it can't start.</summary>
internal static class Launch
{
    // Hosting platforms say with it where they send requests.
    private const string PortSetting = "PORT";

    public static WebApplicationBuilder CreateBuilder(string[] args)
    {
        // An installed tool runs in any folder, while its settings and pages lie beside the assembly.
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory }
        );
        if (FindAddress(builder.Configuration) is { } address)
        {
            builder.WebHost.UseUrls(address);
        }

        // RunAsync reports a failed start; the host would add a stack trace.
        builder.Logging.AddFilter("Microsoft.Extensions.Hosting.Internal.Host", LogLevel.Critical);
        return builder;
    }

    public static async Task<int> RunAsync(WebApplicationBuilder builder, Action<WebApplication> configure)
    {
        if (!TextFolding.CanNormalize)
        {
            return Refuse(
                "it needs ICU to compare text. Install libicu, and unset DOTNET_SYSTEM_GLOBALIZATION_INVARIANT."
            );
        }

        var port = builder.Configuration[PortSetting];
        if (UsesPort(builder.Configuration) && !ushort.TryParse(port, CultureInfo.InvariantCulture, out _))
        {
            return Refuse($"{PortSetting} must be a number up to 65535.");
        }

        try
        {
            await using var app = builder.Build();
            if (app.FindUnknownSetting() is { } unknown)
            {
                return Refuse(unknown);
            }

            configure(app);
            await app.StartAsync();
            var storage = app.Services.GetRequiredService<StorageStart>();
            await app.WaitForShutdownAsync();
            return storage.Refusal is { } reason ? Refuse(reason) : 0;
        }
        catch (Exception fault)
            when (fault
                    is OptionsValidationException
                        or InvalidOperationException
                        or IOException
                        or FormatException
                        or SocketException
                        or StorageSetupException
            )
        {
            return Refuse(
                fault.InnerException is AddressInUseException
                    ? $"{fault.Message} Pick another port with --urls."
                    : fault.Message
            );
        }
    }

    public static int Refuse(string reason)
    {
        Console.Error.WriteLine($"FormState cannot start: {reason.ReplaceLineEndings(" ")}");
        return 1;
    }

    private static bool UsesPort(ConfigurationManager settings) =>
        settings[WebHostDefaults.ServerUrlsKey] == AddressOnPort(settings[PortSetting]);

    private static string AddressOnPort(string? port) => $"http://*:{port}";

    /// <summary>Null where the framework's own settings say where to listen.</summary>
    public static string? FindAddress(ConfigurationManager settings)
    {
        bool IsSet(string key) => !string.IsNullOrEmpty(settings[key]);

        if (IsSet(WebHostDefaults.ServerUrlsKey))
        {
            return null;
        }

        // It outranks the list of ports, which every image of ASP.NET Core sets.
        if (IsSet(PortSetting))
        {
            return AddressOnPort(settings[PortSetting]);
        }

        return IsSet(WebHostDefaults.HttpPortsKey) || IsSet(WebHostDefaults.HttpsPortsKey)
            ? null
            : CommandLine.DefaultUrl;
    }
}
