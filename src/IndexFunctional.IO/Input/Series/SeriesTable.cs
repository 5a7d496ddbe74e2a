using IndexFunctional.Market;

namespace IndexFunctional.IO.Input;

/// <summary>Finds series in a wide table by their columns, and in a long one by their ids.</summary>
internal sealed class SeriesTable
{
    private readonly List<Column> candidates;
    private readonly List<Column> values;
    private readonly LongIds ids;

    public SeriesTable(Table table)
    {
        Table = table;
        var others = table.Columns.Where(column => column.Index != table.DateColumn && column.Holds != CellKind.Date).ToList();
        ids = new(table, others);
        candidates = others.FindAll(column => !ids.Keys.Contains(column) && !IsFiller(column));
        values = candidates.FindAll(column => column.Holds != CellKind.Text);
    }

    public Table Table { get; }

    /// <summary>The names under which it holds series.</summary>
    public IEnumerable<string> Names =>
        ids.OfKeys.Select(row => row.Id).Concat(values.SelectMany(column => column.Names).Where(name => !IsCommonWord(name)));

    /// <summary>The series that is called by an id, if there is one.</summary>
    public Pick? Called(string id, DataKind? kind)
    {
        if (ids.Find(id) is { } rows)
            return new(Best(values, kind, isLong: true), rows);

        var key = Words.Key(id);
        var columns = candidates.FindAll(column => Array.Exists(column.Names, name => Words.Key(name) == key));
        if (columns.Count == 0)
            columns = values.FindAll(column => Array.Exists(column.Names, name => HasSuffix(Words.Key(name), key, kind)));
        return columns.Count == 0 || key.Length == 0 ? null : OfOneId(Best(columns, kind), id);
    }

    /// <summary>What follows the colon of FILE:COLUMN: a column's name, an id, or a column's number.</summary>
    public Pick? Asked(string name, string? id, DataKind? kind)
    {
        var columns = candidates.FindAll(column => column.Label.SameName(name));
        if (columns.Count == 0)
            columns = candidates.FindAll(column => Array.Exists(column.Names, other => other.SameName(name)));
        if (columns.Count == 0 && Called(name, kind) is { } called)
            return called;
        if (columns.Count == 0)
            columns = candidates.FindAll(column => (column.Index + 1).Text() == name || column.IsCalled($" {Words.Key(name)} "));
        return columns.Count == 0 ? null : OfOneId(columns is [var only] ? only : Best(columns, kind), id);
    }

    /// <summary>The table's one series.</summary>
    public Pick Only(DataKind? kind) => OfOneId(Best(candidates, kind, ids.Keys.Count > 0), id: null);

    public string NothingCalled(string name) =>
        $"{Table.Name} has no column or id {Refusal.Quoted(name)}."
        + Spelling.DidYouMean(name, ids.OfKeys.Select(row => row.Id).Concat(candidates.SelectMany(column => column.Names)))
        + $" It has {Refusal.Choices(ids.OfKeys.Select(row => row.Id).Concat(candidates.Select(column => column.Label)))}.{EncodingHint()}";

    private static bool IsCommonWord(string name) =>
        Words.KeyWithoutUnit(name) is var key && (ColumnRanks.OfKey(key) != Rank.Unknown || Vocabulary.Qualifiers.Has(key));

    // "SOFR Index" is not the rate.
    private static bool HasSuffix(string name, string key, DataKind? kind) =>
        name.StartsWith(key, StringComparison.Ordinal) && name[key.Length..] is var suffix
        && (ColumnRanks.OfKey(suffix) != Rank.Unknown || (kind == DataKind.Rate ? Vocabulary.Rates : Vocabulary.IdSuffixes).Has(suffix));

    /// <summary>An empty column without a name, or the row numbers that data frames write first.</summary>
    private bool IsFiller(Column column) =>
        (column.Names.Length == 0 && column.Holds == CellKind.Empty && (Table.Headers.Count > 0 || column.Index > Table.DateColumn + 1))
        || (column.Index < Table.DateColumn && (column.Names.Length == 0 || column.IsCalled(" unnamed0 index no "))
            && Table.Sample.Select((row, at) => int.TryParse(row[column.Index], out var number) ? number - at : -1).Distinct().ToList() is [>= 0]);

    private Pick OfOneId(Column column, string? id) =>
        id is not null && ids.Find(id) is { } rows ? new(column, rows)
        : ids.OfKeys.GroupBy(row => row.Column.Index).FirstOrDefault(group => group.Count() > 1)?.Select(row => row.Id).ToList() is { } several
            ? throw Refusal.Of($"{Table.Name} holds several series: {Refusal.Choices(several)}. {NameOne(several[0])}")
        : new(column);

    private Column Best(List<Column> columns, DataKind? kind, bool isLong = false)
    {
        Rank RankOf(Column column) => ColumnRanks.Of(column, kind) switch
        {
            Rank.Unknown when isLong && column.IsCalled(Vocabulary.Rates) && column.Holds != CellKind.Text => Rank.Value,
            Rank.Value when column.Holds == CellKind.Text => Rank.Unknown,
            var rank => rank,
        };

        if (columns.Count == 0)
            throw Refusal.Of($"{Table.Name} has dates but no column of values beside them. Check that its columns are separated.");
        var top = (Rank)columns.Max(column => (int)RankOf(column));
        var best = columns.FindAll(column => RankOf(column) == top);
        if (top == Rank.Unknown && best.Count > 1)
            best = WithNumbers(best);
        if (best is [var only] && top != Rank.Wrong && (top != Rank.Unknown || !columns.Exists(column => RankOf(column) == Rank.Wrong)))
            return only;

        var shown = top > Rank.Unknown ? best : columns.Exists(values.Contains) ? columns.FindAll(values.Contains) : columns;
        var labels = shown.Select(column => shown.Count(other => other.Label == column.Label) > 1 ? $"{column.Index + 1}" : column.Label).ToList();
        var lack = kind == DataKind.Dividends ? "has no column that is named as dividends"
            : columns.Exists(column => RankOf(column) == Rank.Wrong) && top <= Rank.Unknown
                ? "has an adjusted close, but a price that is paired with dividends must be the unadjusted close"
            : "has several columns that could be the series";
        throw Refusal.Of($"{Table.Name} {lack}: {Refusal.Choices(shown.Select(column => column.Label))}. {NameOne(labels[0])}{EncodingHint()}");
    }

    /// <summary>A column that is empty at the top may begin further down.</summary>
    private List<Column> WithNumbers(List<Column> columns)
    {
        var filled = columns.FindAll(column => column.Holds == CellKind.Number);
        using var rows = Table.Body();
        while (filled.Count < 2 && rows.Read())
        {
            filled.AddRange(columns.FindAll(column =>
                column.Holds == CellKind.Empty && !filled.Contains(column) && NumberText.IsNumber(rows.Text(column.Index))));
        }

        return filled;
    }

    private static string NameOne(string example) => $"Name one after the file, as in \"FILE:{Refusal.Shown(example)}\".";

    private string EncodingHint() =>
        Table.Grid.Encoding is { CodePage: < 1200 or (> 1201 and < 12000) } guessed
            ? $" The file was read as {TextDecoding.NameOf(guessed)}: if the names look wrong, give --encoding."
            : "";
}
