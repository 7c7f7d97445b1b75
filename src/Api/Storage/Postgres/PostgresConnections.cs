using System.Data.Common;
using System.Text.RegularExpressions;
using FormState.Core.Errors;
using Npgsql;

namespace FormState.Api.Storage.Postgres;

/// <summary>Reads the setting FormState:Postgres, as a connection string or as the URL that hosts hand out.</summary>
internal static partial class PostgresConnections
{
    // The driver's own defaults would let two nodes use up a server's 100 connections, and make a 503 take 15 seconds.
    // FormState keeps no state in a session, so nothing needs resetting, which a pooler such as PgBouncer does badly.
    private const string Defaults =
        "Maximum Pool Size=20;Timeout=5;GSS Encryption Mode=Disable;Application Name=FormState;No Reset On Close=true";

    // A node that migrates holds a lock on one connection while it works on another.
    private const int MinPoolSize = 2;

    // The names that libpq, Prisma and JDBC spell in another way than Npgsql.
    private static readonly Dictionary<string, string> Keywords = new()
    {
        ["user"] = "Username",
        ["dbname"] = "Database",
        ["sslmode"] = "SSL Mode",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["sslpassword"] = "SSL Password",
        ["connect_timeout"] = "Timeout",
        ["application_name"] = "Application Name",
        ["channel_binding"] = "Channel Binding",
        ["gssencmode"] = "GSS Encryption Mode",
        ["target_session_attrs"] = "Target Session Attributes",
        ["search_path"] = "Search Path",
        ["schema"] = "Search Path",
        ["currentSchema"] = "Search Path",
    };

    /// <exception cref="StorageSetupException">The message names the fault, and never a value.</exception>
    public static NpgsqlDataSource CreateSource(string setting)
    {
        try
        {
            return NpgsqlDataSource.Create(Parse(setting));
        }
        catch (Exception clash) when (clash is ArgumentException or NotSupportedException)
        {
            throw new StorageSetupException(
                $"FormState:Postgres has keywords that don't go together: {clash.Message}",
                clash
            );
        }
    }

    /// <exception cref="StorageSetupException">The message names the fault, and never a value.</exception>
    public static string Parse(string setting)
    {
        var url = Url().Match(setting.Trim());
        var settings = new NpgsqlConnectionStringBuilder(Defaults);
        foreach (var (keyword, value) in url.Success ? ReadUrl(url) : ReadPairs(setting))
        {
            Set(settings, keyword, value);
        }

        if (string.IsNullOrEmpty(settings.Host))
        {
            throw Malformed("It names no host.");
        }

        SettleCertificates(settings);
        SettleTarget(settings);
        return settings.Pooling && settings.MaxPoolSize < MinPoolSize
            ? throw new StorageSetupException($"FormState:Postgres needs a Maximum Pool Size of {MinPoolSize} or more.")
            : settings.ToString();
    }

    private static void SettleCertificates(NpgsqlConnectionStringBuilder settings)
    {
        // To libpq this word means the system's own roots, and a full check. Npgsql uses those where it is given no file.
        if (settings.RootCertificate == "system")
        {
            settings.RootCertificate = null;
            settings.SslMode = settings.SslMode == SslMode.VerifyCA ? SslMode.VerifyCA : SslMode.VerifyFull;
        }

        // Npgsql would report a missing file as a lost connection, on every request.
        var verifies = settings.SslMode is SslMode.VerifyCA or SslMode.VerifyFull;
        RequireFile("sslrootcert", verifies ? settings.RootCertificate : null);
        if (settings.SslMode != SslMode.Disable)
        {
            RequireFile("sslcert", settings.SslCertificate);
            RequireFile("sslkey", settings.SslKey);
        }
    }

    private static void RequireFile(string keyword, string? path)
    {
        if (!string.IsNullOrEmpty(path) && !File.Exists(path))
        {
            throw new StorageSetupException($"the file that {keyword} names in FormState:Postgres does not exist.");
        }
    }

    private static void SettleTarget(NpgsqlConnectionStringBuilder settings)
    {
        if (settings.TargetSessionAttributes is "read-only" or "standby" or "prefer-standby")
        {
            throw new StorageSetupException(
                "FormState:Postgres must lead to a server that can be written. Set target_session_attrs to read-write."
            );
        }

        // With one host there is nothing to choose from, and Npgsql refuses the keyword.
        if (settings.Host?.Contains(',', StringComparison.Ordinal) != true)
        {
            settings.Remove("Target Session Attributes");
        }
    }

    private static void Set(NpgsqlConnectionStringBuilder settings, string keyword, string value)
    {
        var name = Keywords.GetValueOrDefault(keyword, keyword);
        if (!settings.ContainsKey(name))
        {
            throw Malformed($"{Wording.Quote(keyword)} is not a known keyword.");
        }

        try
        {
            // libpq writes verify-full where Npgsql has VerifyFull.
            settings[name] = name == "SSL Mode" ? value.Replace("-", "", StringComparison.Ordinal) : value;
        }
        catch (ArgumentException)
        {
            throw Malformed($"The value of {Wording.Quote(keyword)} is not valid.");
        }
    }

    private static IEnumerable<(string Keyword, string Value)> ReadPairs(string text)
    {
        try
        {
            var pairs = new DbConnectionStringBuilder { ConnectionString = text };
            return pairs.Keys.Cast<string>().Select(keyword => (keyword, $"{pairs[keyword]}"));
        }
        catch (ArgumentException)
        {
            throw Malformed("Put a value that holds a semicolon in double quotes.");
        }
    }

    private static IEnumerable<(string Keyword, string Value)> ReadUrl(Match url)
    {
        string[] parts = ["user", "password", "host", "port", "dbname"];
        var fromParts = parts
            .Where(part => url.Groups[part].Length > 0)
            .Select(part => (Keyword: part, url.Groups[part].Value));
        var fromQuery = url.Groups["query"]
            .Value.Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split('=', 2))
            .Select(pair => (Keyword: pair[0], Value: pair.ElementAtOrDefault(1) ?? ""));
        return fromParts.Concat(fromQuery).Select(pair => (pair.Keyword, Uri.UnescapeDataString(pair.Value)));
    }

    private static StorageSetupException Malformed(string cause) =>
        new(
            "FormState:Postgres must be a connection string such as Host=db;Database=formstate;Username=formstate, "
                + $"or a URL such as postgres://formstate@db/formstate. {cause}"
        );

    // The password runs to the last @ before the host, since people paste one without escaping it. Several hosts keep
    // their own ports.
    [GeneratedRegex(
        """
            ^postgres(ql)?://((?<user>[^:/?]*)(:(?<password>.*))?@)?
            (\[(?<host>[^\]]+)\](:(?<port>[^/?]*))?|(?<host>[^/?:,]*)(:(?<port>[^/?,]*))?|(?<host>[^/?]*))
            (/(?<dbname>[^?]*))?(\?(?<query>.*))?\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Url();
}
