using IndexFunctional.Numerics;

namespace IndexFunctional.Analysis;

/// <summary>Statistics that vary over time. The levels are in order of date.</summary>
internal static class Performance
{
    /// <summary>Each level's fall from the highest so far, as a positive fraction.</summary>
    public static ImmutableArray<double> Drawdowns(IEnumerable<double> levels)
    {
        var peak = 0.0;
        return [.. levels.Select(level => 1 - (level / (peak = Math.Max(peak, level))))];
    }

    /// <summary>The return of each period, such as a month, from the last level before it. The first begins at the first level.</summary>
    public static IEnumerable<(TPeriod Period, double? Return)> Returns<TPeriod>(
        IReadOnlyList<(LocalDate Date, double Level)> levels, Func<LocalDate, TPeriod> periodOf)
    {
        var from = levels[0].Level;
        foreach (var period in levels.Skip(1).GroupBy(day => periodOf(day.Date), day => day.Level))
        {
            yield return (period.Key, from > 0 ? (period.Last() / from) - 1 : null);
            from = period.Last();
        }
    }

    /// <summary>As volatility targets measure it: the root of the mean squared log return of a window, times the days in a year.</summary>
    public static ImmutableArray<double?> RealisedVolatility(IReadOnlyList<double> levels, int window, int daysPerYear = 252)
    {
        double LogReturn(double before, double level) => level > 0 ? PortableMath.Log(level / before) : double.NaN;

        var squares = levels.Zip(levels.Skip(1), LogReturn).Select(logReturn => logReturn * logReturn).ToArray();
        double? UpTo(int t) => t < window || levels[t] <= 0 ? null : Math.Sqrt(daysPerYear * squares[(t - window)..t].Total() / window);

        return [.. Enumerable.Range(0, levels.Count).Select(UpTo)];
    }
}
