using CsvHelper;
using IndexFunctional.IO.Output;

namespace IndexFunctional.IO.Runs;

/// <summary>The first place where a stored file is not what the run gives.</summary>
/// <param name="File">Its name in the folder.</param>
/// <param name="Column">The column, in a table whose header is right.</param>
/// <param name="Message">Where, and the two values.</param>
internal sealed record Discrepancy(string File, string? Column, string Message)
{
    /// <summary>Null if the two are the same but for a column that is to be passed over.</summary>
    public static Discrepancy? Between(string folder, TextFile expected, string? passOver)
    {
        using var fresh = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, FileOptions.DeleteOnClose);
        Hashes.Write(expected, fresh);
        fresh.Position = 0;

        using var wanted = new StreamReader(fresh);
        using var stored = new StreamReader(Path.Combine(folder, expected.Name));
        string[]? header = null;
        for (var line = 1; (stored.ReadLine(), wanted.ReadLine()) is var (has, should) && (has ?? should) is not null; line++)
        {
            if (has != should && InLine(expected.Name, line, header, has, should, passOver) is { } found)
                return found;
            header ??= expected.Name.EndsWith(".csv", StringComparison.Ordinal) ? Cells(should) : null;
        }

        return passOver is not null ? null
            : new(expected.Name, null, $"{expected.Name} has the right text, but other line ends or another encoding. A tool has rewritten it.");
    }

    private static Discrepancy? InLine(string file, int line, string[]? header, string? has, string? should, string? passOver)
    {
        var (cells, wanted) = (Cells(has), Cells(should));
        if (header is null || cells.Length != header.Length || wanted.Length != header.Length || cells[0] != wanted[0])
            return new(file, header?[0], $"{file}, line {line.Text()}, has {Quoted(has)}, where the run gives {Quoted(should)}.");

        // Where a state file's input differs, that is the cause of whatever else does.
        return Enumerable.Range(0, header.Length)
            .Where(at => cells[at] != wanted[at] && header[at] != passOver)
            .OrderBy(at => !header[at].StartsWith("input[", StringComparison.Ordinal))
            .Select(at => new Discrepancy(file, header[at], $"{file} has {header[at]} {Quoted(cells[at])} on {cells[0]}, where the run gives {Quoted(wanted[at])}."))
            .FirstOrDefault();
    }

    private static string Quoted(string? text) => string.IsNullOrEmpty(text) ? "nothing" : text.Length > 120 ? $"{text[..120]}..." : text;

    private static string[] Cells(string? line)
    {
        try
        {
            using var row = CsvReader.FromText(line ?? "", new CsvReaderOptions { HasHeader = false });
            return row.Read() ? [.. Enumerable.Range(0, row.FieldCount).Select(at => row.GetString(at))] : [];
        }
        catch (CsvFormatException)
        {
            return [];
        }
    }
}
