using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace FormState.Api.Tests.Support;

/// <summary>A certificate authority of the test's own, and the servers' certificates that it issues.</summary>
public sealed class TestCertificates : IDisposable
{
    private static readonly DateTimeOffset Now = DateTimeOffset.UtcNow;

    private readonly TemporaryFolder folder = new();
    private readonly X509Certificate2 authority;

    public TestCertificates()
    {
        var request = NewRequest($"CN=Test authority {Guid.NewGuid():N}");
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        authority = request.CreateSelfSigned(Now.AddDays(-10), Now.AddDays(10));
        File.WriteAllText(AuthorityFile, authority.ExportCertificatePem());
    }

    /// <summary>Makes a server process trust this authority. Only OpenSSL reads it.</summary>
    public string TrustVariable => $"SSL_CERT_FILE={AuthorityFile}";

    private string AuthorityFile => Path.Combine(folder.Path, "authority.pem");

    /// <summary>For 127.0.0.1. Its revocation list is at an address where nothing listens.</summary>
    public X509Certificate2 Issue(bool isExpired = false, string otherHost = null)
    {
        var names = new SubjectAlternativeNameBuilder();
        if (otherHost is null)
        {
            names.AddIpAddress(IPAddress.Loopback);
        }
        else
        {
            names.AddDnsName(otherHost);
        }

        using var key = RSA.Create(2048);
        var request = NewRequest("CN=Test server", key);
        request.CertificateExtensions.Add(names.Build());
        request.CertificateExtensions.Add(
            CertificateRevocationListBuilder.BuildCrlDistributionPointExtension([
                $"http://127.0.0.1:{Ports.Free()}/list.crl",
            ])
        );
        using var issued = request.Create(authority, Now.AddDays(-5), Now.AddDays(isExpired ? -1 : 5), [1, 2, 3]);
        using var withKey = issued.CopyWithPrivateKey(key);

        // Windows can't serve TLS with a key that exists only in memory.
        return X509CertificateLoader.LoadPkcs12(withKey.Export(X509ContentType.Pkcs12), password: null);
    }

    public void Dispose()
    {
        authority.Dispose();
        folder.Dispose();
    }

    private static CertificateRequest NewRequest(string subject, RSA key = null) =>
        new(subject, key ?? RSA.Create(2048), HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
}
