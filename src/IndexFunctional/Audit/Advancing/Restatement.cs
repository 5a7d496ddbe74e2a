using IndexFunctional.Calendars;
using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.Market;

namespace IndexFunctional.Audit;

/// <summary>Finds what a restatement changes, up to the old run's end.</summary>
internal static class Restatement
{
    /// <param name="published">The levels that each index had.</param>
    /// <param name="run">The restated run.</param>
    public static ImmutableArray<LevelChange> Levels(IEnumerable<Track> published, IndexRun run) =>
    [
        .. from before in published
           where before.Count > 0
           let after = run.Stack.PositionOf(before.Id).Match(at => run.Histories[at].Track, _ => before.Between(0, -1))
           from day in before.Days.ToArray().Union(after.Between(0, before.Days[^1]).Days.ToArray()).Order()
           where before.ValueOf(day) != after.ValueOf(day)
           select new LevelChange(before.Id, day.ToDate(), before.ValueOf(day), after.ValueOf(day)),
    ];

    /// <summary>The inputs, closures and settings that differ. Both runs are on their stored data.</summary>
    public static IEnumerable<Revision> Causes(IndexRun old, IndexRun run) =>
    [
        .. DataChange.Between(old.Data, run.Data, old.LastDay)
            .Select(change => new Revision(Revision.Input, change.Subject, change.Date, change.Old ?? "", change.New)),
        .. old.Stack.CalendarsUsed.SelectMany(calendar => Closures(calendar, run.Stack.Calendar(calendar.Name))),
        .. from before in old.Stack.Definitions
           join after in run.Stack.Definitions on before.Id equals after.Id
           from revision in Rules(before, after)
           select revision,
    ];

    // A later closure can move a reset or a roll to an earlier day, so those after the old run's end count too.
    private static IEnumerable<Revision> Closures(BusinessCalendar before, BusinessCalendar after)
    {
        static string State(BusinessCalendar calendar, int day) =>
            !calendar.Knows(day) ? "" : calendar.IsOpen(day) ? "open" : calendar.AsScheduled.IsOpen(day) ? "unscheduled" : "closed";

        return from day in Enumerable.Range(before.First.Number(), before == after ? 0 : before.Last.Number() - before.First.Number() + 1)
               where State(before, day) != State(after, day)
               select new Revision(Revision.Calendar, before.Name, day.ToDate(), State(before, day), State(after, day));
    }

    private static IEnumerable<Revision> Rules(IndexDefinition before, IndexDefinition after) =>
    [
        .. from setting in SettingDifferences.Between(before, after)
           select new Revision(Revision.Definition, $"{before.Id}.{setting.Path}", null, setting.A ?? "", setting.B ?? ""),
        .. from change in ChangeSettings.Differing(before, after)
           select new Revision(Revision.Definition, $"{before.Id}.{change.Key}", change.From, change.A ?? "", change.B ?? ""),
    ];
}
