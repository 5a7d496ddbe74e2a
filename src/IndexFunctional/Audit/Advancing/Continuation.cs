using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.Market;
using LanguageExt;

namespace IndexFunctional.Audit;

/// <summary>A run carried on with newer data. But for its links, it is one full run on all the data.</summary>
/// <param name="Run">The longer run.</param>
/// <param name="Links">How each rescaled series was joined to the stored one.</param>
/// <param name="ChangesHistory">Whether a value, a state or an event up to the old run's end is no longer what it was.</param>
internal sealed record Continuation(IndexRun Run, ImmutableArray<Link> Links, bool ChangesHistory)
{
    /// <param name="old">The run, on its stored data.</param>
    /// <param name="stack">Its definitions and calendars, perhaps with more changes of rules or more closures.</param>
    /// <param name="newer">The new data, which may repeat the old.</param>
    /// <param name="earlierLinks">The links that the run has had.</param>
    /// <param name="end">Where to stop, if not where the data does.</param>
    /// <param name="restate">Whether history may change.</param>
    public static Fin<Continuation> Of(
        IndexRun old, IndexStack stack, MarketData newer, ImmutableArray<Link> earlierLinks, LocalDate? end, bool restate)
    {
        var linked = LinkedData.Of(StoredNames.Applied(newer, Needing(old, stack)), old, earlierLinks);
        var changes = DataChange.Between(old.Data, linked.Data, old.LastDay).ToArray();
        var contradictions = HistoryChanges.Contradictions(changes);
        var all = old.Data.Joined(linked.Data);
        var options = old.Options with { WaitsForRates = true, End = end ?? EndToKeep(old, stack, all) };
        Problem[] faults =
        [
            .. Mismatches(old, linked.Data, end),
            .. end is null && options.End != old.Options.End && options.End is not null ? UnevenEnds(old) : [],
            .. linked.Faults,
            .. all.Bonds.CrossFaults(),
            .. restate ? [] : contradictions,
        ];
        if (faults.Length > 0)
            return Faults.Of(faults);

        Problem[] warnings =
        [
            .. linked.Warnings,
            .. restate ? linked.Unused.Select(NotCorrected) : [],
            .. RowsNotKept(end is null ? all : old.Data, options.End),
        ];
        var mayChangeHistory = changes.Length > 0 || stack != old.Stack;
        return from run in stack.TryRun(all, options)
               let needsCheck = contradictions.Length == 0 && (mayChangeHistory || !KeepsLevels(old, run))
               let changed = needsCheck ? HistoryChanges.Between(old, run, changes) : contradictions
               from allowed in Faults.Unless(restate ? [] : changed, () => run.Warning([.. run.DataWarnings, .. warnings]))
               select new Continuation(allowed, linked.Links, changed.Length > 0);
    }

    /// <summary>The old run with the needs of the new stack, for reading data: a change of rules may name another rate.</summary>
    public static IndexRun Needing(IndexRun old, IndexStack stack) => new(stack, old.Data, old.Options, old.Histories);

    // Even a row of a later date can reach back, as when it is the first to give a contract's expiry.
    private static bool KeepsLevels(IndexRun old, IndexRun run) =>
        old.Histories.All(before => run[before.Definition.Id].Values.AsSpan().StartsWith(before.Values.AsSpan()));

    private static IEnumerable<Problem> Mismatches(IndexRun old, MarketData newer, LocalDate? end)
    {
        if (end?.Number() < old.LastDay)
        {
            var text = $"The end, {end?.Iso()}, is before the run's last day, {old.LastDay.Iso()}. A run is never shortened.";
            yield return new(ProblemKind.Options, text);
        }

        if (newer.IsMadeUp && !old.Data.IsMadeUp)
            yield return new(ProblemKind.InvalidData, "The new data is made up, and the run's own is not. Give real data.");
        foreach (var need in old.Supplies.Where(need => need.Kind == DataKind.ExchangeRate))
        {
            if ((old.Data.SeriesAsNamed(need)?.Id, newer.SeriesAsNamed(need)?.Id) is ({ } had, { } has) && had != has)
            {
                var text = $"The run has {had}, and the new data has {has}. Give the pair the same way round.";
                yield return new(ProblemKind.InvalidData, text) { Input = had };
            }
        }
    }

    /// <summary>
    /// A run that was taken past the end of its data stays there until the data has caught up. Release 1.0.0 took a run past the end
    /// of its rates without being given an end date, and a change to another rate can do the same.
    /// </summary>
    private static LocalDate? EndToKeep(IndexRun old, IndexStack stack, MarketData all)
    {
        bool FallsShort(ImmutableArray<int> lastDays) => old.Histories.Any(history =>
            stack.PositionOf(history.Definition.Id).Match(at => lastDays[at] < history.Market.Timeline.UpTo, _ => false));

        var needsMore = stack.Needs.Except(old.Stack.Needs).Any();
        var kept = old.Options.End ?? (old.Options.WaitsForRates && !needsMore ? null : old.LastDay.ToDate());
        var open = old.Options with { End = null, WaitsForRates = true };
        return kept is not null && LastDays.Of(new(stack, all, open)).Match(FallsShort, _ => true) ? kept : null;
    }

    /// <summary>One end date would carry an index that ended earlier on to the last day of the others.</summary>
    private static IEnumerable<Problem> UnevenEnds(IndexRun old) =>
        old.Stack.Ids.Length > 1 && LastDays.Of(new(old.Stack, old.Data, old.Options with { End = old.LastDay.ToDate() }))
            .Match(days => !days.SequenceEqual(old.Histories.Select(history => history.Market.Timeline.UpTo)), _ => true)
            ? [new(ProblemKind.MissingData, $"The run went past the end of a rate or a pair. Supply them up to {old.LastDay.Iso()}.")]
            : [];

    private static Problem NotCorrected(Link link) => new(
        ProblemKind.ImplausibleData,
        $"{link.Text}. Every day that both have differs by that ratio, so it is taken to be rescaled, and is not restated. "
        + "To correct those days, give them with a day that was right.")
    {
        Input = link.Id,
        Date = link.Date,
    };

    /// <summary>A folder holds nothing after its end, so values that the user expects it to keep must be given again.</summary>
    private static IEnumerable<Problem> RowsNotKept(MarketData expected, LocalDate? end)
    {
        if (end is { } last && !expected.After(last.Number()).HasNoRows())
        {
            var text = $"Values dated after {last.Iso()} are not kept, because the run is set to end there. Give them again to go further.";
            yield return new(ProblemKind.RunFolder, text) { Date = last };
        }
    }
}
