using System.Globalization;
using System.Net.Http.Headers;
using System.Security.Cryptography;
using System.Text;
using FormState.Api.Storage;
using FormState.Api.Storage.Entities;
using FormState.Core.Errors;
using NodaTime.Text;

namespace FormState.Api.Deliveries.Webhooks;

/// <summary>Posts a submission as Standard Webhooks describes.</summary>
internal sealed class WebhookSender(WebhookTargets targets, IClock clock) : IDisposable
{
    private const string SecretPrefix = "whsec_";

    private readonly HttpClient http = new(
        new SocketsHttpHandler
        {
            ConnectCallback = targets.ConnectAsync,
            // Either could lead to an address that was never checked.
            AllowAutoRedirect = false,
            UseProxy = false,
            UseCookies = false,
            ActivityHeadersPropagator = null,
            // Only the status counts. A short body is read, so that the connection can be used again.
            MaxResponseDrainSize = 4 << 10,
            MaxResponseHeadersLength = 32,
            ConnectTimeout = TimeSpan.FromSeconds(10),
            PooledConnectionLifetime = TimeSpan.FromMinutes(2),
        }
    )
    {
        DefaultRequestHeaders = { { "User-Agent", "FormState" } },
    };

    public static string NewSecret() => SecretPrefix + Convert.ToBase64String(RandomNumberGenerator.GetBytes(32));

    /// <summary>Gives the cause of a failure, in words that hold neither the URL nor anything of the reply.</summary>
    public async Task<string?> SendAsync(ReceiverEntity webhook, Parcel parcel, CancellationToken cancel)
    {
        var id = $"msg_{parcel.IdFor(webhook)}";
        var timestamp = clock.Now().ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture);
        var body = BodyOf(webhook.FormKey, parcel);
        using var request = new HttpRequestMessage(HttpMethod.Post, webhook.Address)
        {
            Content = new ByteArrayContent(body)
            {
                Headers = { ContentType = new MediaTypeHeaderValue("application/json") },
            },
            Headers =
            {
                { "webhook-id", id },
                { "webhook-timestamp", timestamp },
                { "webhook-signature", Sign(Validated.Member(webhook.Secret), $"{id}.{timestamp}.", body) },
            },
        };

        try
        {
            using var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancel);
            return (int)response.StatusCode switch
            {
                >= 200 and < 300 => null,
                >= 300 and < 400 and var status => $"The receiver answered {status}. Redirects are not followed.",
                var status => $"The receiver answered {status}.",
            };
        }
        catch (HttpRequestException fault)
        {
            return Describe(fault);
        }
    }

    public void Dispose() => http.Dispose();

    private static string Describe(HttpRequestException fault) =>
        fault switch
        {
            { InnerException: RefusedAddressException } => WebhookTargets.NotPublic,
            { HttpRequestError: HttpRequestError.NameResolutionError } => "The host's name could not be looked up.",
            { HttpRequestError: HttpRequestError.ConnectionError } => "The receiver could not be connected to.",
            { HttpRequestError: HttpRequestError.SecureConnectionError } =>
                "TLS failed. Check the receiver's certificate.",
            _ => "The receiver hung up, or its reply was not valid HTTP.",
        };

    // The values are stored as JSON, and a form's key needs no escaping.
    private static byte[] BodyOf(string formKey, Parcel parcel)
    {
        var time = InstantPattern.ExtendedIso.Format(Microseconds.ToInstant(parcel.SubmittedAt));
        var data = FormattableString.Invariant(
            $$"""{"id":"{{parcel.SubmissionId}}","form":"{{formKey}}","version":{{parcel.Version}},"values":{{parcel.Values}}}"""
        );
        return Encoding.UTF8.GetBytes($$"""{"type":"submission.created","timestamp":"{{time}}","data":{{data}}}""");
    }

    private static string Sign(string secret, string prefix, byte[] body)
    {
        var key = Convert.FromBase64String(secret[SecretPrefix.Length..]);
        byte[] signed = [.. Encoding.UTF8.GetBytes(prefix), .. body];
        return $"v1,{Convert.ToBase64String(HMACSHA256.HashData(key, signed))}";
    }
}
