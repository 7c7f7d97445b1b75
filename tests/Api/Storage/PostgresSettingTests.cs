using FormState.Api.Storage;
using FormState.Api.Storage.Postgres;
using Npgsql;

namespace FormState.Api.Tests.Storage;

public class PostgresSettingTests
{
    [Theory]
    [InlineData("postgres://ann:pw@db/forms?sslmode=require", "db 5432 ann pw forms Require")]
    [InlineData(
        "postgresql://ann:a%3Bb%40@db:6543/forms?sslmode=verify-full&channel_binding=require",
        "db 6543 ann a;b@ forms VerifyFull"
    )]
    [InlineData("postgres://ann:a;b@c/#d@[::1]:7/forms", "::1 7 ann a;b@c/#d forms Prefer")]
    [InlineData("postgres:///forms?host=/run/postgresql&user=ann", "/run/postgresql 5432 ann  forms Prefer")]
    [InlineData("postgres://db/forms?sslrootcert=system", "db 5432   forms VerifyFull")]
    [InlineData("postgres://db/forms?target_session_attrs=read-write", "db 5432   forms Prefer")]
    [InlineData("postgres://one:1,two:2/forms", "one:1,two:2 5432   forms Prefer")]
    [InlineData(
        "Server=db;User Id=ann;Password=\"a;b\";Database=forms;SslMode=Disable",
        "db 5432 ann a;b forms Disable"
    )]
    public void A_url_or_a_connection_string_is_read(string setting, string expected)
    {
        var read = new NpgsqlConnectionStringBuilder(PostgresConnections.Parse(setting));

        Assert.Equal(
            expected,
            $"{read.Host} {read.Port} {read.Username} {read.Password} {read.Database} {read.SslMode}"
        );
        Assert.Null(read.RootCertificate);
        PostgresConnections.CreateSource(setting).Dispose();
    }

    [Theory]
    [InlineData("Host=db;Pasword=secret", "`pasword` is not a known keyword")]
    [InlineData("postgres://ann:secret@db/forms?sslmod=require", "`sslmod` is not a known keyword")]
    [InlineData("Host=db;Port=secret", "The value of `port`")]
    [InlineData("Host=db;Password=a;secret", "double quotes")]
    [InlineData("Password=secret", "no host")]
    [InlineData("postgres://db/forms?sslmode=verify-full&sslrootcert=/secret.pem", "sslrootcert names")]
    [InlineData("postgres://one,two/forms?target_session_attrs=standby", "to read-write")]
    [InlineData("Host=db;Maximum Pool Size=1", "Maximum Pool Size of 2")]
    public void A_fault_is_named_and_no_value_is_shown(string setting, string cause)
    {
        var message = Assert.Throws<StorageSetupException>(() => PostgresConnections.Parse(setting)).Message;

        Assert.Contains(cause, message);
        Assert.DoesNotContain("secret", message);
    }
}
