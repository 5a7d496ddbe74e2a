using IndexFunctional.Calendars;
using IndexFunctional.Definitions;
using IndexFunctional.Inputs;
using IndexFunctional.Market;

namespace IndexFunctional.Engine;

/// <summary>Names all the data that a run lacks, and how to supply it.</summary>
internal static class MissingData
{
    /// <summary>
    /// If only rates are lacking this finds nothing, as only the calculation days tell which of them are needed.
    /// They are refused when they are lined up.
    /// </summary>
    public static IEnumerable<string> In(Sources sources)
    {
        var lacking = sources.Stack.Definitions
            .SelectMany(index => index.Methodology.Inputs().SelectMany(input => LikelyNeeds(input, index, sources)))
            .Where(need => need.Kind == DataKind.Dividends ? sources.Data.FindSeries(need) is null : sources.Data.Extent(need) is null)
            .DistinctBy(need => need.Id.ToUpperInvariant())
            .ToArray();
        return lacking.All(need => need.Kind == DataKind.Rate) ? [] : [Message(sources.Data, lacking)];
    }

    public static string Message(MarketData data, IReadOnlyList<DataNeed> needs, LocalDate? from = null)
    {
        var spare = data.NamesSeen.Where(name => data.FindSeries(name) is null).ToArray();
        string Hint(DataNeed need) =>
            Spelling.Nearest(need.Id, spare) is { } near && !near.SameName(need.Id) ? $" (the files have {near})" : "";

        var since = from is { } date ? $", from {date.Iso()}" : "";
        var lines = string.Concat(needs.Select(need => $"\n  {need.Id}: {Description(need)}{since}{Hint(need)}"));
        var map = needs.FirstOrDefault(need => need.IsSeries) is { } series
            ? $" A series is known by its column's or its file's name; or else give --map {series.Id}=FILE[:COLUMN]."
            : "";
        var passedOver = string.Concat(data.Warnings.Select(warning => $"\nWhile reading: {warning}"));
        return $"No data was found for:{lines}\nSupply files with --data FILE-or-FOLDER.{map} --sample runs on made-up data.{passedOver}";
    }

    public static string Description(DataNeed need) => need.Kind switch
    {
        DataKind.Level => "daily levels",
        DataKind.UnadjustedPrice => "daily closes, not adjusted for dividends",
        DataKind.Rate => "a rate in percent a year",
        DataKind.ExchangeRate when CurrencyPair.Inverse(need.Id) is { } inverse => $"an exchange rate (or {inverse}, which is inverted)",
        DataKind.ExchangeRate => "an exchange rate",
        DataKind.Dividends => "dividends by ex-date",
        DataKind.Futures => "futures, as a table date,root,expiry,settle or date,contract,settle",
        DataKind.Constituents => "a table date,id,price,shares,float,adjustment",
        _ => "tables of bonds (id,coupon,maturity,...), events (date,id,event,value,effective) and prices (date,id,bid,ask)",
    };

    private static IEnumerable<DataNeed> LikelyNeeds(Input input, IndexDefinition index, Sources sources)
    {
        if ((input as Rate ?? (input as Cash)?.Rate) is not { } rate)
            return input.Needs;

        var from = sources.WantedStart(index) ?? 0;
        var to = sources.Options.End?.Number() ?? DayNumber.Latest;
        return new Rate([.. rate.Spans.Where(span => span.From < to && span.To >= from).Select(span => span.Period)]).Needs;
    }
}
