using IndexFunctional.Engine;

namespace IndexFunctional.Cli;

/// <summary>Figures of different periods cannot be compared, and a changed setting can move the period unasked.</summary>
internal static class PeriodNotes
{
    /// <param name="stored">The run of the folder that a what-if began from.</param>
    /// <param name="options">Those of the what-if.</param>
    /// <param name="id">One of its indices.</param>
    /// <param name="period">That index's first and last day.</param>
    public static IEnumerable<string> Against(IndexRun? stored, RunOptions options, string id, DateInterval period)
    {
        if (stored?.Asked.FirstOrDefault(history => history.Definition.Id == id) is not { } old)
            yield break;

        var isLaterStartAsked = options.Start > (stored.Options.Start ?? old.First);
        var beginsEarlierAsAsked = options.Start == period.Start || period.Start < old.First;
        var beginsAsAsked = options.Start == stored.Options.Start ? period.Start == old.First : isLaterStartAsked || beginsEarlierAsAsked;
        var endsAsAsked = options.End != stored.Options.End || period.End == old.Last;
        if (!beginsAsAsked || !endsAsAsked)
        {
            yield return $"note: {id} runs {Text(period)} here, and {Text(new(old.First, old.Last))} in the folder, "
                + "which keeps only the rows that its run read.";
        }
    }

    /// <summary>A sweep's rows show no dates.</summary>
    public static IEnumerable<string> Among(IReadOnlyCollection<DateInterval> periods) => periods.Count < 2 ? [] :
    [
        $"note: the variants' figures are of different periods, such as {Text(periods.MaxBy(period => period.Length)!)} "
        + $"and {Text(periods.Reverse().MinBy(period => period.Length)!)}.",
    ];

    private static string Text(DateInterval period) => $"from {period.Start.Iso()} to {period.End.Iso()}";
}
