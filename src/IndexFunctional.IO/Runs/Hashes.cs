using System.Security.Cryptography;
using System.Text;
using IndexFunctional.IO.Output;

namespace IndexFunctional.IO.Runs;

/// <summary>SHA-256, in lower-case hexadecimal.</summary>
internal static class Hashes
{
    public static string Of(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    /// <summary>Writes a file as UTF-8 with LF, and gives the hash of what was written.</summary>
    public static string Write(TextFile file, Stream to)
    {
        using var sha = SHA256.Create();
        using (var hashing = new CryptoStream(to, sha, CryptoStreamMode.Write, leaveOpen: true))
        using (var text = new StreamWriter(hashing, new UTF8Encoding(false), 1 << 16) { NewLine = "\n" })
        {
            file.Write(text);
        }

        return Convert.ToHexStringLower(sha.Hash ?? []);
    }
}
