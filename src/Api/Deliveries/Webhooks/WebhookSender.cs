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

    private static readonly TimeSpan TimeToAnswer = TimeSpan.FromSeconds(15);
    private static readonly Duration LongestPause = Duration.FromDays(1);

    private readonly HttpClient http = new(
        new SocketsHttpHandler
        {
            ConnectCallback = targets.ConnectAsync,
            // Either could lead to an address that was never checked.
            AllowAutoRedirect = false,
            UseProxy = false,
            UseCookies = false,
            ActivityHeadersPropagator = null,
            SslOptions = { RemoteCertificateValidationCallback = TlsFailures.Verify },
            // Only the status counts. A short body is read, so that the connection can be used again.
            MaxResponseDrainSize = 4 << 10,
            MaxResponseHeadersLength = 32,
            ConnectTimeout = TimeSpan.FromSeconds(10),
            PooledConnectionLifetime = TimeSpan.FromMinutes(2),
        }
    )
    {
        DefaultRequestHeaders = { { "User-Agent", "FormState" } },
        Timeout = TimeToAnswer,
    };

    public static string NewSecret() => SecretPrefix + Convert.ToBase64String(RandomNumberGenerator.GetBytes(32));

    /// <param name="isLarge">The body then waits in a temporary file, since a receiver may be slow to read it.</param>
    public IOutgoing Prepare(ReceiverEntity webhook, Parcel parcel, bool isLarge)
    {
        var id = $"msg_{parcel.IdFor(webhook)}";
        var timestamp = clock.Now().ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture);
        var body = BodyOf(webhook.FormKey, parcel);
        HttpContent content =
            isLarge && TemporaryFiles.TryStore(body) is { } file ? new StreamContent(file) : new ByteArrayContent(body);
        content.Headers.ContentType = new MediaTypeHeaderValue("application/json");
        var request = new HttpRequestMessage(HttpMethod.Post, webhook.Address)
        {
            Content = content,
            Headers =
            {
                { "webhook-id", id },
                { "webhook-timestamp", timestamp },
                { "webhook-signature", Sign(Validated.Member(webhook.Secret), $"{id}.{timestamp}.", body) },
            },
        };
        return new Post(this, request);
    }

    public void Dispose() => http.Dispose();

    private static string Describe(HttpRequestException fault) =>
        fault switch
        {
            { InnerException: RefusedAddressException } => WebhookTargets.NotPublic,
            { HttpRequestError: HttpRequestError.NameResolutionError } => "The host's name could not be looked up.",
            { HttpRequestError: HttpRequestError.ConnectionError } => "The receiver could not be connected to.",
            { HttpRequestError: HttpRequestError.SecureConnectionError } => TlsFailures.Describe(fault),
            _ => "The receiver hung up, or its reply was not valid HTTP.",
        };

    // The values are stored as JSON, and a form's key needs no escaping.
    private static byte[] BodyOf(string formKey, Parcel parcel)
    {
        var time = InstantPattern.ExtendedIso.Format(Microseconds.ToInstant(parcel.SubmittedAt));
        var start = FormattableString.Invariant(
            $$"""{"type":"submission.created","timestamp":"{{time}}","data":{"id":"{{parcel.SubmissionId}}","form":"{{formKey}}","version":{{parcel.Version}},"values":"""
        );
        return Encoding.UTF8.GetBytes(start + parcel.Values + "}}");
    }

    private static string Sign(string secret, string prefix, byte[] body)
    {
        var key = Convert.FromBase64String(secret[SecretPrefix.Length..]);
        using var hmac = IncrementalHash.CreateHMAC(HashAlgorithmName.SHA256, key);
        hmac.AppendData(Encoding.UTF8.GetBytes(prefix));
        hmac.AppendData(body);
        return $"v1,{Convert.ToBase64String(hmac.GetHashAndReset())}";
    }

    private async Task<Failure?> SendAsync(HttpRequestMessage request, CancellationToken stopping)
    {
        try
        {
            using var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, stopping);
            return Judge(response);
        }
        catch (HttpRequestException fault)
        {
            return new Failure(Describe(fault));
        }
        catch (OperationCanceledException) when (!stopping.IsCancellationRequested)
        {
            return new Failure("The receiver did not answer in time.");
        }
    }

    private Failure? Judge(HttpResponseMessage response) =>
        (int)response.StatusCode switch
        {
            >= 200 and < 300 => null,
            >= 300 and < 400 and var status => new Failure(
                $"The receiver answered {status}. Redirects are not followed."
            ),
            410 => new Failure("The receiver answered 410, so this webhook is gone and gets nothing more.")
            {
                IsFinal = true,
                IsReceiverGone = true,
            },
            var status => new Failure($"The receiver answered {status}.")
            {
                PauseUntil = EndOfPause(response.Headers.RetryAfter),
            },
        };

    private Instant? EndOfPause(RetryConditionHeaderValue? retryAfter)
    {
        var now = clock.Now();
        var wait = retryAfter?.Delta ?? (retryAfter?.Date - now.ToDateTimeOffset());
        return wait > TimeSpan.Zero ? now + Duration.Min(Duration.FromTimeSpan(wait.Value), LongestPause) : null;
    }

    private sealed class Post(WebhookSender sender, HttpRequestMessage request) : IOutgoing
    {
        public Task<Failure?> SendAsync(CancellationToken stopping) => sender.SendAsync(request, stopping);

        public void Dispose() => request.Dispose();
    }
}
