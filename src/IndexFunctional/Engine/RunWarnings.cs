namespace IndexFunctional.Engine;

/// <summary>Words the warnings of a run.</summary>
internal static class RunWarnings
{
    public static ImmutableArray<string> Of(IndexRun run) =>
        [.. run.Data.Warnings.Concat(run.Histories.SelectMany(Of)).Concat(OfGaps(run.Histories)).Distinct()];

    /// <summary>The warnings of a run, less some that are known to be those of an earlier one.</summary>
    public static ImmutableArray<string> Since(IndexRun earlier, IndexRun run)
    {
        var warnings = new List<string>();
        if (run.Histories.Length != earlier.Histories.Length)
            return Of(run);

        foreach (var (at, history) in run.Histories.Index())
        {
            if (history == earlier.Histories[at])
                continue;
            if (!history.Market.HasNotesOf(earlier.Histories[at].Market))
                return Of(run);
            warnings.AddRange(Of(history));
        }

        return [.. warnings.Distinct()];
    }

    private static IEnumerable<string> Of(IndexHistory history)
    {
        var id = history.Definition.Id;
        foreach (var warning in history.Definition.Methodology.Warnings())
            yield return $"{id}: {warning}";
        foreach (var note in history.Market.Notes.Where(note => note.Kind == IndexEvent.Warning))
            yield return note.Detail;
        if (history.Values[^1] == 0)
            yield return $"{id} fell to zero on {history.Levels[history.Values.IndexOf(0)].Date.Iso()}, and stays there.";
    }

    private static IEnumerable<string> OfGaps(IEnumerable<IndexHistory> histories) => histories
        .SelectMany(history => history.Market.Notes)
        .Where(note => note.Kind == IndexEvent.Carried)
        .GroupBy(note => note.Subject, note => note.Date)
        .Select(gaps => $"{gaps.Key} has no value on {gaps.Distinct().Count().Counted("day")} on which it is needed, first on "
            + $"{gaps.Min().Iso()}. Its last value is carried; --strict refuses that.");
}
