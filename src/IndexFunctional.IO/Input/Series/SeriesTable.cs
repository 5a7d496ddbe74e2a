using IndexFunctional.Market;

namespace IndexFunctional.IO.Input;

/// <summary>Finds series in a wide table by their columns, and in a long one by their ids.</summary>
internal sealed class SeriesTable
{
    private readonly List<Column> candidates;
    private readonly List<Column> values;
    private readonly LongIds ids;
    private readonly ColumnChoice choice;

    public SeriesTable(Table table)
    {
        (Table, choice) = (table, new(table));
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
            return new(choice.Best(values, kind, isLong: true), rows);

        var key = Words.Key(id);
        var columns = candidates.FindAll(column => Array.Exists(column.Names, id.SameName));
        if (columns.Count == 0)
            columns = candidates.FindAll(column => Array.Exists(column.Names, name => Words.Key(name) == key));
        if (columns.Count == 0)
            columns = values.FindAll(column => Array.Exists(column.Names, name => HasSuffix(Words.Key(name), key, kind)));
        return columns.Count == 0 || key.Length == 0 ? null : OfOneId(choice.Best(columns, kind), id);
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
        return columns.Count == 0 ? null : OfOneId(columns is [var only] ? only : choice.Best(columns, kind), id);
    }

    /// <summary>The table's one series.</summary>
    public Pick Only(DataKind? kind) => OfOneId(choice.Best(candidates, kind, ids.Keys.Count > 0), id: null);

    public string NothingCalled(string name) =>
        $"{Table.Name} has no column or id {Refusal.Quoted(name)}."
        + Spelling.DidYouMean(name, ids.OfKeys.Select(row => row.Id).Concat(candidates.SelectMany(column => column.Names)))
        + $" It has {Refusal.Choices(ids.OfKeys.Select(row => row.Id).Concat(candidates.Select(column => column.Label)))}."
        + choice.EncodingHint;

    private static bool IsCommonWord(string name) =>
        Words.KeyWithoutUnit(name) is var key && (ColumnRanks.OfKey(key) != Rank.Unknown || Vocabulary.Qualifiers.Has(key));

    // "SOFR Index" is not the rate.
    private static bool HasSuffix(string name, string key, DataKind? kind) =>
        name.StartsWith(key, StringComparison.Ordinal) && name[key.Length..] is var suffix
        && (ColumnRanks.OfKey(suffix) != Rank.Unknown || (kind == DataKind.Rate ? Vocabulary.Rates : Vocabulary.IdSuffixes).Has(suffix));

    /// <summary>An empty column without a name, or the row numbers that data frames write first.</summary>
    private bool IsFiller(Column column) =>
        (column.Names.Length == 0 && column.Holds == CellKind.Empty && (Table.Headers.Count > 0 || column.Index > Table.DateColumn + 1))
        || (column.Index < Table.DateColumn && (column.Names.Length == 0 || column.IsCalled(" unnamed0 index no ")) && CountsRows(column));

    private bool CountsRows(Column column) =>
        Table.Sample.Select((row, at) => int.TryParse(row[column.Index], out var n) ? n - at : -1).Distinct().ToList() is [>= 0];

    private Pick OfOneId(Column column, string? id) =>
        id is not null && ids.Find(id) is { } rows ? new(column, rows)
        : ids.Several() is { } several
            ? throw Refusal.Of($"{Table.Name} holds several series: {Refusal.Choices(several)}. {ColumnChoice.NameOne(several[0])}")
        : new(column);
}
