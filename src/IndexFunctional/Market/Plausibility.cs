using IndexFunctional.Calendars;

namespace IndexFunctional.Market;

/// <summary>Finds data that can be read, but is probably not what the user thinks it is.</summary>
internal static class Plausibility
{
    // A three-for-two split is the smallest common one, and takes a third off the price.
    private const double SplitLikeFall = 0.7;
    private const double UnitLikeFall = 0.2;
    private const int StillRows = 15;
    private const double SmallestLikelyRate = 0.3;

    /// <summary>At most one warning of each kind, about the rows in force from one day to another.</summary>
    public static IEnumerable<(LocalDate Date, string Message)> Warnings(
        Track track, DataKind kind, int from = 0, int to = DayNumber.Latest)
    {
        var rows = Math.Max(0, track.RowOn(from))..(track.RowOn(to) + 1);
        var days = track.Days[rows];
        var values = track.Column(0)[rows];
        (int Day, string Message)?[] found = kind switch
        {
            DataKind.Rate => [Fractions(days, values), Sparse(days)],
            DataKind.Level or DataKind.UnadjustedPrice or DataKind.ExchangeRate =>
                [Jump(days, values), Standstill(days, values), Sparse(days)],
            _ => [],
        };
        return found.OfType<(int Day, string Message)>().Select(warning => (warning.Day.ToDate(), $"{track.Id} {warning.Message}"));
    }

    /// <summary>"weekly", "monthly" and so on, if most of the values are that far apart; null if they look daily.</summary>
    public static string? Frequency(ReadOnlySpan<int> days)
    {
        var wide = 0;
        for (var i = 1; i < days.Length; i++)
            wide += days[i] - days[i - 1] > 5 ? 1 : 0;
        return days.Length < 3 || 2 * wide < days.Length ? null : ((days[^1] - days[0]) / (days.Length - 1)) switch
        {
            < 20 => "weekly",
            < 60 => "monthly",
            < 200 => "quarterly",
            _ => "yearly",
        };
    }

    /// <summary>A sentence to add to the refusal of a gap, or nothing.</summary>
    public static string HintIfSparse(Track track) =>
        Frequency(track.Days) is { } frequency ? $" It looks like {frequency} data, and the index needs daily values." : "";

    public static bool LooksLikeSplit(double previous, double value) => Differ(previous, value, SplitLikeFall);

    private static bool Differ(double a, double b, double fall) => a < fall * b || b < fall * a;

    private static (int, string)? Sparse(ReadOnlySpan<int> days) =>
        Frequency(days) is { } frequency ? (days[0], $"looks like {frequency} data, and indices are calculated daily.") : null;

    private static (int, string)? Fractions(ReadOnlySpan<int> days, ReadOnlySpan<double> rates) =>
        rates.ContainsAnyExcept(0) && !rates.ContainsAnyExceptInRange(-SmallestLikelyRate, SmallestLikelyRate)
            ? (days[0], $"is read as percent a year (5.31 for 5.31%), but stays within {SmallestLikelyRate.Text()} of zero. "
                + "If it holds fractions or daily rates, convert it.")
            : null;

    private static (int, string)? Jump(ReadOnlySpan<int> days, ReadOnlySpan<double> values)
    {
        var (first, count) = (0, 0);
        for (var i = 1; i < values.Length; i++)
        {
            if (LooksLikeSplit(values[i - 1], values[i]) && (days[i] - days[i - 1] <= 7 || Differ(values[i - 1], values[i], UnitLikeFall)))
                (first, count) = (count == 0 ? i : first, count + 1);
        }

        if (count == 0)
            return null;

        var move = $"goes from {values[first - 1].Text()} to {values[first].Text()} on {days[first].Iso()}";
        var others = count > 1 ? $", the first of {count.Text()} such moves" : "";
        return (days[first], $"{move}{others}. Check for a missed split or a change of units.");
    }

    private static (int, string)? Standstill(ReadOnlySpan<int> days, ReadOnlySpan<double> values)
    {
        for (int first = 0, end = 1; end <= values.Length; end++)
        {
            if (end < values.Length && values[end] == values[first])
                continue;
            if (end - first >= StillRows)
            {
                return (days[first], $"stands still at {values[first].Text()} from {days[first].Iso()} to "
                    + $"{days[end - 1].Iso()}. Check that it is not stale.");
            }

            first = end;
        }

        return null;
    }
}
