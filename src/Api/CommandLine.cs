using System.Data.Common;
using System.Reflection;
using FormState.Api.Http;
using FormState.Api.Storage;
using FormState.Api.Storage.Sqlite;
using FormState.Core.Errors;

namespace FormState.Api;

/// <summary>What the command answers without starting the server.</summary>
internal static class CommandLine
{
    public const string DefaultUrl = "http://localhost:5080";

    private const string Help = $"""
        FormState: a JSON HTTP API for form-state logic.

        Usage: formstate [--urls <addresses>] [--FormState:<Setting>=<value> ...]
               formstate backup <file> [--FormState:DataDirectory=<folder>]

          backup       Copy the SQLite database to a new file, also while the server runs
          --urls       Where to listen, separated by semicolons. Default: {DefaultUrl}
          --version    Print the version
          --help       Print this text

        Common settings, as environment variables or with ":" for "__" as options:

          FormState__DataDirectory    The folder of the SQLite file. Default: ./data
          FormState__Postgres         A PostgreSQL connection string or URL, in place of SQLite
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

        if (args is ["backup", .. var rest])
        {
            return BackUp(rest);
        }

        return FindFault(args) is { } fault ? Launch.Refuse($"{fault} See --help.") : null;
    }

    private static int BackUp(string[] args)
    {
        if (args is not [var file, .. var options] || file.StartsWith("--", StringComparison.Ordinal))
        {
            return RefuseBackup("name the file to write. See --help.");
        }

        if (FindFault(options) is { } fault)
        {
            return RefuseBackup($"{fault} See --help.");
        }

        var settings = Launch.CreateBuilder(options).Configuration.GetSection(Settings.Root).Get<StorageSettings>()
            ?? new StorageSettings();
        if (!string.IsNullOrWhiteSpace(settings.Postgres))
        {
            return RefuseBackup("the data is in PostgreSQL. Use pg_dump.");
        }

        try
        {
            SqliteBackup.Write(settings.FindDirectory(), Path.GetFullPath(file));
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or DbException or ArgumentException)
        {
            return RefuseBackup(failure.Message);
        }

        Console.WriteLine($"Wrote {Path.GetFullPath(file)}");
        return 0;
    }

    private static int RefuseBackup(string reason)
    {
        Console.Error.WriteLine($"FormState cannot back up: {reason}");
        return 1;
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
