using IndexFunctional.IO.Output;
using IndexFunctional.IO.Runs;

namespace IndexFunctional.Reports.Workbooks;

/// <summary>Puts a workbook into its run folder.</summary>
internal static class WorkbookFile
{
    public static string PathIn(RunFolder folder) => Path.Combine(folder.Path, RunFiles.Workbook);

    /// <summary>Gives the path at which an edited workbook was kept, if there was one.</summary>
    public static string? Put(RunFolder folder, byte[] workbook)
    {
        using var turn = new AtomicFolder(folder.Path);
        if (Hashes.OfFile(Path.Combine(folder.Path, Manifest.FileName)) != folder.Fingerprint)
            throw new IndexException([$"{folder.Path} has changed since it was read, so no workbook was written. Try again."]);

        var path = PathIn(folder);
        if (Directory.Exists(path))
            throw new IndexException([$"{path} is a folder. Move it, and try again."]);

        var kept = File.Exists(path) && !XlsxFile.IsUntouched(path) ? FreeName(folder) : null;
        if (kept is not null)
            File.Copy(path, kept);
        AtomicFile.Write(path, file => file.Write(workbook));
        return kept;
    }

    private static string FreeName(RunFolder folder) => Enumerable.Range(1, int.MaxValue)
        .Select(number => Path.Combine(folder.Path, $"workbook-edited-{number.Text()}.xlsx"))
        .First(path => !Path.Exists(path));
}
