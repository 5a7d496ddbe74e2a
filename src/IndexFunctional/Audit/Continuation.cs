using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.Market;
using LanguageExt;

namespace IndexFunctional.Audit;

/// <summary>Carries a run on with newer data. The result is that of one full run on all the data.</summary>
internal static class Continuation
{
    private const int MostNamed = 5;
    private const string WayOut = "Nothing was changed. To accept corrected history, use --restate.";

    /// <param name="old">The run, on its stored data.</param>
    /// <param name="stack">Its definitions, perhaps with more closures in their calendars.</param>
    /// <param name="newer">The new data, which may repeat the old.</param>
    /// <param name="end">Where to stop, if not where the data does.</param>
    /// <param name="restate">Whether history may change.</param>
    public static Fin<IndexRun> Of(IndexRun old, IndexStack stack, MarketData newer, LocalDate? end, bool restate)
    {
        newer = newer with { Series = Panel.NoSeries.With(stack.Needs.Select(newer.SeriesAsNamed).OfType<Track>().DistinctBy(track => track.Id)) };
        var changes = DataChange.Between(old.Data, newer, old.LastDay).ToArray();
        var all = old.Data.Joined(newer);
        string[] faults = [.. Unfit(old, newer, end), .. all.Bonds.CrossFaults(), .. restate ? [] : Contradictions(changes)];
        return from _ in Faults.Unless(faults, () => all)
               from run in stack.TryRun(all, old.Options with { End = end ?? EndToKeep(old, stack, all) })
               from unchanged in restate || (changes.Length == 0 && stack == old.Stack) ? run : Unchanged(old, run, changes)
               select unchanged;
    }

    /// <summary>The levels up to the old run's end that are no longer what they were.</summary>
    public static ImmutableArray<LevelChange> Restated(IndexRun old, IndexRun run) =>
    [
        .. from before in old.Histories
           let after = run[before.Definition.Id]
           from date in before.Levels.Concat(after.Levels).Select(day => day.Date).Where(date => date <= before.Last).Distinct().Order()
           where before.LevelOn(date) != after.LevelOn(date)
           select new LevelChange(before.Definition.Id, date, before.LevelOn(date), after.LevelOn(date)),
    ];

    private static IEnumerable<string> Unfit(IndexRun old, MarketData newer, LocalDate? end)
    {
        if (end?.Number() < old.LastDay)
            yield return $"--end {end?.Iso()} is before the run's last day, {old.LastDay.ToDate().Iso()}. A run is never shortened.";
        foreach (var need in old.Stack.Needs.Where(need => need.Kind == DataKind.ExchangeRate))
        {
            if ((old.Data.SeriesAsNamed(need)?.Id, newer.SeriesAsNamed(need)?.Id) is ({ } had, { } has) && had != has)
                yield return $"The run has {had}, and the new data has {has}. Give the pair the same way round.";
        }
    }

    private static IEnumerable<string> Contradictions(DataChange[] changes) =>
        changes.Where(change => change.Old is not null).OrderBy(change => change.Date).ToArray() is [_, ..] contradictions
            ? [.. Named(contradictions, change => $"{change.What} is {change.New} in the new data, but the run used {change.Old}."), WayOut]
            : [];

    private static IEnumerable<string> Named(DataChange[] changes, Func<DataChange, string> say) =>
        changes.Take(MostNamed).Select(say).Concat(changes.Length > MostNamed ? [$"There are {(changes.Length - MostNamed).Text()} more."] : []);

    /// <summary>A run that was taken past the end of its data stays there until the data has caught up.</summary>
    private static LocalDate? EndToKeep(IndexRun old, IndexStack stack, MarketData all) =>
        LastDays.Of(new(stack, all, old.Options with { End = null })).Match(
            days => old.Options.End is { } end && days.Zip(old.Histories, (day, history) => day < history.Market.Timeline.UpTo).Contains(true) ? end : (LocalDate?)null,
            _ => old.Options.End);

    private static Fin<IndexRun> Unchanged(IndexRun old, IndexRun run, DataChange[] added)
    {
        var changes = old.Histories.Select(before => FirstChange(before, run[before.Definition.Id])).OfType<(LocalDate Date, string What)>();
        if (changes.OrderBy(change => change.Date).ToArray() is not [var (date, what), ..])
            return run;

        // Of the values that were added, the likeliest causes are the last ones up to that day.
        var causes = added.Where(change => !(change.Date > date)).OrderByDescending(change => change.Date).ToArray();
        var nearest = Array.FindAll(causes, change => change.Date == causes[0].Date);
        return Faults.Of([.. Named(nearest, change => $"{change.What} is {change.New} in the new data, but the run had no such value."), $"This would change {what}.", WayOut]);
    }

    private static (LocalDate Date, string What)? FirstChange(IndexHistory before, IndexHistory after)
    {
        var id = before.Definition.Id;
        static IEnumerable<IndexEvent> Records(IndexHistory history, LocalDate upTo) =>
            history.Events.Where(happening => happening.Kind != IndexEvent.Warning && happening.Date <= upTo);

        var (had, has) = (Records(before, before.Last).ToArray(), Records(after, before.Last).ToArray());
        var record = had.Except(has).Concat(has.Except(had)).MinBy(happening => happening.Date);
        var state = StateDifference.First(before, after, before.Last);
        return state is not null && !(record?.Date < state.Date) ? (state.Date, $"{id} from {state.Date.Iso()}, where {state.InWords("before", "after")}")
            : record is not null ? (record.Date, $"the record of {id} on {record.Date.Iso()}: {record.Kind} {record.Subject}, {record.Detail}")
            : null;
    }
}
