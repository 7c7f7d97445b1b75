using System.Security.Cryptography;
using FormState.Api.Http.Input;
using FormState.Api.Storage;
using FormState.Core.Budgets;
using FormState.Core.Errors;
using FormState.Core.Forms.Fields;
using FormState.Core.Forms.Files;
using FormState.Core.Validation.Values;

namespace FormState.Api.Forms.Files;

/// <summary>A file that has arrived, in a temporary file until it is stored or refused.</summary>
internal sealed class Upload : IDisposable
{
    private Upload(FileStream content, FileFacts facts, string hash)
    {
        Content = content;
        Facts = facts;
        Hash = hash;
    }

    public Guid Id { get; } = Guid.NewGuid();

    public FileStream Content { get; }

    public FileFacts Facts { get; }

    public string Hash { get; }

    public static async Task<Result<Upload>> ReceiveAsync(Stream source, string sentName, StallTimer stall)
    {
        if (TemporaryFiles.Open() is not { } content)
        {
            return StorageFailures.Unavailable;
        }

        Upload? upload = null;
        try
        {
            using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
            var problem = await CopyAsync(source, content, hash, stall);
            if (problem is not null)
            {
                return problem;
            }

            var (mediaType, width, height) = ContentSniffer.Sniff(content);
            var facts = new FileFacts(FileNames.Sanitize(sentName), content.Length, mediaType, width, height);
            upload = new Upload(content, facts, Convert.ToHexString(hash.GetHashAndReset()));
            return upload;
        }
        finally
        {
            if (upload is null)
            {
                await content.DisposeAsync();
            }
        }
    }

    /// <summary>Says at the start what the first upload would find. All else works without a temp folder.</summary>
    public static void WarnOfTempFolder(ILogger logger)
    {
        try
        {
            TemporaryFiles.Open()?.Dispose();
        }
        catch (StorageSetupException fault)
        {
            StorageFault.From(fault)?.Log(logger);
        }
    }

    public void Dispose() => Content.Dispose();

    private static async Task<Problem?> CopyAsync(
        Stream source,
        FileStream target,
        IncrementalHash hash,
        StallTimer stall
    )
    {
        var buffer = new byte[64 << 10];
        while (true)
        {
            var read = await source.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false, stall.Restart());
            if (read == 0)
            {
                return null;
            }

            if (target.Position + read > FileKind.MaxBytes)
            {
                return ProblemKind.PayloadTooLarge.Because(
                    $"The limit for a file is {Wording.Bytes(FileKind.MaxBytes)}."
                );
            }

            Work.Allow(read);
            hash.AppendData(buffer, 0, read);
            if (!TemporaryFiles.TryWrite(target, buffer.AsSpan(0, read)))
            {
                return StorageFailures.Unavailable;
            }
        }
    }
}
