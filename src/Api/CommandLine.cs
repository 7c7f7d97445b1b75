using System.Reflection;
using FormState.Api.Http;
using FormState.Api.Http.Errors;

namespace FormState.Api;

/// <summary>What the command answers without starting the server.</summary>
internal static class CommandLine
{
    public const string DefaultUrl = "http://localhost:5080";

    private const string Help = $"""
        FormState: a JSON HTTP API for form-state logic.

        Usage: formstate [--urls <addresses>] [--FormState:<Setting>=<value> ...]

          --urls       Where to listen, separated by semicolons. Default: {DefaultUrl}
          --version    Print the version
          --help       Print this text

        Common settings, as environment variables or with ":" for "__" as options:

          FormState__DataDirectory    The folder of the SQLite file. Default: ./data
          FormState__Postgres         A PostgreSQL connection string, in place of SQLite
          FormState__AdminKey         An admin key. Without it, the first start prints one

        The playground is at /, the API's reference at /docs and the admin screen at /admin.
        """;

    private static readonly string[] PlainOptions =
    [
        Settings.Root, WebHostDefaults.ServerUrlsKey, WebHostDefaults.HttpPortsKey, WebHostDefaults.HttpsPortsKey,
        WebHostDefaults.EnvironmentKey, WebHostDefaults.ContentRootKey, WebHostDefaults.ApplicationKey,
    ];

    public static string Version { get; } = typeof(CommandLine).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    /// <summary>The exit code, or null where the server is to start.</summary>
    public static int? Answer(string[] args)
    {
        var text = args.Any(word => word is "--help" or "-h" or "-?") ? Help : args.Contains("--version") ? Version : null;
        if (text is not null)
        {
            Console.WriteLine(text);
            return 0;
        }

        return FaultIn(args) is { } fault ? Launch.Refuse($"{fault} See --help.") : null;
    }

    // The framework would pass over these in silence.
    private static string? FaultIn(string[] args)
    {
        for (var index = 0; index < args.Length; index++)
        {
            var parts = args[index].Split('=', 2);
            var isSetting = parts[0].Contains(':', StringComparison.Ordinal) || PlainOptions.Contains(parts[0].TrimStart('-'), StringComparer.OrdinalIgnoreCase);
            if (!isSetting || !parts[0].StartsWith("--", StringComparison.Ordinal))
            {
                return $"{Wording.Quote(parts[0])} is not an option.";
            }

            if (parts.Length == 1 && ++index == args.Length)
            {
                return $"{Wording.Quote(parts[0])} needs a value.";
            }
        }

        return null;
    }
}
