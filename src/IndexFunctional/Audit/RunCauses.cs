using IndexFunctional.Calendars;
using IndexFunctional.Definitions;
using IndexFunctional.Engine;

namespace IndexFunctional.Audit;

/// <summary>Finds why two runs of an index differ.</summary>
internal static class RunCauses
{
    private const int MostCauses = 8;

    // They change no level.
    private static readonly string[] Labels = ["id", "name", "currency", "rule-book", "rulings"];

    public static (ImmutableArray<string> Causes, StateDifference? FirstReached) Between(LevelSeries first, LevelSeries second, LocalDate? levelsPart)
    {
        var (a, b) = (first.Run!, second.Run!);
        var (topA, topB) = (a[first.Track.Id], b[second.Track.Id]);
        var upTo = LocalDate.Min(topA.Last, topB.Last);
        var pairs = Paired(topA, topB).Distinct().ToArray();
        var reached = pairs
            .Select(pair => StateDifference.First(pair.A, pair.B, new[] { pair.A.Last, pair.B.Last, LocalDate.Min(upTo, levelsPart ?? upTo) }.Min()))
            .FirstOrDefault(difference => difference is not null);

        // What is dated on the day that the states part, or just before, is the likeliest cause.
        var parted = reached?.Date ?? levelsPart ?? upTo;
        var dated = Calendars(a, b, upTo).Concat(Inputs(a, b, upTo))
            .OrderBy(cause => cause.Date > parted)
            .ThenBy(cause => Math.Abs((cause.Date ?? parted).Number() - parted.Number()))
            .ToArray();
        string[] causes =
        [
            .. a.Options.Start == b.Options.Start ? [] : new[] { $"--start is {a.Options.Start?.Iso() ?? "not given"} in A and {b.Options.Start?.Iso() ?? "not given"} in B" },
            .. pairs.SelectMany(pair => Settings(pair.A.Definition, pair.B.Definition)),
            .. dated.Select(cause => cause.Text),
            .. topA.Last == topB.Last ? [] : new[] { $"A ends on {topA.Last.Iso()} and B on {topB.Last.Iso()}" },
        ];
        return ([.. causes.Take(MostCauses), .. causes.Length > MostCauses ? new[] { $"{(causes.Length - MostCauses).Text()} more" } : []], reached);
    }

    /// <summary>The indices that stand in the same place in both stacks, the lowest first.</summary>
    private static IEnumerable<(IndexHistory A, IndexHistory B)> Paired(IndexHistory a, IndexHistory b) =>
        a.Market.Aligned.Below
            .SelectMany(below => b.Market.Aligned.Below.Where(other => other.Definition.Id == below.Definition.Id).SelectMany(other => Paired(below, other)))
            .Append((a, b));

    private static IEnumerable<string> Settings(IndexDefinition a, IndexDefinition b)
    {
        static Dictionary<string, string> Of(IndexDefinition index) => DefinitionSettings.Write(index).Flattened()
            .Where(setting => !Labels.Contains(setting.Path.Split('.')[0]))
            .ToDictionary(setting => setting.Path, setting => setting.Text);

        var (first, second) = (Of(a), Of(b));
        return from path in first.Keys.Union(second.Keys)
               let values = (A: first.GetValueOrDefault(path, "not given"), B: second.GetValueOrDefault(path, "not given"))
               where values.A != values.B
               select $"the setting {path} of {a.Id} is {values.A} in A and {values.B} in B";
    }

    private static IEnumerable<(LocalDate? Date, string Text)> Calendars(IndexRun a, IndexRun b, LocalDate upTo) =>
        from first in a.Stack.CalendarsUsed
        join second in b.Stack.CalendarsUsed on first.Name equals second.Name
        let begins = a.Histories.Min(history => history.Market.Days[0])
        from day in Enumerable.Range(begins, Math.Max(0, upTo.PlusMonths(3).Number() - begins))
        where first.Knows(day) && second.Knows(day) && first.IsOpen(day) != second.IsOpen(day)
        select ((LocalDate?)day.ToDate(), $"the calendar {first.Name} is closed on {day.ToDate().Iso()} only in {(first.IsOpen(day) ? "B" : "A")}");

    private static IEnumerable<(LocalDate? Date, string Text)> Inputs(IndexRun a, IndexRun b, LocalDate upTo)
    {
        var (first, second) = (StoredData.Of(a), StoredData.Of(b));
        var bothRun = LocalDate.Max(a.Histories.Min(history => history.Market.Date(0)), b.Histories.Min(history => history.Market.Date(0)));
        bool Counts(DataChange change) => change.Old is not null || !(change.Date < bothRun);

        return DataChange.Between(first, second, upTo.Number()).Where(Counts)
            .Select(change => (change.Date, $"{change.What} is {change.Old ?? "missing"} in A and {change.New} in B"))
            .Concat(DataChange.Between(second, first, upTo.Number()).Where(change => change.Old is null && Counts(change))
                .Select(change => (change.Date, $"{change.What} is {change.New} in A and missing in B")));
    }
}
