global using static IndexFunctional.Tests.Support.Histories;
using IndexFunctional.Engine;

namespace IndexFunctional.Tests.Support;

/// <summary>Reads a history for an assertion.</summary>
internal static class Histories
{
    /// <summary>A state column on each published day.</summary>
    public static double[] Column(this IndexHistory history, string name) =>
        [.. history.States().Where(state => state.IsPublished).Select(state => state.Column(name))];

    public static double Column(this IndexState state, string name) => state.Columns().Single(column => column.Name == name).Value;

    public static string[] Dates(this IndexHistory history) => [.. history.Levels.Select(day => day.Date.Iso())];

    public static string[] DatesOf(this IndexHistory history, string kind) =>
        [.. history.Events.Where(happening => happening.Kind == kind).Select(happening => happening.Date.Iso())];

    public static string[] Happenings(this IndexHistory history) =>
        [.. history.Events.Select(happening => $"{happening.Date.Iso()} {happening.Kind} [{happening.Subject}] {happening.Detail}")];

    /// <summary>Asserts that numbers agree with those worked on paper, to twelve digits.</summary>
    public static void Near(double[] expected, IEnumerable<double> actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= 1e-12 * Math.Max(1e-3, Math.Abs(a)));

    public static void Near(double expected, double actual) => Near([expected], [actual]);

    public static void Near(double[] expected, IndexHistory history) => Near(expected, history.Values);
}
