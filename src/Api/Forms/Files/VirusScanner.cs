using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;
using FormState.Core.Forms.Definitions;
using FormState.Core.Forms.Values;
using FormState.Core.Localization;

namespace FormState.Api.Forms.Files;

/// <summary>A setting directly under FormState.</summary>
internal sealed class ScannerSettings
{
    /// <summary>host:port of clamd.</summary>
    public string? ClamAv { get; set; }

    public DnsEndPoint? Address =>
        Uri.TryCreate($"tcp://{ClamAv?.Trim()}", UriKind.Absolute, out var uri) && uri.Port > 0
            ? new DnsEndPoint(uri.DnsSafeHost, uri.Port)
            : null;
}

/// <summary>Sends uploads to clamd, if one is configured. Without a clear "OK" a file is not stored.</summary>
internal sealed partial class VirusScanner(ScannerSettings settings, ILogger<VirusScanner> logger)
{
    private static readonly TimeSpan ScanTimeout = TimeSpan.FromSeconds(60);

    public async Task<Problem?> CheckAsync(Upload upload, Form form, FileUse use, RequestCulture culture)
    {
        if (settings.Address is not { } address)
        {
            return null;
        }

        string verdict;
        try
        {
            verdict = await ScanAsync(upload.Content, address);
        }
        catch (Exception fault) when (fault is SocketException or IOException or OperationCanceledException)
        {
            verdict = fault.Message;
        }

        if (verdict.EndsWith(" FOUND", StringComparison.Ordinal))
        {
            return form.FieldFailed(use.Field, use.Path, "virus", "hint.file.virus", culture);
        }

        if (verdict == "stream: OK")
        {
            return null;
        }

        LogNoVerdict(logger, verdict);
        return ProblemKind.Unavailable.Because("Files can't be scanned at the moment. Try again shortly.") with
        {
            RetryAfterSeconds = 5,
        };
    }

    /// <summary>clamd's INSTREAM: chunks with their length in front, ended by an empty one.</summary>
    private static async Task<string> ScanAsync(Stream content, DnsEndPoint address)
    {
        using var deadline = new CancellationTokenSource(ScanTimeout);
        using var client = new TcpClient();
        await client.ConnectAsync(address.Host, address.Port, deadline.Token);
        var stream = client.GetStream();
        await stream.WriteAsync("zINSTREAM\0"u8.ToArray(), deadline.Token);
        var chunk = new byte[64 << 10];
        content.Position = 0;
        int read;
        do
        {
            read = await content.ReadAsync(chunk.AsMemory(sizeof(int)), deadline.Token);
            BinaryPrimitives.WriteInt32BigEndian(chunk, read);
            await stream.WriteAsync(chunk.AsMemory(0, sizeof(int) + read), deadline.Token);
        } while (read > 0);

        using var reply = new StreamReader(stream);
        return (await reply.ReadToEndAsync(deadline.Token)).TrimEnd('\0', '\n');
    }

    [LoggerMessage(LogLevel.Error, "ClamAV gave no verdict: {Cause}")]
    private static partial void LogNoVerdict(ILogger logger, string cause);
}
