using IndexFunctional.Market;

namespace IndexFunctional.IO.Input;

/// <summary>Dividends go by their ex-dates, and prices by the days of trading, whichever other dates their table has.</summary>
internal static class ExDates
{
    private const string WordsAfterEx = " div dividend distribution record eff date dt day ";
    private const string OtherDates = " pay payment payable paid record declaration declared announcement announced ";

    /// <summary>The column of a table that dates one of its series.</summary>
    public static int DateColumnOf(Table table, Column series, DataKind? kind)
    {
        int Find(Func<Column, bool> fits) =>
            table.Columns.FirstOrDefault(column => column.Holds == CellKind.Date && fits(column))?.Index ?? table.DateColumn;

        var hasExDates = AreIn(table.Columns[table.DateColumn]);
        if (kind == DataKind.Dividends)
            return hasExDates ? table.DateColumn : Find(AreIn);

        var mayBeDividends = kind is null && ColumnRanks.Of(series, kind) < Rank.Price;
        return hasExDates && !mayBeDividends ? Find(HasTradingDays) : table.DateColumn;
    }

    /// <summary>Also of "Ex-Dividend" or "Ex/Record Date", but not of the dates under "Asia ex Japan".</summary>
    public static bool AreIn(Column dates) =>
        dates.IsCalled(Vocabulary.ExDates) || dates.Names.Any(name => Words.Of(name) is ["ex", .. var rest] && rest.All(WordsAfterEx.Has));

    /// <summary>Whether a column is named for another day in the life of a dividend.</summary>
    public static bool AreNotIn(Column dates) => dates.HasWord(OtherDates) && !AreIn(dates);

    private static bool HasTradingDays(Column dates) => !AreIn(dates) && dates.Names.Any(name => Vocabulary.DateRank(name) > 0);
}
