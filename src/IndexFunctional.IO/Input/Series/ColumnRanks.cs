using IndexFunctional.Market;

namespace IndexFunctional.IO.Input;

/// <summary>How well a column's name says that it is the series, from worst to best.</summary>
internal enum Rank
{
    /// <summary>It is not to be taken unless it is asked for by name.</summary>
    Wrong,
    Unknown,
    Value,
    Price,
    Last,
    Close,
    AdjustedClose,
    Own,
}

internal static class ColumnRanks
{
    /// <summary>Without a kind, the column is ranked as a level.</summary>
    public static Rank Of(Column column, DataKind? kind)
    {
        var price = Rank.Unknown;
        foreach (var name in column.Names)
            price = (Rank)Math.Max((int)price, (int)OfPrice(name));

        var isDividend = column.IsCalled(Vocabulary.Dividends) && price < Rank.Price;
        return kind switch
        {
            DataKind.Dividends => isDividend ? Rank.Own : price >= Rank.Price ? Rank.Wrong : price,
            DataKind.UnadjustedPrice when price == Rank.AdjustedClose => Rank.Wrong,
            DataKind.Rate or DataKind.ExchangeRate when column.IsCalled(Vocabulary.Rates) => Rank.Own,
            _ when column.IsCalled(Vocabulary.Levels) => Rank.Own,
            _ => price,
        };
    }

    /// <summary>The rank of a name that is one of the known ones and nothing more.</summary>
    public static Rank OfKey(string key) =>
        Vocabulary.AdjustedCloses.Has(key) ? Rank.AdjustedClose
        : Vocabulary.Closes.Has(key) ? Rank.Close
        : Vocabulary.Lasts.Has(key) ? Rank.Last
        : Vocabulary.Prices.Has(key) ? Rank.Price
        : Vocabulary.Values.Has(key) ? Rank.Value
        : Rank.Unknown;

    /// <summary>Whether two columns seem to be of different things, as "SPX Close" and "NDX" are, but not "SPX Close" and "Open".</summary>
    public static bool AreOfDifferentThings(Column best, Column other) =>
        other.Holds == CellKind.Number && !Array.Exists(best.Names, name => OfKey(Words.KeyWithoutUnit(name)) != Rank.Unknown)
        && Subjects(best) is [_, ..] subjects && Subjects(other) is [_, ..] others && !subjects.Exists(others.Contains);

    private static List<string> Subjects(Column column) =>
        [.. column.Names.SelectMany(Words.Of).Where(word =>
            word.Any(char.IsLetter) && OfKey(word) == Rank.Unknown && !(Vocabulary.Qualifiers + Vocabulary.Adjusting).Has(word))];

    /// <summary>Also of a name that has more to it, such as "SPY.Adjusted", "4. close" or "Schlusskurs (bereinigt)".</summary>
    private static Rank OfPrice(string name)
    {
        var words = Words.Of(name);
        var rank = OfKey(Words.KeyWithoutUnit(name));
        if (rank == Rank.Unknown && !Array.Exists(words, word => Vocabulary.Qualifiers.Has(word)))
        {
            rank = Array.Exists(words, word => Vocabulary.Closes.Has(word)) ? Rank.Close
                : words is [.., var last] && OfKey(last) is var ending and (Rank.AdjustedClose or Rank.Last) ? ending
                : rank;
        }

        return rank >= Rank.Price && Array.Exists(words, word => Vocabulary.Adjusting.Has(word)) ? Rank.AdjustedClose : rank;
    }
}
