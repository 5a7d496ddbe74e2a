using System.Text;
using IndexFunctional.Market;

namespace IndexFunctional.IO.Input;

/// <summary>Takes the one column that is clearly the series, or lists the columns and asks.</summary>
internal sealed class ColumnChoice(Table table)
{
    public static string NameOne(string example) => $"Name one after the file, as in \"FILE:{Refusal.Shown(example)}\".";

    /// <summary>A fault that lists the table's names, which a guessed code page may have garbled.</summary>
    public Problem OfNames(string text) => table.Grid.Encoding is { } guessed and not (UTF8Encoding or UnicodeEncoding or UTF32Encoding)
        ? Refusal.Problem($"{text} The file was read as {TextDecoding.NameOf(guessed)}, which may be wrong.").Remedy("encoding", "NAME")
        : Refusal.Problem(text);

    public Column Best(List<Column> columns, DataKind? kind, bool isLong = false)
    {
        if (columns.Count == 0)
            throw Refusal.Of($"{table.Name} has dates but no column of values beside them. Check that its columns are separated.");

        var ranks = columns.ConvertAll(column => (int)RankOf(column, kind, isLong));
        var (top, hasWrong) = ((Rank)ranks.Max(), ranks.Contains((int)Rank.Wrong));
        if (top <= Rank.Unknown && hasWrong)
        {
            throw Question(columns, kind == DataKind.Dividends
                ? "has no column that is named as dividends"
                : "has an adjusted close, but a price that is paired with dividends must be the unadjusted close");
        }

        var best = columns.Where((_, at) => ranks[at] == (int)top).ToList();
        if (top == Rank.Unknown && best.Count > 1 && WithNumbers(best) is [var filled])
            return filled;
        if (top is >= Rank.Last and <= Rank.AdjustedClose && best is [var named])
            best = columns.FindAll(other => other == named || ColumnRanks.AreOfDifferentThings(named, other));
        return best is [var only] ? only : throw Question(best, "has several columns that could be the series");
    }

    // Rates come in long tables, where the id has already said what is wanted.
    private Rank RankOf(Column column, DataKind? kind, bool isLong) => ColumnRanks.Of(column, kind) switch
    {
        Rank.Unknown when isLong && column.IsCalled(Vocabulary.Rates) && column.Holds != CellKind.Text => Rank.Value,
        Rank.Value when column.Holds == CellKind.Text => Rank.Unknown,
        Rank.Settlement when WithNumbers([column]).Count == 0 => Rank.Value,
        var rank => rank,
    };

    private IndexException Question(List<Column> columns, string why)
    {
        var shown = columns.FindAll(column => column.Holds != CellKind.Text) is [_, ..] numeric ? numeric : columns;
        var example = shown.Count(column => column.Label == shown[0].Label) > 1 ? (shown[0].Index + 1).Text() : shown[0].Label;
        return Refusal.Of(OfNames($"{table.Name} {why}: {Refusal.Choices(shown.Select(column => column.Label))}. {NameOne(example)}"));
    }

    /// <summary>Stops at two. A column that is empty at the top may begin further down.</summary>
    private List<Column> WithNumbers(List<Column> columns)
    {
        var filled = columns.FindAll(column => column.Holds == CellKind.Number);
        var empty = columns.FindAll(column => column.Holds == CellKind.Empty);
        using var rows = table.Body();
        while (filled.Count < 2 && empty.Count > 0 && rows.Read())
        {
            filled.AddRange(empty.FindAll(column => NumberText.IsNumber(rows.Shown(column.Index))));
            empty.RemoveAll(filled.Contains);
        }

        return filled;
    }
}
