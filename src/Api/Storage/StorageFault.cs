using System.Net.Sockets;
using Microsoft.Data.Sqlite;
using Npgsql;
using static SQLitePCL.raw;

namespace FormState.Api.Storage;

/// <summary>Storage that can't work as it is set up. The message says what to change.</summary>
internal sealed class StorageSetupException(string message, Exception? inner = null) : Exception(message, inner);

/// <summary>Why storage failed, where the cause lies outside the request. The text names no values.</summary>
internal sealed partial class StorageFault(bool isOutage, string cause)
{
    private const string IdleInTransactionTimeout = "25P03";

    /// <summary>Waiting may mend it. Otherwise someone has to change something.</summary>
    public bool IsOutage { get; } = isOutage;

    public string Cause { get; } = cause;

    /// <summary>Null for any other exception, such as one that a query's own SQL or values caused.</summary>
    public static StorageFault? From(Exception? fault) =>
        fault switch
        {
            null => null,
            StorageSetupException => new(isOutage: false, fault.Message),
            SqliteException sqlite => From(sqlite),
            PostgresException postgres => From(postgres),
            NpgsqlException { IsTransient: false } => Lasting(
                fault.GetBaseException().Message,
                "Check FormState__Postgres."
            ),
            NpgsqlException or SocketException => new(isOutage: true, fault.GetBaseException().Message),
            _ => From(fault.InnerException),
        };

    public void Log(ILogger logger, string traceId = "none")
    {
        if (IsOutage)
        {
            LogOutage(logger, Cause, traceId);
        }
        else
        {
            LogLasting(logger, Cause, traceId);
        }
    }

    private static StorageFault Lasting(string cause, string advice) =>
        new(isOutage: false, $"{cause.TrimEnd('.')}. {advice}");

    private static StorageFault? From(SqliteException fault) =>
        fault.SqliteErrorCode switch
        {
            SQLITE_BUSY or SQLITE_LOCKED or SQLITE_NOMEM or SQLITE_IOERR or SQLITE_FULL or SQLITE_PROTOCOL => new(
                isOutage: true,
                fault.Message
            ),
            SQLITE_PERM or SQLITE_READONLY or SQLITE_CANTOPEN => Lasting(
                fault.Message,
                "Let the server's user write to the data folder, or set FormState__DataDirectory."
            ),
            SQLITE_CORRUPT or SQLITE_NOTADB => Lasting(fault.Message, "Restore formstate.db from a backup."),
            _ => null,
        };

    private static StorageFault? From(PostgresException fault) =>
        fault.SqlState switch
        {
            PostgresErrorCodes.InvalidAuthorizationSpecification or PostgresErrorCodes.InvalidPassword => Lasting(
                fault.MessageText,
                "Check the user name and password in FormState__Postgres, and pg_hba.conf."
            ),
            PostgresErrorCodes.InvalidCatalogName => Lasting(
                fault.MessageText,
                "Create the database, or name another in FormState__Postgres."
            ),
            _ when fault.MessageText.Contains("pg_trgm", StringComparison.Ordinal) => Lasting(
                fault.MessageText,
                "As a superuser, run CREATE EXTENSION pg_trgm in this database."
            ),
            _ when fault.MessageText.Contains("gin_trgm_ops", StringComparison.Ordinal) => Lasting(
                fault.MessageText,
                "Grant the role in FormState__Postgres USAGE on the schema that has the extension pg_trgm."
            ),
            PostgresErrorCodes.InsufficientPrivilege
            or PostgresErrorCodes.InvalidSchemaName
            or PostgresErrorCodes.DuplicateSchema => Lasting(
                fault.MessageText,
                "Create the database, or the schema of its search path, with the role in FormState__Postgres as its owner."
            ),
            PostgresErrorCodes.ProtocolViolation => FromPooler(fault.MessageText),
            PostgresErrorCodes.UntranslatableCharacter => Lasting(
                "The database's encoding lacks a character",
                "Move the data to a database with ENCODING 'UTF8'."
            ),
            // Read-only is how a server looks during a failover.
            IdleInTransactionTimeout
            or PostgresErrorCodes.QueryCanceled
            or PostgresErrorCodes.ReadOnlySqlTransaction => new(isOutage: true, fault.MessageText),
            _ => fault.IsTransient ? new(isOutage: true, fault.MessageText) : null,
        };

    /// <summary>PgBouncer gives one code to all of its refusals, so only the text tells them apart.</summary>
    private static StorageFault FromPooler(string message)
    {
        bool Says(string text) => message.Contains(text, StringComparison.OrdinalIgnoreCase);

        if (Says("startup parameter"))
        {
            return Lasting(
                message,
                "The pooler does not pass it on. Leave it out of FormState__Postgres, and set it with ALTER ROLE."
            );
        }

        if (Says("no such database") || (Says("database") && Says("does not exist")))
        {
            return Lasting(
                message,
                "Create the database and list it in the pooler's settings, or name another in FormState__Postgres."
            );
        }

        return Says("authentication failed") || Says("no such user") || Says("does not exist")
            ? Lasting(
                message,
                "Check the user name and password in FormState__Postgres, and the pooler's list of users."
            )
            : new(isOutage: true, message);
    }

    [LoggerMessage(LogLevel.Error, "Storage failed: {Cause}; traceId {TraceId}")]
    private static partial void LogOutage(ILogger logger, string cause, string traceId);

    [LoggerMessage(LogLevel.Error, "Storage can't work as it is set up: {Cause} traceId {TraceId}")]
    private static partial void LogLasting(ILogger logger, string cause, string traceId);
}
