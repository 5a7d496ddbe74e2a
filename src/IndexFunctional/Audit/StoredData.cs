using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.Inputs;
using IndexFunctional.Market;

namespace IndexFunctional.Audit;

/// <summary>
/// The least that reproduces a run and lets it go on. It depends only on the days of the run and on the values, so a run that
/// was advanced a day at a time keeps the same as one full run.
/// </summary>
internal static class StoredData
{
    /// <summary>Of each input, the value in force on the first day that reads it, and all later ones up to --end.</summary>
    public static MarketData Of(IndexRun run)
    {
        var (data, end) = (run.Data, run.Options.End?.Number() ?? DayNumber.Latest);
        var windows = run.Histories.SelectMany(Windows).Select(window => window with { To = Math.Min(window.To, end) }).ToArray();
        int? First(DataKind kind) => windows.Where(window => window.Need.Kind == kind).Min(window => (int?)window.From);

        return MarketData.Empty with
        {
            IsMadeUp = data.IsMadeUp,
            Series = Panel.NoSeries.With(Series(data, windows)),
            Futures = Panel.NoFutures.With(Futures(data, windows, end)),
            Constituents = First(DataKind.Constituents) is { } from
                ? data.Constituents.Cut(track => Read(track, from, end))
                : Panel.NoConstituents,
            Bonds = First(DataKind.Bonds) is { } since ? data.Bonds.InForce(since, end) : BondData.Empty,
        };
    }

    /// <summary>The options without an end that the stored data implies anyway.</summary>
    public static RunOptions OptionsOf(IndexRun run, MarketData stored)
    {
        var open = run.Options with { End = null };
        var isImplied = LastDays.Of(new(run.Stack, stored, open))
            .Match(days => days.SequenceEqual(run.Histories.Select(history => history.Market.Timeline.UpTo)), _ => false);
        return isImplied ? open : run.Options;
    }

    private static Track Read(Track track, int from, int to) => track.Between(0, to).InForce(from, to);

    private static IEnumerable<Track> Series(MarketData data, Window[] windows) =>
        from window in windows
        where window.Need.IsSeries
        let track = data.SeriesAsNamed(window.Need)
        where track is not null
        group (window, track) by track.Id.ToUpperInvariant() into uses
        let kept = Read(uses.First().track, uses.Min(use => use.window.From), uses.Max(use => use.window.To))
        where kept.Count > 0 || uses.Any(use => use.window.Need.Kind == DataKind.Dividends)
        select kept;

    private static IEnumerable<Track> Futures(MarketData data, Window[] windows, int end) =>
        from root in windows.Where(window => window.Need.Kind == DataKind.Futures).GroupBy(window => window.Need.Id.ToUpperInvariant())
        let first = root.Min(window => window.From)
        from contract in data.TracksFor(root.First().Need)
        where FuturesContract.FromId(contract.Id).Month >= first.ToDate().ToYearMonth()
        let kept = Read(contract, first, end)
        where kept.Count > 0
        select kept;

    private static IEnumerable<Window> Windows(IndexHistory history)
    {
        var market = history.Market;
        var first = market.Days[0];
        int FirstRead(Input input) => FirstDays.LagOf(input) is > 0 and var lag
            ? market.Sources.CalendarOf(input, history.Definition).Shift(first, -lag) ?? 0
            : first;

        return history.Definition.Methodology.Inputs().SelectMany(input => input switch
        {
            Rate rate => Windows(rate, market.Days[market.BaseDay]),
            Cash cash => Windows(cash.Rate, first),
            _ => input.Needs.Select(need => new Window(need, FirstRead(input), DayNumber.Latest)),
        });
    }

    private static IEnumerable<Window> Windows(Rate rate, int first) =>
        from span in rate.Spans
        where span.Period.Series is not null && span.To >= first
        select new Window(new(span.Period.Series!, DataKind.Rate), Math.Max(first, span.From), span.To);

    private sealed record Window(DataNeed Need, int From, int To);
}
