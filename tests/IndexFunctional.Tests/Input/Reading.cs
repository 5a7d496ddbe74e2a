using System.IO.Compression;
using System.Text;

namespace IndexFunctional.Tests.Input;

/// <summary>Runs indexfn data on standard input.</summary>
internal static class Reading
{
    /// <summary>What most small files of these tests hold.</summary>
    public const string Clean = "date,value\n2024-01-12,1234.5\n2024-01-16,1250.25\n";

    public static Outcome Run(byte[] file, string column = null, params string[] flags) =>
        Tool.RunWithInput(file, column is null ? ["data", "-", .. flags] : ["data", "-", "--column", column, .. flags]);

    public static string Read(string file, string column = null, params string[] flags) => Read(Utf8(file), column, flags);

    public static string Read(byte[] file, string column = null, params string[] flags)
    {
        var outcome = Run(file, column, flags);
        Assert.True(outcome.Exit == 0, outcome.Error);
        return outcome.Out;
    }

    public static string Refused(string file, string column = null, params string[] flags) => Refused(Utf8(file), column, flags);

    public static string Refused(byte[] file, string column = null, params string[] flags)
    {
        var outcome = Run(file, column, flags);
        Assert.True(outcome.Exit == 2, outcome.Out + outcome.Error);
        Assert.DoesNotContain("unexpectedly", outcome.Error);
        return outcome.Error;
    }

    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] InPage(int page, string text) => CodePagesEncodingProvider.Instance.GetEncoding(page).GetBytes(text);

    public static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(bytes);
        return packed.ToArray();
    }

    public static byte[] Zip(params (string Name, byte[] Bytes)[] entries)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in entries)
            {
                var entry = zip.CreateEntry(name, CompressionLevel.NoCompression);
                entry.LastWriteTime = new(2024, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var stream = entry.Open();
                stream.Write(bytes);
            }
        }

        return packed.ToArray();
    }
}
