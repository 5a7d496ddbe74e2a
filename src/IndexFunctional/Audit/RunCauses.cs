using IndexFunctional.Calendars;
using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.Market;

namespace IndexFunctional.Audit;

/// <summary>Finds why two runs of an index differ.</summary>
internal sealed class RunCauses
{
    private const int MostCauses = 8;
    private const string NotGiven = "not given";

    // They change no level.
    private static readonly string[] Labels = ["id", "name", "currency", "tickers", "launch", "rule-book", "rulings"];

    private readonly IndexRun a;
    private readonly IndexRun b;
    private readonly LocalDate upTo;
    private readonly (IndexHistory A, IndexHistory B)[] pairs;

    private RunCauses(LevelSeries first, LevelSeries second)
    {
        (a, b) = (PartOf(first.Run!, first.Track.Id), PartOf(second.Run!, second.Track.Id));
        upTo = LocalDate.Min(a.Main.Last, b.Main.Last);
        pairs = Paired(a.Main, b.Main);
    }

    public static (ImmutableArray<string> Causes, StateDifference? FirstReached) Between(
        LevelSeries first, LevelSeries second, LocalDate? levelsPart, bool isRebased) =>
        new RunCauses(first, second).Ranked(levelsPart, isRebased);

    /// <summary>One index and those below it. What only the other indices of its folder read is no cause.</summary>
    private static IndexRun PartOf(IndexRun run, string id)
    {
        var stack = IndexStack.Resolve([id], each => run.Stack[each], run.Stack.Calendars).OrThrow();
        return new(stack, run.Data, run.Options, [.. stack.Definitions.Select(index => run[index.Id])]);
    }

    /// <summary>The indices that stand in the same place in both stacks, the lowest first. Each is visited once.</summary>
    private static (IndexHistory A, IndexHistory B)[] Paired(IndexHistory topA, IndexHistory topB)
    {
        var found = new List<(IndexHistory, IndexHistory)>();
        void Visit(IndexHistory a, IndexHistory b)
        {
            var below = a.Market.Aligned.Below.Join(b.Market.Aligned.Below, IdOf, IdOf, ValueTuple.Create);
            foreach (var (belowA, belowB) in below.Where(pair => !found.Contains(pair)))
                Visit(belowA, belowB);
            found.Add((a, b));
        }

        Visit(topA, topB);
        return [.. found];
    }

    private static string IdOf(IndexHistory history) => history.Definition.Id;

    private static int FirstDayOf(IndexRun run) => run.Histories.Min(history => history.Market.Days[0]);

    /// <summary>A series that the other side lacks altogether is one cause, and not one for each of its days.</summary>
    private static MarketData Shared(MarketData data, MarketData other) =>
        data with { Series = data.Series.With(data.Series.Tracks.Where(track => other.Series.Find(track.Id) is not null)) };

    private static IEnumerable<string> LoneSeries(MarketData data, MarketData other, string side) =>
        data.Series.Tracks.Where(track => other.Series.Find(track.Id) is null).Select(track => $"the series {track.Id} is only in {side}");

    private (ImmutableArray<string>, StateDifference?) Ranked(LocalDate? levelsPart, bool isRebased)
    {
        // Rebased levels may match where the states do not, so there the states say nothing of when the two part.
        var reached = FirstReached(LocalDate.Min(upTo, levelsPart ?? upTo));
        var parted = (isRebased ? levelsPart : reached?.Date ?? levelsPart) ?? upTo;
        var (first, second) = (StoredData.Of(a), StoredData.Of(b));

        // The likeliest cause is dated on the day that the two part, and the least likely after it.
        var changes = Changes().ToLookup(change => change.Date < parted);
        var dated = changes[false].Concat(Calendars()).Concat(Inputs(Shared(first, second), Shared(second, first)))
            .OrderBy(cause => Math.Abs((cause.Date ?? parted).Number() - parted.Number()))
            .ToLookup(cause => cause.Date is { } date ? Math.Sign(date.CompareTo(parted)) : -1, cause => cause.Text);
        var (start, settings) = (Starts().ToArray(), Settings().ToLookup(cause => isRebased && cause.OnlyScales, cause => cause.Text));
        string[] causes =
        [
            .. isRebased ? [] : start,
            .. dated[0],
            .. changes[true].OrderByDescending(change => change.Date).Select(change => change.Text),
            .. settings[false],
            .. dated[-1],
            .. isRebased ? start : [],
            .. settings[true],
            .. LoneSeries(first, second, "A"),
            .. LoneSeries(second, first, "B"),
            .. dated[1],
            .. Ends(),
        ];
        string[] more = causes.Length > MostCauses ? [$"{(causes.Length - MostCauses).Text()} more"] : [];
        return ([.. causes.Take(MostCauses), .. more], isRebased && reached?.Date < parted ? null : reached);
    }

    private StateDifference? FirstReached(LocalDate by) => pairs
        .Select(pair => StateDifference.First(pair.A, pair.B, new[] { pair.A.Last, pair.B.Last, by }.Min()))
        .FirstOrDefault(difference => difference is not null);

    private IEnumerable<string> Starts() => a.Options.Start == b.Options.Start
        ? []
        : [$"the start is {a.Options.Start?.Iso() ?? NotGiven} in A and {b.Options.Start?.Iso() ?? NotGiven} in B"];

    private IEnumerable<string> Ends() =>
        a.Main.Last == b.Main.Last ? [] : [$"A ends on {a.Main.Last.Iso()} and B on {b.Main.Last.Iso()}"];

    private IEnumerable<(bool OnlyScales, string Text)> Settings() =>
        from pair in pairs
        from setting in SettingDifferences.Between(pair.A.Definition, pair.B.Definition)
        where !Labels.Contains(setting.Path.Split('.')[0])
        let values = $"{setting.A ?? NotGiven} in A and {setting.B ?? NotGiven} in B"
        select (setting.Path == "base.value", $"the setting {setting.Path} of {IdOf(pair.A)} is {values}");

    // A change may come well before its effect, as new weights wait for a reset.
    private IEnumerable<(LocalDate? Date, string Text)> Changes() =>
        from pair in pairs
        from change in ChangeSettings.Differing(pair.A.Definition, pair.B.Definition)
        where change.From <= upTo
        let values = change.A is null ? $"{change.B} only in B"
            : change.B is null ? $"{change.A} only in A"
            : $"{change.A} in A and to {change.B} in B"
        select ((LocalDate?)change.From, $"the setting {change.Key} of {IdOf(pair.A)} changes on {change.From.Iso()} to {values}");

    // A closure some weeks ahead can move a roll or a month-end that lies within the run.
    private IEnumerable<(LocalDate? Date, string Text)> Calendars() =>
        from first in a.Stack.CalendarsUsed
        join second in b.Stack.CalendarsUsed on first.Name equals second.Name
        from day in Enumerable.Range(FirstDayOf(a), Math.Max(0, upTo.PlusMonths(3).Number() - FirstDayOf(a)))
        where first.Knows(day) && second.Knows(day)
        let closure = Closure(first, second, day, "A") ?? Closure(second, first, day, "B")
        where closure is not null
        select ((LocalDate?)day.ToDate(), $"the calendar {first.Name} is closed on {day.Iso()}{closure}");

    /// <summary>How one side is closed on a day, if the other is not so. A closure without notice moves no earlier day.</summary>
    private string? Closure(BusinessCalendar own, BusinessCalendar other, int day, string side) =>
        (own.IsOpen(day), IsUnscheduled: own.AsScheduled.IsOpen(day)) switch
        {
            (false, false) when other.IsOpen(day) => $" only in {side}",
            (false, true) when other.IsOpen(day) && day <= upTo.Number() => $" without notice, only in {side}",
            (false, true) when !other.AsScheduled.IsOpen(day) => $" in both, but without notice only in {side}",
            _ => null,
        };

    private IEnumerable<(LocalDate? Date, string Text)> Inputs(MarketData first, MarketData second)
    {
        var bothRun = Math.Max(FirstDayOf(a), FirstDayOf(b)).ToDate();
        foreach (var change in DataChange.Between(first, second, upTo.Number()))
        {
            if (change.Old is not null || !(change.Date < bothRun))
                yield return (change.Date, $"{change.What} is {change.Old ?? "missing"} in A and {change.New} in B");
        }

        foreach (var change in DataChange.Between(second, first, upTo.Number()))
        {
            if (change.Old is null && !(change.Date < bothRun))
                yield return (change.Date, $"{change.What} is {change.New} in A and missing in B");
        }
    }
}
