namespace IndexFunctional.Engine;

/// <summary>Words the warnings of a run.</summary>
internal static class RunWarnings
{
    public static IEnumerable<string> Of(IndexHistory history)
    {
        var id = history.Definition.Id;
        foreach (var warning in history.Definition.Methodology.Warnings())
            yield return $"{id}: {warning}";
        foreach (var note in history.Market.Notes.Where(note => note.Kind == IndexEvent.Warning))
            yield return note.Detail;
        if (history.Values[^1] == 0)
            yield return $"{id} fell to zero on {history.Levels[history.Values.IndexOf(0)].Date.Iso()}, and stays there.";
    }

    public static IEnumerable<string> OfGaps(IEnumerable<IndexHistory> histories) => histories
        .SelectMany(history => history.Market.Notes)
        .Where(note => note.Kind == IndexEvent.Carried)
        .GroupBy(note => note.Subject, note => note.Date)
        .Select(gaps => $"{gaps.Key} has no value on {gaps.Distinct().Count().Counted("day")} on which it is needed, first on "
            + $"{gaps.Min().Iso()}. Its last value is carried; --strict refuses that.");
}
