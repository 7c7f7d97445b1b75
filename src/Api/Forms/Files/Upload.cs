using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using FormState.Api.Http.Errors;
using FormState.Api.Storage;
using FormState.Api.Validation.Values;

namespace FormState.Api.Forms.Files;

/// <summary>A file that has arrived, in a temporary file until it is stored or refused.</summary>
internal sealed class Upload : IDisposable
{
    public const int MostBytes = 25 << 20;
    private const int MostNameLength = 200;

    private Upload(FileStream content, FileFacts facts, string hash) => (Content, Facts, Hash) = (content, facts, hash);

    public Guid Id { get; } = Guid.NewGuid();

    public FileStream Content { get; }

    public FileFacts Facts { get; }

    public string Hash { get; }

    public static async Task<Result<Upload>> ReceiveAsync(Stream source, string sentName, Http.Input.StallTimer stall)
    {
        if (OpenTemporary() is not { } content)
        {
            return StorageFailures.Unavailable;
        }

        Upload? upload = null;
        try
        {
            using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
            var buffer = new byte[64 << 10];
            for (int read; (read = await source.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false, stall.Restart())) > 0;)
            {
                if (content.Position + read > MostBytes)
                {
                    return ErrorKind.PayloadTooLarge.Because($"The limit for a file is {Wording.Bytes(MostBytes)}.");
                }

                hash.AppendData(buffer, 0, read);
                if (!TryWrite(content, buffer.AsSpan(0, read)))
                {
                    return StorageFailures.Unavailable;
                }
            }

            var (mediaType, width, height) = ContentSniffer.Sniff(content);
            return upload = new Upload(content, new FileFacts(SafeName(sentName), content.Length, mediaType, width, height), Convert.ToHexString(hash.GetHashAndReset()));
        }
        finally
        {
            if (upload is null)
            {
                await content.DisposeAsync();
            }
        }
    }

    /// <summary>The name without folders, and without the invisible characters that can disguise an extension.</summary>
    public static string SafeName(string sent)
    {
        var runes = sent[(sent.LastIndexOfAny(['/', '\\']) + 1)..].EnumerateRunes()
            .Where(rune => Rune.GetUnicodeCategory(rune) is not (UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator));
        var name = string.Concat(runes).Trim().TrimEnd('.', ' ');
        var extension = name.Length > MostNameLength && Path.GetExtension(name) is { Length: <= 20 } kept ? kept : "";
        return name.Length == 0 ? "file" : Wording.Shorten(name, MostNameLength) + extension;
    }

    public void Dispose() => Content.Dispose();

    private static FileStream? OpenTemporary()
    {
        try
        {
            var path = Path.GetTempFileName();
            var content = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0);
            // It lives on while it is open, and is gone even if the process is killed.
            File.Delete(path);
            return content;
        }
        catch (Exception full) when (full is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    // Apart from reading, whose IOException means a cut-off request and not a full disk.
    private static bool TryWrite(FileStream content, ReadOnlySpan<byte> bytes)
    {
        try
        {
            content.Write(bytes);
            return true;
        }
        catch (Exception full) when (full is IOException or ArgumentOutOfRangeException)
        {
            return false;
        }
    }
}
