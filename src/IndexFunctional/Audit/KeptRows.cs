using IndexFunctional.Calendars;
using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.Inputs;
using IndexFunctional.Market;

namespace IndexFunctional.Audit;

/// <summary>The dates of each series and table that a run folder keeps.</summary>
internal static class KeptRows
{
    public static ImmutableArray<InputWindow> Of(IndexRun run) =>
    [
        .. from history in run.Histories
           from window in InputWindow.Of(history.Market)
           from supplied in WithRowAfterHoliday(UpToTheEnd(window, run.Options), history.Market).AsSupplied(run.Data)
           group supplied by (supplied.Need.Id.ToUpperInvariant(), supplied.Need.Kind) into uses
           select WithoutStrays(InputWindow.Covering(uses), run),
    ];

    private static InputWindow UpToTheEnd(InputWindow window, RunOptions options) =>
        window with { To = Math.Min(window.To, options.End?.Number() ?? DayNumber.Latest) };

    /// <summary>If a rate has a holiday on the last day that is needed of it, only its next row shows that it is not late.</summary>
    private static InputWindow WithRowAfterHoliday(InputWindow window, MarketView market)
    {
        var isCut = window is { Need.IsRateOrPair: true, To: < DayNumber.Latest } && window.From <= window.To;
        if (!isCut || !market.Sources.Options.WaitsForRates || market.Data.TracksFor(window.Need) is not [var track])
            return window;

        var row = track.RowOn(window.To);
        var seemsLate = row >= 0 && row < track.Count - 1 && track.Days[row] < LastNeeded(window, market);
        return seemsLate ? window with { To = track.Days[row + 1] } : window;
    }

    private static int LastNeeded(InputWindow window, MarketView market)
    {
        if (window.Input is ExchangeRate)
            return market.Days[^1];

        var lastRead = window.Input is Rate { IsOfToday: true } ? market.Days[^1] : market.Days[^1] - 1;
        var upTo = market.Sources.Options.End is null ? window.To : Math.Min(window.To, lastRead);
        return window.Input is Cash cash && Interest.CountsBusinessDays(cash.Accrual)
            ? market.Sources.CalendarOf(cash, market.Definition).Shift(upTo, 0) ?? upTo
            : market.Definition.ExtraDays == ExtraDays.None ? market.Calendar.Shift(upTo, 0) ?? upTo : upTo;
    }

    /// <summary>A mistyped date could never be taken out of a folder again, and a second one next to it would end the waiting.</summary>
    private static InputWindow WithoutStrays(InputWindow window, IndexRun run)
    {
        bool IsUnread(StrayRow stray) => run.Options.End is null || (run.Options.WaitsForRates && stray.Day > run.LastDay);

        return run.Data.StrayRows([window.Need]).Where(IsUnread).Min(stray => (int?)stray.Day) is { } first
            ? window with { To = Math.Min(window.To, first - 1) }
            : window;
    }
}
