namespace IndexFunctional.IO.Input;

/// <summary>Gathers the header rows around the main one, and names the columns from them.</summary>
internal static class Headers
{
    private const int WidestGroup = 100;

    public static Table Around(Grid grid, List<HeadRow> rows, int main, int dates, TableKind? kind)
    {
        var (top, end) = (main, main + 1);
        var hasNumbers = rows.FindIndex(end, row => row.Has(CellKind.Number, besides: dates)) >= 0;
        while (end < rows.Count && (rows[end].IsRule || (hasNumbers && IsLower(rows[end], dates))))
            end++;
        while (kind is null && top > 0 && rows[top - 1].Line + 1 == rows[top].Line && IsUpper(rows[top - 1], rows[main], dates))
            top--;

        var headers = rows[top..end].FindAll(row => !row.IsRule);
        var sample = rows[end..].FindAll(row => dates < 0 ? row.Width > 1 : row.CanBeDate(dates));
        var named = Math.Max(dates + 1, rows[main..end].Max(row => row.Width));
        var width = grid.IsSheet || named == 1 ? Math.Max(named, Width(grid, headers, sample)) : named;
        var columns = new Column[width];
        for (var column = 0; column < width; column++)
            columns[column] = Column.Of(column, Names(headers, rows[main], column, dates), sample);
        return new(grid, kind, headers, columns, dates, rows[end - 1].Line + 1, sample) { Header = rows[main].Cells };
    }

    public static Table None(Grid grid, List<HeadRow> rows, int dates)
    {
        var sample = rows.FindAll(row => row.CanBeDate(dates));
        var width = grid.IsSheet ? sample.Max(row => row.Width) : sample.CountBy(row => row.Cells.Length).MaxBy(pair => pair.Value).Key;
        var columns = Enumerable.Range(0, width).Select(column => Column.Of(column, [], sample));
        return new(grid, null, [], [.. columns], dates, rows[0].Line, sample);
    }

    // A header that names only the dates leaves the width to the rows above it, or to the data.
    private static int Width(Grid grid, List<HeadRow> headers, List<HeadRow> sample) =>
        !grid.IsSheet && headers.Max(row => row.Width) is > 1 and var above
            ? above
            : sample.Select(row => row.Width).DefaultIfEmpty().Max();

    /// <summary>Units or codes: no number, and words beside the date column. A line of one cell there is damage.</summary>
    private static bool IsLower(HeadRow row, int dates) =>
        !row.Has(CellKind.Number) && (dates < 0
            ? !row.Has(CellKind.Date) && row.Width > 1 && row.Cells.All(cell => Words.Digits(cell) == 0)
            : Words.Digits(row[dates]) == 0
                && (row.Has(CellKind.Text, besides: dates) || (row[dates].Length > 0 && row.Has(CellKind.Date) && row.Width == 2)
                    || row[dates].Contains("yy", StringComparison.OrdinalIgnoreCase)));

    /// <summary>Tickers or groups, as opposed to a title or a "key, value" line of export details.</summary>
    private static bool IsUpper(HeadRow row, HeadRow main, int dates) =>
        row.Width > dates + 1 && !row.Has(CellKind.Date)
        && (row[dates].Length == 0 || IsOverDates(row, main) || main.Width == dates + 1 || (row.Width >= main.Width && main.Width > 2)
            || ((row.Width >= main.Width || row.Width > 2) && IsLabel(row[dates])));

    /// <summary>Series that stand side by side may each have their name over their dates.</summary>
    private static bool IsOverDates(HeadRow row, HeadRow main) =>
        row.Width > 1 && Enumerable.Range(0, row.Width).All(column => row[column].Length == 0 || Vocabulary.DateRank(main[column]) > 0);

    private static bool IsLabel(string cell) => Vocabulary.HeaderLabels.Has(Words.Key(cell)) || Vocabulary.DateRank(cell) > 1;

    private static string[] Names(List<HeadRow> headers, HeadRow main, int column, int dates)
    {
        var names = new List<string>();
        foreach (var row in headers)
        {
            // A name over a group of columns stands only in the first of them.
            var from = column;
            var leftmost = row.Line >= main.Line || row[column].Length > 0 ? column : IsOverDates(row, main) ? dates : dates + 1;
            while (row[from].Length == 0 && from > Math.Max(leftmost, column - WidestGroup))
                from--;
            if (row[from].Length > 0 && row.Kind(from) != CellKind.Date && !names.Contains(row[from]))
                names.Add(Output.CsvOutput.Unguarded(row[from]));
        }

        return [.. names];
    }
}
