using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.Market;

namespace IndexFunctional.Cli;

/// <summary>Says what a run's next day waits for.</summary>
internal static class Waiting
{
    private const int MostNamed = 6;

    /// <summary>Nothing is said of an index for which no input has gone further.</summary>
    public static IEnumerable<string> ForAnyInput(IndexRun run)
    {
        var lastDates = run.Supplies.Select(need => (need.Id, Last: run.Data.LastDate(need))).ToArray();
        if (lastDates.Where(input => input.Last > run.LastDay).Select(input => input.Id).Distinct().ToArray() is [_, ..] kept)
            yield return $"Later values of {Few(kept)} are kept until the other inputs catch up.";
        var waiting = ByIndex(run).Where(awaited => lastDates.Any(input => input.Last >= awaited[0].Day.Number())).ToArray();
        string Others(int count) => $"Waiting too: {Few([.. waiting[^count..].Select(awaited => awaited[0].Index)])}.";
        foreach (var line in Array.ConvertAll(waiting, Text).AtMost(MostNamed + 1, Others))
            yield return line;
    }

    /// <summary>Files of levels seldom end on the same day. That a run ends before all of them is news.</summary>
    public static IEnumerable<string> ForRatesAlone(IndexRun run)
    {
        var levels = run.Stack.Needs.Where(need => !need.IsRateOrPair && need.Kind != DataKind.Dividends).ToArray();
        return from awaited in run.Options.End is null && run.Stack.Needs.Any(need => need.IsRateOrPair) ? ByIndex(run) : []
               where awaited.All(input => input.Need.IsRateOrPair) && levels.Any(need => run.Data.LastDate(need) >= awaited[0].Day.Number())
               where !run.DataWarnings.Any(warning => warning.Kind == ProblemKind.MissingData && warning.Input == awaited[0].Need.Id)
               select Text(awaited);
    }

    private static IEnumerable<AwaitedInput[]> ByIndex(IndexRun run) =>
        AwaitedInput.Of(run).GroupBy(input => input.Index, (_, all) => all.ToArray());

    private static string Text(AwaitedInput[] awaited) =>
        $"The level of {awaited[0].Index} on {awaited[0].Day.Iso()} waits for {Few([.. awaited.Select(input => input.Text)])}.";

    private static string Few(string[] items) => items.AtMost(MostNamed, others => $"{others.Text()} more").Listed();
}
