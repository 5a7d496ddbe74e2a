using IndexFunctional.Definitions;
using IndexFunctional.Market;
using LanguageExt;

namespace IndexFunctional.Engine;

/// <summary>Folds the indices of a stack from the bottom up.</summary>
internal static class Calculation
{
    /// <param name="stack">What to compute.</param>
    /// <param name="data">From what.</param>
    /// <param name="options">Over which period.</param>
    /// <param name="earlier">A run on the same data and options. What has not changed since is taken from it.</param>
    public static Fin<IndexRun> Run(IndexStack stack, MarketData data, RunOptions options, IndexRun? earlier)
    {
        var sources = new Sources(stack, data, options);
        return Faults.Unless([.. Unfit(options), .. MissingData.In(sources)], () => sources)
            .Bind(LastDays.Of)
            .Bind(lastDays => Fold(sources, lastDays, earlier));
    }

    private static IEnumerable<string> Unfit(RunOptions options)
    {
        if (options is { Start: { } start, End: { } end } && start > end)
            yield return $"--start {start.Iso()} is after --end {end.Iso()}.";
        if (options.MaxGap < 0)
            yield return $"--max-gap is {options.MaxGap.Text()}, but must be 0 or more.";
    }

    private static Fin<IndexRun> Fold(Sources sources, ImmutableArray<int> lastDays, IndexRun? earlier)
    {
        var (histories, faults) = (new List<IndexHistory>(), new List<string>());
        foreach (var (definition, lastDay) in sources.Stack.Definitions.Zip(lastDays, ValueTuple.Create))
        {
            var below = definition.IndicesUsed.Select(id => histories.Find(history => history.Definition.Id.SameName(id))).ToArray();
            if (below.Contains(null))
                continue;

            var before = earlier?.Histories.FirstOrDefault(history => history.Definition.Id == definition.Id);
            Fold(sources, definition, lastDay, [.. below.OfType<IndexHistory>()], before)
                .Match(histories.Add, error => faults.AddRange(error.Messages().Select(fault => $"{definition.Id}: {fault}")));
        }

        return Faults.Unless(faults, () => new IndexRun(sources.Stack, sources.Data, sources.Options, [.. histories]));
    }

    private static Fin<IndexHistory> Fold(Sources sources, IndexDefinition definition, int lastDay, ImmutableArray<IndexHistory> below, IndexHistory? before)
    {
        var reusable = before?.Market.Aligned is { } old && old.Serves(definition, lastDay, below) ? old : null;
        if (reusable is not null && ReferenceEquals(before!.Definition, definition))
            return before;

        var aligned = reusable ?? Timeline.Of(sources, definition, lastDay, below).Bind(days => AlignedInputs.Of(sources, definition, days, below));
        return aligned.Bind(inputs => definition.Methodology.CreateFold().Run(new MarketView(sources, definition, inputs)));
    }
}
