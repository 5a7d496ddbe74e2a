using IndexFunctional.Calendars;
using IndexFunctional.Market;

namespace IndexFunctional.IO.Input;

/// <summary>One series on its way from a table into a panel, and what was seen of it. Without a kind, any number will do.</summary>
internal sealed class SeriesScan(Table table, Pick pick, DataKind? kind, PanelBuilder.Rows target)
{
    // Monday first.
    private readonly int[] onWeekday = new int[7];
    private readonly DividendTotals? dividends = kind == DataKind.Dividends ? new(pick.Column.Index) : null;

    public Table Table => table;

    public Pick Pick => pick;

    public DataKind? Kind => kind;

    public string Id => target.Id;

    /// <summary>How messages call its column.</summary>
    public string Name => $"{table.Name}: {Refusal.Quoted(pick.Column.Label)}";

    /// <summary>A run may never use a price that is not above zero, so it is left for the engine to refuse.</summary>
    public bool IsForRun { get; init; }

    /// <summary>An exchange writes 0.00 for a contract that is not traded.</summary>
    public bool IsZeroMissing { get; init; }

    public LikelySize? Size { get; init; } = LikelySize.OfSeries(kind, target.Id);

    public RelatedColumns Related { get; } = new(table, pick.Column, kind);

    public int Values { get; private set; }

    public int Missing { get; private set; }

    /// <summary>How many dividends were added to another of their date.</summary>
    public int Added => dividends?.Added ?? 0;

    public int Decimals { get; private set; }

    public bool HasPercentSign { get; private set; }

    public bool HasWrongSign { get; private set; }

    /// <summary>The finished pass over its table.</summary>
    public TableRows? Rows { get; private set; }

    private bool IsOnlyColumnOfNumbers => table.Columns.Count(column => column.Holds == CellKind.Number) == 1;

    private bool HasSundaysForFridays => onWeekday is [.., 0, 0, > 1];

    /// <summary>Reads all the series of a table in one pass, or one for each column of dates.</summary>
    public static void Read(Table table, IEnumerable<SeriesScan> scans, ReadOptions options, ReadLog log)
    {
        var passes = scans.GroupBy(scan => ExDates.DateColumnOf(table, scan.Pick.Column, scan.Kind))
            .SelectMany(alike => SideBySide.Blocks(table with { DateColumn = alike.Key }, alike, scan => scan.Pick.Column));
        foreach (var (block, own) in passes)
            log.Try(table.Name, () => ReadBlock(block, own, options, log), own is [{ IsForRun: true } only] ? only.Id : null);
    }

    private static void ReadBlock(Table block, SeriesScan[] scans, ReadOptions options, ReadLog log)
    {
        using var rows = new TableRows(block, options, log);
        foreach (var scan in scans)
            rows.Expect(scan.Pick.Column.Index, scan.Size);
        while (rows.Next())
        {
            foreach (var scan in scans)
                scan.Take(rows);
        }

        foreach (var scan in scans)
            scan.Finish(rows);
    }

    private void Take(TableRows rows)
    {
        if (pick.Rows is { } id && !IsRowOf(id, rows))
            return;

        Related.Note(rows);
        var value = kind == DataKind.Values ? rows.Fraction(pick.Column.Index) : rows.Number(pick.Column.Index);
        if (double.IsNaN(value) || (value == 0 && IsZeroMissing))
            Missing++;
        else if (value > 0 || MayKeep(value, rows))
            Keep(value, rows);
    }

    private bool IsRowOf(RowId wanted, TableRows rows)
    {
        var id = rows.Name(wanted.Column.Index);
        if (!id.IsEmpty)
            return NameComparer.Same(id, wanted.Written);
        if (!rows.IsMissing(pick.Column.Index))
            rows.Refuse(wanted.Column.Index, "is empty, so the row's value belongs to no series. Name it or delete the row.");
        return false;
    }

    /// <summary>Of a value at or below zero.</summary>
    private bool MayKeep(double value, TableRows rows)
    {
        if (kind is null or DataKind.Rate or DataKind.Values || (kind == DataKind.Dividends && value == 0))
            return true;
        if (IsForRun && kind != DataKind.Dividends)
        {
            rows.Log.KeepPlace(Id, rows.Day, rows.Tag);
            return true;
        }

        HasWrongSign = true;
        rows.Refuse(pick.Column.Index, kind == DataKind.Dividends
            ? "is below zero, which a dividend cannot be. Correct it."
            : "is not above zero, as a level, price or exchange rate must be. Correct it, or leave the cell empty.");
        return false;
    }

    private void Keep(double value, TableRows rows)
    {
        HasPercentSign |= Values == 0 && rows.IsPercent(pick.Column.Index);
        (Values, Decimals) = (Values + 1, Math.Max(Decimals, rows.Decimals));
        onWeekday[rows.Day % 7]++;
        if (dividends is null)
            target.Add(rows.Day, [value], rows.Tag);
        else
            dividends.Add(rows, value);
    }

    private void Finish(TableRows rows)
    {
        void Warn(string text, int? day = null) => rows.Log.Warn(Refusal.Problem(text, Id) with { Date = day?.ToDate() });

        Rows = rows;
        dividends?.WriteTo(target);
        if (rows.Dates is { Written.HasTime: true } && HasSundaysForFridays)
            Warn($"{Name} has Sundays but no Fridays. If its times are local midnights in UTC, every date is a day early.");
        if (pick.Rows is { Similar: { } similar } id)
            Warn($"{table.Name} has rows of {Refusal.Quoted(similar)}, which are not read as {Refusal.Quoted(id.Name)}.");
        if (HasPercentSign && kind is DataKind.Level or DataKind.UnadjustedPrice or DataKind.ExchangeRate or DataKind.Dividends)
            Warn($"{Name} holds percentages, but it is read as amounts. Check that it is the right column.");

        var dates = table.Columns[rows.Table.DateColumn];
        if (kind == DataKind.Dividends && ExDates.AreNotIn(dates))
            Warn($"{Name} is dated by {Refusal.Quoted(dates.Label)}, but a dividend counts from its ex-date. Give a column 'Ex-Date'.");
        if (kind == DataKind.Dividends && Missing > 0 && ExDates.AreIn(dates) && IsOnlyColumnOfNumbers)
            Warn($"{Name} has no amount on {Missing.Counted("row")} with an ex-date. No dividend is counted for such a row.");
        if (Related.UnusedPayment is var (column, paid))
            Warn($"{Name} is read without {Refusal.Quoted(column.Label)}, which pays on {paid.Iso()}. Add it if it counts.", paid);
    }
}
