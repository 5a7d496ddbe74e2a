using IndexFunctional.Engine;

namespace IndexFunctional.Audit;

/// <summary>Where two histories of an index first part.</summary>
/// <param name="Index">The index's id.</param>
/// <param name="Date">The day.</param>
/// <param name="Column">The first state column that differs, in the order of the formulas; "date" if one side lacks the day.</param>
/// <param name="A">Its value on one side; none if that side lacks the day.</param>
/// <param name="B">Its value on the other side.</param>
public sealed record StateDifference(string Index, LocalDate Date, string Column, double? A, double? B)
{
    private const string DateColumn = "date";

    internal static StateDifference? First(IndexHistory a, IndexHistory b, LocalDate upTo)
    {
        using var others = b.States().GetEnumerator();
        foreach (var state in a.States().TakeWhile(state => state.Date <= upTo))
        {
            var other = others.MoveNext() ? others.Current : null;
            if (other?.Date < state.Date)
                return new(a.Definition.Id, other.Date, DateColumn, null, other.Level);
            if (other?.Date != state.Date)
                return new(a.Definition.Id, state.Date, DateColumn, state.Level, null);
            if (!state.Columns().SequenceEqual(other.Columns()) && Between(state, other, a.Definition.Id) is { } difference)
                return difference;
        }

        return null;
    }

    internal string InWords(string first, string second) => Column == DateColumn
        ? $"it is a calculation day only {(A is null ? second : first)}"
        : $"{Column} is {A?.Text()} {first} and {B?.Text()} {second}";

    private static StateDifference? Between(IndexState a, IndexState b, string id)
    {
        var others = b.Columns().ToDictionary(column => column.Name, column => column.Value);
        var order = a.Workings().Select(line => line.Name).ToList();
        return a.Columns()
            .Where(column => others.TryGetValue(column.Name, out var other) && !other.Equals(column.Value))
            .OrderBy(column => order.IndexOf(column.Name))
            .Select(column => new StateDifference(id, a.Date, column.Name, column.Value, others[column.Name]))
            .FirstOrDefault();
    }
}
