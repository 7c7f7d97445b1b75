using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Microsoft.Net.Http.Headers;

namespace FormState.Api.Pages;

/// <summary>A script or style sheet, compressed once and as hard as Brotli can.</summary>
internal sealed class TextAsset
{
    private readonly byte[] plain;
    private readonly byte[] compressed;
    private readonly string? mediaType;
    private readonly EntityTagHeaderValue tag;

    public TextAsset(string path, string text)
    {
        plain = Encoding.UTF8.GetBytes(text);
        mediaType = MediaTypeOf(path);
        tag = new EntityTagHeaderValue($"\"{HashOf(plain)}\"", isWeak: true);

        using var buffer = new MemoryStream();
        using (var brotli = new BrotliStream(buffer, CompressionLevel.SmallestSize, leaveOpen: true))
        {
            brotli.Write(plain);
        }

        compressed = buffer.ToArray();
    }

    public static string? MediaTypeOf(string path) =>
        Path.GetExtension(path) switch
        {
            ".js" => "text/javascript; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            _ => null,
        };

    public static string HashOf(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes))[..12];

    public static bool AcceptsBrotli(HttpRequest request) =>
        request.GetTypedHeaders().AcceptEncoding.Any(coding => coding.Value == "br" && coding.Quality != 0);

    /// <summary>For a client without Brotli, the response compression takes over.</summary>
    public Task SendAsync(HttpContext http)
    {
        var usesBrotli = AcceptsBrotli(http.Request);
        http.Response.Headers.Vary = HeaderNames.AcceptEncoding;
        if (usesBrotli)
        {
            http.Response.Headers.ContentEncoding = "br";
        }

        return Results.Bytes(usesBrotli ? compressed : plain, mediaType, entityTag: tag).ExecuteAsync(http);
    }
}
