using System.Text;

namespace FormState.Api.Tests.Support;

/// <summary>Multipart bodies as a browser writes them.</summary>
public static class Multipart
{
    public const string ContentType = "multipart/form-data; boundary=edge";

    /// <summary>A PNG of 1 by 1 pixels.</summary>
    public static byte[] Png =>
        Convert.FromBase64String(
            "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
        );

    public static (string, string, byte[]) Text(string name, string value) =>
        (name, null, Encoding.UTF8.GetBytes(value));

    public static HttpContent Of(params IEnumerable<(string Name, string FileName, byte[] Bytes)> parts) =>
        ApiClient.Bytes(BytesOf(parts), ContentType);

    public static byte[] BytesOf(params IEnumerable<(string Name, string FileName, byte[] Bytes)> parts)
    {
        using var body = new MemoryStream();
        foreach (var (name, fileName, bytes) in parts)
        {
            var file = fileName is null ? "" : $"; filename=\"{fileName}\"\r\nContent-Type: image/png";
            body.Write(
                Encoding.UTF8.GetBytes($"--edge\r\nContent-Disposition: form-data; name=\"{name}\"{file}\r\n\r\n")
            );
            body.Write(bytes);
            body.Write("\r\n"u8);
        }

        body.Write("--edge--\r\n"u8);
        return body.ToArray();
    }
}
