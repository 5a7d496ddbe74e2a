namespace IndexFunctional.IO.Input;

/// <summary>Which files of a folder are read, and which series a file's name stands for.</summary>
internal static class DataFolders
{
    /// <summary>Without subfolders, hidden files and the lock files of spreadsheet programs, in the same order everywhere.</summary>
    public static IEnumerable<string> Files(string folder) =>
        Directory.GetFiles(folder).Where(path => Path.GetFileName(path) is not ['.' or '~', ..]).Order(StringComparer.Ordinal);

    /// <summary>SPX is in SPX.csv and ^spx.csv, and in the parts SPX-2024.csv and SPX (1).csv.</summary>
    public static bool IsNamedFor(string title, string id)
    {
        var (key, idKey) = (Words.Key(title), Words.Key(id));
        if (idKey.Length == 0 || !key.StartsWith(idKey, StringComparison.Ordinal))
            return false;

        var rest = key[idKey.Length..];
        var isPeriod = rest is ['1', '9', _, _, ..] or ['2', '0', _, _, ..] && rest.Length % 2 == 0;
        return rest.Length == 0
            || (rest.All(char.IsAsciiDigit) && (title.EndsWith($"({rest})", StringComparison.Ordinal)
                || (isPeriod && Words.Of(title).Any(word => word.StartsWith(rest[..4], StringComparison.Ordinal)))));
    }
}
