using System.Reflection;
using FormState.Api.Http;
using FormState.Core.Errors;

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
        Settings.Root,
        WebHostDefaults.ServerUrlsKey,
        WebHostDefaults.HttpPortsKey,
        WebHostDefaults.HttpsPortsKey,
        WebHostDefaults.EnvironmentKey,
        WebHostDefaults.ContentRootKey,
        WebHostDefaults.ApplicationKey,
    ];

    public static string Version { get; } = ReadVersion();

    /// <summary>The exit code, or null where the server is to start.</summary>
    public static int? Answer(string[] args)
    {
        if (args.Any(word => word is "--help" or "-h" or "-?"))
        {
            Console.WriteLine(Help);
            return 0;
        }

        if (args.Contains("--version"))
        {
            Console.WriteLine(Version);
            return 0;
        }

        return FindFault(args) is { } fault ? Launch.Refuse($"{fault} See --help.") : null;
    }

    // The build adds "+" and the commit to the version.
    private static string ReadVersion()
    {
        var attribute = typeof(CommandLine).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>();
        return attribute?.InformationalVersion.Split('+')[0] ?? "unknown";
    }

    // The framework would pass over these in silence.
    private static string? FindFault(string[] args)
    {
        var rest = new Queue<string>(args);
        while (rest.Count > 0)
        {
            var parts = rest.Dequeue().Split('=', 2);
            var name = parts[0];
            if (!IsOption(name))
            {
                return $"{Wording.Quote(name)} is not an option.";
            }

            if (parts.Length == 2)
            {
                continue;
            }

            if (rest.Count == 0)
            {
                return $"{Wording.Quote(name)} needs a value.";
            }

            rest.Dequeue();
        }

        return null;
    }

    private static bool IsOption(string name)
    {
        var isSetting =
            name.Contains(':', StringComparison.Ordinal)
            || PlainOptions.Contains(name.TrimStart('-'), StringComparer.OrdinalIgnoreCase);
        return isSetting && name.StartsWith("--", StringComparison.Ordinal);
    }
}
