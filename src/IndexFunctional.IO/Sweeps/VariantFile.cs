using IndexFunctional.IO.Output;
using LanguageExt;

namespace IndexFunctional.IO.Sweeps;

/// <summary>A CSV or Parquet file of variants. It is written under another name, so a failure leaves an older file as it was.</summary>
internal sealed class VariantFile : IDisposable
{
    private readonly string path;
    private readonly string draft;
    private readonly FileStream stream;

    private VariantFile(string path)
    {
        this.path = path;
        draft = $"{path}.{Path.GetRandomFileName()}.tmp";
        stream = FileUse.CreateFor(path, draft);
    }

    public static Fin<VariantFile> Create(string path)
    {
        if (!HasExtension(path, ".csv") && !HasExtension(path, ".parquet"))
            return Faults.Of(ProblemKind.Options, $"{path}: the name must end in .csv or .parquet.");
        if (Directory.Exists(path))
            return Faults.Of(ProblemKind.Options, $"{path} is a folder. Name a file.");

        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            return new VariantFile(path);
        }
        catch (Exception failure) when (FileUse.IsFailure(failure))
        {
            return Faults.Of(ProblemKind.Options, $"{path} cannot be written. {failure.Message}");
        }
    }

    public VariantTable Table(ImmutableArray<Axis> axes, bool isMadeUp) => HasExtension(path, ".parquet")
        ? new ParquetVariants(stream, axes, isMadeUp)
        : new CsvVariants(new StreamWriter(stream, bufferSize: 1 << 16), axes);

    /// <summary>Gives the completed table its name, and returns that. Rows of an unfinished sweep never replace a file.</summary>
    public string Keep(bool isWhole)
    {
        stream.Flush(flushToDisk: true);
        stream.Dispose();
        var name = path;
        for (var attempt = 1; !isWhole && Path.Exists(name); attempt++)
            name = Path.ChangeExtension(path, $"partial{(attempt > 1 ? attempt.Text() : "")}{Path.GetExtension(path)}");
        if (isWhole)
            AtomicFile.Replace(name, draft);
        else
            File.Move(draft, name);
        return name;
    }

    public void Dispose()
    {
        stream.Dispose();
        File.Delete(draft);
    }

    private static bool HasExtension(string path, string extension) => Path.GetExtension(path).SameName(extension);
}
