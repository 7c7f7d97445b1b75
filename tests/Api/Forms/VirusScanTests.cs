using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace FormState.Api.Tests.Forms;

[Trait("Needs", "clamd")]
public sealed class VirusScanTests() : StoredFormTest(Provider.Sqlite)
{
    private static readonly byte[] Marked = "a harmless text that the test's own signature matches"u8.ToArray();

    [Fact]
    public async Task Clamd_decides_and_without_it_uploads_wait()
    {
        var clamd = Programs.Require("clamd");
        var folder = Own(new TemporaryFolder()).Path;
        var port = FreePort();
        await File.WriteAllTextAsync(
            Path.Combine(folder, "test.ndb"),
            $"FormState.Test:0:*:{Convert.ToHexString(Marked)}\n"
        );
        await File.WriteAllTextAsync(
            Path.Combine(folder, "clamd.conf"),
            $"DatabaseDirectory {folder}\nTCPAddr 127.0.0.1\nTCPSocket {port}\nForeground yes\n"
        );
        UseOwnServer(("ClamAv", $"127.0.0.1:{port}"));
        await Publish(FormOf("""{"name":"photo","type":"file"}"""));

        (await Upload(Multipart.Png)).Fails(503, "unavailable");
        using var daemon = Process.Start(
            new ProcessStartInfo(clamd, ["--config-file", Path.Combine(folder, "clamd.conf")])
            {
                RedirectStandardOutput = true,
            }
        );
        try
        {
            await Eventually(() => Upload(Multipart.Png), answer => answer.Status == 201);
            Assert.Equal(
                "virus",
                (await Upload([.. new byte[200_000], .. Marked]))
                    .FailsValidationAt("photo")
                    .Json.At("violations.0.rule")
            );
            (await Server.Send("POST", Submissions, Multipart.Of(("photo", "a.txt", Marked)))).FailsValidationAt(
                "photo"
            );
            Assert.Equal(0, await Count());
        }
        finally
        {
            daemon.Kill();
        }
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
