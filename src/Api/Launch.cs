using System.Net.Sockets;
using FormState.Api.Http;
using FormState.Core.Localization;
using Microsoft.AspNetCore.Connections;
using Microsoft.Extensions.Options;

namespace FormState.Api;

/// <summary>Starts the server, or says in one line why it can't start.</summary>
internal static class Launch
{
    public static WebApplicationBuilder CreateBuilder(string[] args)
    {
        // An installed tool runs in any folder, while its settings and pages lie beside the assembly.
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory }
        );
        string[] addressSettings =
        [
            WebHostDefaults.ServerUrlsKey,
            WebHostDefaults.HttpPortsKey,
            WebHostDefaults.HttpsPortsKey,
        ];
        if (addressSettings.All(key => string.IsNullOrEmpty(builder.Configuration[key])))
        {
            builder.WebHost.UseUrls(CommandLine.DefaultUrl);
        }

        // RunAsync reports a failed start; the host would add a stack trace.
        builder.Logging.AddFilter("Microsoft.Extensions.Hosting.Internal.Host", LogLevel.Critical);
        return builder;
    }

    public static async Task<int> RunAsync(WebApplicationBuilder builder, Action<WebApplication> configure)
    {
        if (!LocaleCatalog.HasIcu)
        {
            return Refuse(
                "it needs ICU for locale data. Install libicu, and unset DOTNET_SYSTEM_GLOBALIZATION_INVARIANT."
            );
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
            await app.WaitForShutdownAsync();
            return 0;
        }
        catch (Exception fault)
            when (fault
                    is OptionsValidationException
                        or InvalidOperationException
                        or IOException
                        or FormatException
                        or SocketException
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
}
