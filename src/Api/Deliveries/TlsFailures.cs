using System.Net.Security;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;

namespace FormState.Api.Deliveries;

/// <summary>Says why a TLS handshake with a webhook or a mail server failed.</summary>
internal static class TlsFailures
{
    /// <summary>A callback for certificates. It throws in place of returning false, so that the cause is kept.</summary>
    public static bool Verify(object sender, X509Certificate? certificate, X509Chain? chain, SslPolicyErrors errors) =>
        errors == SslPolicyErrors.None ? true : throw new RefusedCertificateException(WhyRefused(chain, errors));

    public static string Describe(Exception fault)
    {
        var cause = fault.GetBaseException();
        return cause switch
        {
            RefusedCertificateException => $"TLS failed: {cause.Message}.",
            IOException => "TLS failed: the other side hung up during the handshake.",

            // The message is that of .NET or of the system's TLS library, such as "tlsv1 alert protocol version".
            _ =>
                $"TLS failed: the other side speaks no TLS on this port, or none that is accepted here ({cause.Message.TrimEnd('.')}).",
        };
    }

    public static bool IsAboutCertificate(Exception fault) => fault.GetBaseException() is RefusedCertificateException;

    private static string WhyRefused(X509Chain? chain, SslPolicyErrors errors)
    {
        var flags = (chain?.ChainStatus ?? []).Aggregate(X509ChainStatusFlags.NoError, (all, status) =>
            all | status.Status
        );
        return errors switch
        {
            _ when errors.HasFlag(SslPolicyErrors.RemoteCertificateNotAvailable) =>
                "the other side sent no certificate",
            _ when flags.HasFlag(X509ChainStatusFlags.NotTimeValid) =>
                "the certificate has expired, or is not valid yet",
            _ when flags.HasFlag(X509ChainStatusFlags.UntrustedRoot) =>
                "the certificate is self-signed, or its issuer is not trusted",
            _ when flags.HasFlag(X509ChainStatusFlags.PartialChain) =>
                "the certificate's issuer is not trusted, or an intermediate certificate is missing",
            _ when errors.HasFlag(SslPolicyErrors.RemoteCertificateNameMismatch) =>
                "the certificate is for another host name",
            _ => $"the certificate is not valid ({flags})",
        };
    }

    private sealed class RefusedCertificateException(string cause) : AuthenticationException(cause);
}
