using IndexFunctional.Engine;
using IndexFunctional.Formulas;

namespace IndexFunctional.Reports.Workbooks;

/// <summary>
/// The days of one index that have a row, counted from 0. A single month opens with the calculation day before it. That day has
/// only the lines that the month needs, and those that follow from earlier days are brought forward as values.
/// </summary>
internal sealed class CoveredDays
{
    private readonly ImmutableArray<Working> firstLines;

    private CoveredDays(IndexHistory history, ImmutableArray<IndexState> states, bool isOneMonth, bool hasMembers)
    {
        (History, States, IsOneMonth, HasMembers) = (history, states, isOneMonth, hasMembers);
        firstLines = HasOpening ? OpeningLines() : states[0].Workings();
    }

    public IndexHistory History { get; }

    public ImmutableArray<IndexState> States { get; }

    public bool IsOneMonth { get; }

    public bool HasOpening => States[0].Day.Number > 0;

    /// <summary>Whether a line such as <c>value[ID]</c> goes to a row for that member, and not to a column of its own.</summary>
    public bool HasMembers { get; }

    public string Id => History.Definition.Id;

    /// <summary>Null if the index has no level in the month.</summary>
    public static CoveredDays? Of(IndexHistory history, YearMonth? month, bool hasMembers)
    {
        if (month?.ToDateInterval() is not { } span)
            return new(history, [.. history.States()], isOneMonth: false, hasMembers);

        var before = history.Days().Count(day => day.Date < span.Start);
        ImmutableArray<IndexState> states = [.. history.States().Skip(before - 1).TakeWhile(state => state.Date <= span.End)];
        return states is [.., { IsPublished: true } last] && last.Date >= span.Start
            ? new(history, states, isOneMonth: true, hasMembers)
            : null;
    }

    public bool IsOpening(int day) => HasOpening && day == 0;

    public ImmutableArray<Working> Lines(int day) => day == 0 ? firstLines : States[day].Workings();

    private static IEnumerable<Reference> References(Working line) => line.Formula.Parts().OfType<Reference>();

    private ImmutableArray<Working> OpeningLines()
    {
        var needed = Enumerable.Range(1, States.Length - 1)
            .SelectMany(day => Lines(day).SelectMany(References).Where(earlier => earlier.DaysBack == day))
            .Select(earlier => earlier.Name)
            .Append(IndexState.LevelColumn)
            .ToHashSet();

        var kept = new Stack<Working>();
        foreach (var line in States[0].Workings().Reverse().Where(line => needed.Contains(line.Name)))
        {
            kept.Push(References(line).Any(other => other.DaysBack > 0) ? line with { Formula = line.Value } : line);
            needed.UnionWith(References(kept.Peek()).Select(other => other.Name));
        }

        return [.. kept];
    }
}
