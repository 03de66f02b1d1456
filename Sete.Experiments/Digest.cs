using System.Security.Cryptography;
using System.Text;

namespace Sete.Experiments;

/// <summary>Short names for content.</summary>
internal static class Digest
{
    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    public static string Of(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 12);
}
