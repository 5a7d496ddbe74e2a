using LanguageExt;

namespace IndexFunctional.IO.Input;

/// <summary>Tells containers apart by their first bytes, never by their names.</summary>
internal static class Containers
{
    public const string StandardInput = "-";
    private const int DeepestNesting = 2;
    private const string Extensions = " .csv .tsv .tab .psv .txt .dat .prn .xls .xlsx .xlsm .json .jsonl .ndjson .parquet .pq .zip .gz ";

    public static string NameOf(string path) => path == StandardInput ? "standard input" : path;

    /// <summary>For bytes that were handed over as standard input, and have a name of their own.</summary>
    public static Fin<T> WithInputCalled<T>(this Fin<T> read, string name) =>
        read.Reworded(fault => fault.Replace(NameOf(StandardInput), name, StringComparison.Ordinal));

    public static bool HasTableExtension(string path) => Extensions.Has(Path.GetExtension(path).ToLowerInvariant());

    /// <summary>"SPX" for data/SPX.csv.gz.</summary>
    public static string TitleOf(string path) =>
        HasTableExtension(path) ? TitleOf(Path.GetFileNameWithoutExtension(path)) : Path.GetFileName(path);

    public static IReadOnlyList<Part> Open(string path, ReadOptions options) =>
        Open(new Grid(NameOf(path), TitleOf(path), "", ContentOf(path, options)), options, depth: 0);

    /// <summary>The file's form says what it was packed in so far.</summary>
    public static IReadOnlyList<Part> Open(Grid file, ReadOptions options, int depth) => file.Content.Start(8) switch
    {
        [] => throw Refusal.Of($"{file.Name} is empty. Export or download it again."),
        [0x1F, 0x8B, ..] or [0x50, 0x4B, 3 or 5, ..] when depth > DeepestNesting =>
            throw Refusal.Of($"{file.Name} is packed inside too many archives. Unpack it."),
        [0x1F, 0x8B, ..] => Open(Archives.Gunzip(file), options, depth + 1),
        [0x50, 0x4B, 3 or 5, ..] => Archives.Unzip(file, options, depth + 1),
        [0xD0, 0xCF, 0x11, 0xE0, ..] or [9, 0 or 2 or 4 or 8, _, 0, ..] => Workbooks.OfXls(file, options),
        [(byte)'P', (byte)'A', (byte)'R', (byte)'1' or (byte)'E', ..] when !IsText(file) =>
            [new(file.Name, file.Title, () => ParquetFiles.Read(file))],
        _ => TextGrids.Parts(file, options),
    };

    /// <summary>The positions that the chosen sheet leaves. With nothing to choose from, it is meant for another file.</summary>
    public static IEnumerable<int> Chosen(string file, List<string> names, string? sheet)
    {
        if (names.Count > Limits.Parts)
            throw Limits.Passed(file, $"{Limits.Parts} sheets or files");
        if (sheet is null || names.Count == 1)
            return Enumerable.Range(0, names.Count);

        var named = names.FindIndex(name => name.Trim().SameName(sheet.Trim()) || TitleOf(name).SameName(sheet));
        return named >= 0 ? [named]
            : int.TryParse(sheet, out var number) && number >= 1 && number <= names.Count ? [number - 1]
            : throw IndexException.Of(
                new Problem(ProblemKind.Reading, $"{file} has no sheet {Refusal.Quoted(sheet)}. It has {Refusal.Choices(names)}.")
                    .Remedy("sheet"));
    }

    /// <summary>Libraries report a damaged file with exceptions of any type.</summary>
    public static T Unpacking<T>(Grid file, string form, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not IndexException)
        {
            throw Refusal.Of($"{file.Name} cannot be read as {form}: it is damaged, cut short or locked with a password "
                + $"({Refusal.Shown(failure.Message.TrimEnd('.'))}). Download it again, or save its table as CSV.");
        }
    }

    // A table may begin with the word PARENT. Parquet has zeros among its first bytes.
    private static bool IsText(Grid file) => file.Content.Start(4) is [.., (byte)'E'] && !file.Content.Start(1024).Contains((byte)0);

    private static Content ContentOf(string path, ReadOptions options)
    {
        if (path == StandardInput)
            return Content.Drained(NameOf(path), (options.OpenInput ?? Console.OpenStandardInput)());
        if (File.Exists(path))
            return Content.OfFile(path);
        if (Directory.Exists(path))
            throw Refusal.Of($"{path} is a folder. Name a file in it.");

        var folder = Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".";
        var others = Directory.Exists(folder) ? new DirectoryInfo(folder).EnumerateFiles().Take(Limits.Parts) : [];
        throw Refusal.Of(
            $"There is no file or folder '{path}'.{Spelling.DidYouMean(Path.GetFileName(path), others.Select(other => other.Name))}");
    }
}
