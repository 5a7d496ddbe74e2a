using IndexFunctional.Engine;

namespace IndexFunctional.Audit;

/// <summary>Words the refusal of new data that would change what a run has published.</summary>
internal static class HistoryChanges
{
    private const int MostNamed = 5;
    private const string WayOut = "Nothing was changed. To accept corrected history, use --restate.";

    /// <summary>The values that the run has, and the new data has otherwise.</summary>
    public static string[] Contradictions(DataChange[] changes)
    {
        var contradictions = changes.Where(change => change.Old is not null).OrderBy(change => change.Date).ToArray();
        return contradictions.Length == 0 ? [] : [.. Named(contradictions), WayOut];
    }

    /// <summary>The first state or event that differs up to the old run's end, with the added values that are the likely cause.</summary>
    public static string[] Between(IndexRun old, IndexRun run, DataChange[] added)
    {
        var changes = old.Histories.SelectMany(before => FirstChanges(before, run[before.Definition.Id]));
        if (changes.OrderBy(change => change.Date).ToArray() is not [var (date, what), ..])
            return [];

        var upToThen = added.Where(change => !(change.Date > date)).ToArray();
        var latest = upToThen.Max(change => change.Date);
        return [.. Named(Array.FindAll(upToThen, change => change.Date == latest)), $"This would change {what}.", WayOut];
    }

    private static IEnumerable<string> Named(DataChange[] changes)
    {
        foreach (var change in changes.Take(MostNamed))
        {
            var before = change.Old is null ? "had no such value" : $"used {change.Old}";
            yield return $"{change.What} is {change.New} in the new data, but the run {before}.";
        }

        if (changes.Length > MostNamed)
            yield return $"There are {(changes.Length - MostNamed).Text()} more.";
    }

    private static IEnumerable<(LocalDate Date, string What)> FirstChanges(IndexHistory before, IndexHistory after)
    {
        IndexEvent[] Records(IndexHistory history) =>
            [.. history.Events.Where(happening => happening.Kind != IndexEvent.Warning && happening.Date <= before.Last)];

        var (id, had, has) = (before.Definition.Id, Records(before), Records(after));
        if (StateDifference.First(before, after, before.Last) is { } state)
            yield return (state.Date, $"{id} from {state.Date.Iso()}, where {state.InWords("before", "after")}");
        if (had.Except(has).Concat(has.Except(had)).MinBy(happening => happening.Date) is { } record)
            yield return (record.Date, $"the record of {id} on {record.Date.Iso()}: {record.Kind} {record.Subject}, {record.Detail}");
    }
}
