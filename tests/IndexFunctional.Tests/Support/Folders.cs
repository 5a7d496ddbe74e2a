using System.Text.RegularExpressions;
using IndexFunctional.IO.Output;
using IndexFunctional.IO.Runs;
using IndexFunctional.Market;

namespace IndexFunctional.Tests.Support;

internal static class Folders
{
    public static string Hash(string path) => Hashes.Of(StoredFile.Read(path).Bytes);

    /// <summary>Each file's name and hash.</summary>
    public static string[] Contents(string folder) =>
    [
        .. Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
            .Select(path => $"{Path.GetRelativePath(folder, path)} {Hash(path)}")
            .Order(StringComparer.Ordinal),
    ];

    public static string WriteData(string folder, MarketData data)
    {
        Directory.CreateDirectory(folder);
        foreach (var file in MarketFiles.Of(data))
            File.WriteAllText(Path.Combine(folder, file.Name), file.Text());
        return folder;
    }

    /// <summary>Replaces the first match in a file of a run, and perhaps covers it up in the manifest.</summary>
    public static void Tamper(string folder, string name, string pattern, string replacement, bool rewriteHash)
    {
        var (path, manifest) = (Path.Combine(folder, name), Path.Combine(folder, "manifest.json"));
        var hash = Hash(path);
        File.WriteAllText(path, new Regex(pattern, RegexOptions.Multiline).Replace(File.ReadAllText(path), replacement, 1));
        Assert.NotEqual(hash, Hash(path));
        if (rewriteHash)
            File.WriteAllText(manifest, File.ReadAllText(manifest).Replace(hash, Hash(path)));
    }
}
