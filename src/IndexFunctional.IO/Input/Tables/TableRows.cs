using System.Buffers;
using System.Text;
using IndexFunctional.Calendars;

namespace IndexFunctional.IO.Input;

/// <summary>
/// Streams the rows of data of a table. Find the columns once, then call <see cref="Next"/> and take typed cells. A cell that cannot
/// be read is recorded as a fault and comes back as missing; column -1 is always missing.
/// </summary>
internal sealed class TableRows : IDisposable
{
    private const int LinesBetweenReports = 1 << 16;
    private const int Century = 36_525;
    private const int FewestValues = 3;

    private readonly ReadOptions options;
    private readonly ReadLog.Pass pass;
    private readonly RowCursor cursor;
    private readonly RowShape shape;
    private readonly DecimalMarks decimalMarks;
    private readonly DateColumn?[] dateColumns;
    private readonly byte[] marks;
    private readonly char[] name = new char[64];
    private int faults;
    private int nextReport = LinesBetweenReports;

    public TableRows(Table table, ReadOptions options, ReadLog log)
    {
        (Table, this.options, Log) = (table, options, log);
        (dateColumns, marks) = (new DateColumn?[table.Columns.Count], new byte[table.Columns.Count]);
        (shape, decimalMarks) = (new(table), new(table, options, log));
        Skipped = new(table, (line, fault) => RefuseLine(line, fault, date: null));
        Dates = table.DateColumn < 0 ? null : DatesOf(table.DateColumn);
        pass = log.Begin(table);
        cursor = table.Body();
    }

    public Table Table { get; }

    public ReadLog Log { get; }

    public SkippedRows Skipped { get; }

    public DateColumn? Dates { get; }

    /// <summary>The day number of the row's date, in a table that has one.</summary>
    public int Day { get; private set; }

    /// <summary>Stands for this row's file and line: see <see cref="ReadLog.Where"/> and <see cref="ReadLog.Build"/>.</summary>
    public int Tag => pass.Offset + cursor.Line;

    /// <summary>Whether a fault has been found in this row.</summary>
    public bool IsRefused { get; private set; }

    /// <summary>How many decimals the last number was written with.</summary>
    public int Decimals { get; private set; }

    /// <summary>The position of a named column, or -1.</summary>
    public int Column(string column)
    {
        var at = ColumnNames.Find(Table.Header, column);
        if (column == "id" && IsIncompleteCode(at) && ColumnNames.Substitute(Table.Header, column) is >= 0 and var ticker)
            at = ticker;
        if (at >= 0 && Table.Header.Count(other => Words.Key(other) == Words.Key(Table.Header[at])) > 1)
            throw Refusal.Of($"{Table.Name} has two columns called {Refusal.Quoted(Table.Header[at])}. Rename or delete one.");
        Expect(at, LikelySize.OfColumn(column));
        return at;
    }

    /// <summary>Says what a column is likely to hold, before its first number is read.</summary>
    public void Expect(int column, LikelySize? size)
    {
        if (column >= 0 && column < Table.Columns.Count && size is { } known)
            decimalMarks.Expect(column, known);
    }

    /// <summary>Moves to the next row of data. False at the end, or after the first several faults.</summary>
    public bool Next()
    {
        var previous = Day;
        while (faults < ReadLog.MostFaultsOfAFile && cursor.Read())
        {
            (pass.Lines, IsRefused) = (cursor.Line, false);
            if (cursor.Line >= nextReport)
                Report();
            if (Dates is null ? !HasValues() : (Day = Dates.Read(cursor)) == 0)
            {
                Skipped.Add(cursor, Dates);
                continue;
            }

            if (Skipped.HasNotes)
                Skipped.RefuseNotes();
            IsRefused = false;
            if (shape.Fault(cursor) is { } fault)
                Refuse(fault);
            else if (previous > 0 && Math.Abs(Day - previous) > Century - 366 && Dates is { Written.HasShortYear: true })
                Refuse(Table.DateColumn, "crosses from 1950 to 2049, as two-digit years are read. Write the years with four digits.");
            else
                return true;
            previous = Day;
        }

        return false;
    }

    public bool IsMissing(int column) => cursor.Cell(column).IsEmpty || NumberText.IsMissing(cursor.Text(column));

    /// <summary>Trimmed, and empty if there is none.</summary>
    public string Text(int column) => cursor.Name(column);

    /// <summary>A cell that is only looked at, and so is never refused.</summary>
    public string Shown(int column) => cursor.Shown(column);

    /// <summary>As <see cref="Text"/> without making a string, and valid until the next call.</summary>
    public ReadOnlySpan<char> Name(int column)
    {
        var cell = cursor.Cell(column);
        return NeedsNoCleaning(cell) && TryWiden(cell, out var length) ? name.AsSpan(0, length) : Text(column);
    }

    /// <summary>As <see cref="Name"/>, once it is renamed.</summary>
    public ReadOnlySpan<char> Id(int column) => Table.Renaming.IsEmpty ? Name(column) : Table.Renaming.Of(Text(column));

    /// <summary>A finite number, or NaN if it is missing. "5.3%" is 5.3.</summary>
    public double Number(int column)
    {
        var cell = cursor.Cell(column);
        if (cell.IsEmpty)
            return double.NaN;

        // Until the column's mark is decided, a digit stands in for it, so only whole numbers pass.
        var value = NumberText.Plain(cell, marks[column] == 0 ? (byte)'0' : marks[column], out var decimals);
        Decimals = decimals;
        return double.IsNaN(value) ? WrittenNumber(column, cell) : value;
    }

    /// <summary>As <see cref="Number"/>, but "85%" is 0.85.</summary>
    public double Fraction(int column) =>
        Number(column) is var value && Math.Abs(value) < 1e20 && IsPercent(column)
            ? NumberText.Read($"{value.Text("0.#################")}e-2", '.', out _)
            : value;

    public bool IsPercent(int column) => cursor.Cell(column).Contains((byte)'%');

    /// <summary>The decimal mark of a column, once a number has needed it.</summary>
    public char? MarkOf(int column) => marks[column] == 0 ? null : (char)marks[column];

    /// <summary>Null if it is missing. A two-digit year before <paramref name="notBefore"/> is of the next century.</summary>
    public LocalDate? Date(int column, LocalDate? notBefore = null)
    {
        if (cursor.Cell(column).IsEmpty)
            return null;
        if (DatesOf(column).Read(cursor) is > 0 and var day)
        {
            var date = day.ToDate();
            return date < notBefore && date.Year < 2000 && DateText.Read(cursor.Text(column)).HasShortYear ? date.PlusYears(100) : date;
        }

        if (!IsMissing(column))
            Refuse($"{Label(column)} {DatesOf(column).Why(cursor.Text(column))}");
        return null;
    }

    /// <summary>A fault of this row.</summary>
    public void Refuse(string message) => RefuseLine(cursor.Line, message, Day > 0 ? Day.ToDate() : null);

    /// <summary>A fault of a cell, as in "prices.csv, line 3: bid '-1' " and then the reason. A row gets only its first.</summary>
    public void Refuse(int column, string reason)
    {
        if (!IsRefused)
            Refuse($"{Label(column)} {Refusal.Quoted(cursor.Text(column))} {reason}");
    }

    public void Dispose()
    {
        cursor.Dispose();
        if (nextReport > LinesBetweenReports)
            options.Progress?.Invoke(Table.Name, 1);
    }

    /// <summary>An apostrophe, an equals sign or a flag before a name, and zeros after it, are taken off.</summary>
    private static bool NeedsNoCleaning(ReadOnlySpan<byte> cell) => cell is [>= (byte)'0' and not (byte)'=', ..] && cell[^1] != 0;

    /// <summary>False for a name that is long, or not ASCII.</summary>
    private bool TryWiden(ReadOnlySpan<byte> cell, out int length) => Ascii.ToUtf16(cell, name, out length) == OperationStatus.Done;

    /// <summary>An ISIN or CUSIP that some of the first rows lack, as bitcoin does.</summary>
    private bool IsIncompleteCode(int column) =>
        column >= 0 && Words.Key(Table.Header[column]) != "id" && Table.Sample.Any(row => row.Kind(column) == CellKind.Empty);

    private string Label(int column) => column < 0 ? "the cell" : Refusal.Shown(Table.Columns[column].Label);

    private DateColumn DatesOf(int column) => dateColumns[column] ??= new(Table, column, options, Log);

    private void RefuseLine(int line, string message, LocalDate? date)
    {
        IsRefused = true;
        if (faults++ < ReadLog.MostFaultsOfAFile)
            Log.Refuse(Refusal.Problem($"{Table.Grid.Where(line)}: {message}") with { Date = date });
    }

    private void Report()
    {
        nextReport += LinesBetweenReports;
        options.Progress?.Invoke(Table.Name, cursor.FractionRead);
    }

    /// <summary>What tells data from notes where rows have no date of their own. A bond called LOW has dates, and is data.</summary>
    private bool HasValues()
    {
        var cells = cursor.Texts();
        var filled = Array.FindAll(cells, cell => cell.Length > 0);
        var isComment = cells is [['#', ..], ..] && new HeadRow(cursor.Line, cells).IsComment;
        if (isComment || filled.Length < Math.Min(FewestValues, Table.Columns.Count))
            return false;

        var isSummary = filled is [var label, ..] && Vocabulary.Summaries.Has(Words.Key(label));
        return filled.Select(HeadRow.KindOf).Any(kind => kind == CellKind.Date || (kind == CellKind.Number && !isSummary));
    }

    private double WrittenNumber(int column, ReadOnlySpan<byte> cell)
    {
        var text = cursor.Text(column);
        if (NumberText.IsMissing(text))
            return double.NaN;

        var isStored = Table.Grid.IsSheet && cell[0] == Grid.NumberFlag;
        if (!isStored && marks[column] == 0 && text.Any(c => Words.Narrow(c) is '.' or ','))
            marks[column] = (byte)decimalMarks.Of(column);
        var mark = isStored ? '.' : MarkOf(column) ?? '.';
        var value = NumberText.Read(text, mark, out var decimals);
        Decimals = decimals;
        if (double.IsFinite(value))
            return value;

        Refuse(column, double.IsInfinity(value) || NumberText.IsInfinity(text) ? "is infinite. Correct it or leave the cell empty."
            : NumberText.IsNumber(text) ? $"is not a number with a decimal {(mark == '.' ? "point" : "comma")}, as the file's others are. "
                + "A spreadsheet may have changed it: correct it, or use the original file."
            : "is not a number. Correct it or leave the cell empty.");
        return double.NaN;
    }
}
