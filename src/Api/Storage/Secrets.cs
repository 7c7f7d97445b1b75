using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace FormState.Api.Storage;

/// <summary>Keys and tokens. They are long and random, so a plain hash keeps them safe.</summary>
internal static class Secrets
{
    public static string New() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    public static string Hash(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));
}
