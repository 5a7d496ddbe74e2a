namespace IndexFunctional.IO.Input;

internal enum CellKind
{
    /// <summary>Nothing, or a mark for a missing value.</summary>
    Empty,
    Date,
    Number,
    Text,
}

/// <summary>A row as text, with what each cell looks like. The layout of a file is found from its first rows.</summary>
internal sealed class HeadRow
{
    public const int EnoughDatedRows = 40;
    private const int MostCells = 1_000_000;

    private readonly CellKind[] kinds;

    public HeadRow(int line, string[] cells)
    {
        (Line, Cells, kinds) = (line, cells, new CellKind[cells.Length]);
        for (var column = 0; column < cells.Length; column++)
        {
            kinds[column] = KindOf(cells[column]);
            Width = cells[column].Length > 0 ? column + 1 : Width;
        }
    }

    public int Line { get; }

    public string[] Cells { get; }

    /// <summary>The number of cells up to the last that is not blank.</summary>
    public int Width { get; }

    /// <summary>Begins with #, but not as a spreadsheet's #N/A or ##### does.</summary>
    public bool IsComment =>
        this[0] is ['#', ' ', ..] || (Width == 1 && this[0] is ['#', ..] && this[0] is not [.., '!' or '?'] && Kind(0) == CellKind.Text);

    /// <summary>A line that is drawn under a header.</summary>
    public bool IsRule => Cells.Any(cell => cell.Length > 2) && Cells.All(cell => cell.AsSpan().Trim("-:+ ").IsEmpty);

    public string this[int column] => (uint)column < (uint)Cells.Length ? Cells[column] : "";

    /// <summary>The first rows that are not blank.</summary>
    public static List<HeadRow> Read(Grid grid)
    {
        var rows = new List<HeadRow>();
        using var cursor = new RowCursor(grid);
        for (int dated = 0, cells = 0; dated < EnoughDatedRows && cells < MostCells && cursor.Read();)
        {
            var row = new HeadRow(cursor.Line, cursor.Texts());
            if (row.Width > 0)
                rows.Add(row);
            dated += row.Has(CellKind.Date) ? 1 : 0;
            cells += Math.Max(cursor.Count + (cursor.Bytes / 16), MostCells / (Limits.LinesAboveData + EnoughDatedRows));
        }

        return rows;
    }

    public static CellKind KindOf(string cell) =>
        NumberText.IsMissing(cell) ? CellKind.Empty
        : NumberText.IsNumber(cell) ? CellKind.Number
        : DateText.Read(cell).IsDate ? CellKind.Date
        : CellKind.Text;

    public CellKind Kind(int column) => (uint)column < (uint)kinds.Length ? kinds[column] : CellKind.Empty;

    public bool Has(CellKind kind, int besides = -1)
    {
        for (var column = 0; column < kinds.Length; column++)
        {
            if (kinds[column] == kind && column != besides)
                return true;
        }

        return false;
    }

    /// <summary>Also true of a number that can be a date, such as 20240131.</summary>
    public bool CanBeDate(int column) =>
        Kind(column) == CellKind.Date || (Kind(column) == CellKind.Number && DateText.Read(this[column]).IsDate);

    /// <summary>Mostly digits, as a date is even when it is damaged, and not a note such as "As of 2024-01-31".</summary>
    public bool ResemblesDate(int column) =>
        this[column] is [var first, ..] cell && Words.Digits(cell) is var digits && 2 * digits >= cell.Length
        && (char.IsDigit(first) || (digits > 4 && cell.Count(char.IsLetter) <= 3));
}
