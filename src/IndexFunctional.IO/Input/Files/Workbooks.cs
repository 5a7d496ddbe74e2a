using System.Text;
using ExcelDataReader;

namespace IndexFunctional.IO.Input;

/// <summary>Reads the sheets of .xls and .xlsx files. A formula gives the value that was saved with it.</summary>
internal static class Workbooks
{
    public static IReadOnlyList<Part> Sheets(Grid file, ReadOptions options) => Containers.Unpacking(file, "an Excel workbook", () =>
    {
        // The library asks the process for Windows-1252, even for a workbook that does not use it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(file.Content.Whole(file.Name)));
        var names = new List<string>();
        do
            names.Add(reader.Name ?? "");
        while (names.Count <= Limits.Parts && reader.NextResult());

        var chosen = Containers.Chosen(file.Name, names, options.Sheet).ToList();
        var parts = new List<Part>();
        reader.Reset();
        for (var at = 0; at < names.Count; at++, reader.NextResult())
        {
            if (!chosen.Contains(at) || (chosen.Count > 1 && reader.VisibleState is "hidden" or "veryhidden"))
                continue;
            var name = names.Count == 1 ? file.Name : $"{file.Name}, sheet {Refusal.Shown(names[at])}";
            var form = $"Excel workbook{file.Form}, sheet {Refusal.Quoted(names[at])}";
            var sheet = Read(reader, file with { Name = name, Title = names[at], Form = form });
            parts.Add(new(name, names[at], () => sheet));
        }

        return parts;
    });

    private static Grid Read(IExcelDataReader reader, Grid sheet)
    {
        if ((long)reader.RowCount * reader.FieldCount > Limits.Cells)
            throw Limits.Passed(sheet.Name, $"{Limits.Cells} cells");

        using var writer = new GridWriter(sheet);
        while (reader.Read())
        {
            for (var column = 0; column < reader.FieldCount; column++)
            {
                var value = reader.GetValue(column);
                if (value is double or int && IsPercent(reader.GetNumberFormatString(column)))
                    writer.Percent(value is int whole ? whole : (double)value);
                else
                    writer.Cell(value);
            }

            writer.EndRow();
        }

        return Unfolded(writer.Done());
    }

    // A sign in quotes or after a backslash is only shown, and does not scale the number.
    private static bool IsPercent(string? format) =>
        format?.IndexOf('%', StringComparison.Ordinal) is > 0 and var at
        && format[at - 1] != '\\' && format.AsSpan(0, at).Count('"') % 2 == 0;

    /// <summary>A CSV file that was opened with the wrong separator has each of its lines in the first column.</summary>
    private static Grid Unfolded(Grid sheet) =>
        sheet.Head.Count > 0 && sheet.Head.All(row => row.Width == 1 && row.Kind(0) == CellKind.Text)
            ? TextGrids.Separated(sheet with { IsSheet = false, HasQuotes = true }, string.Join('\n', sheet.Head.Select(row => row[0])))
            : sheet;
}
