using IndexFunctional.Calendars;
using IndexFunctional.Market;
using IndexFunctional.Numerics;

namespace IndexFunctional.Analysis;

/// <summary>
/// How levels moved against those of a benchmark, between the days that both have. A figure that they cannot give is null.
/// </summary>
public sealed record RelativeStatistics
{
    private RelativeStatistics()
    {
    }

    /// <summary>The number of days that both have.</summary>
    public int CommonDays { get; private init; }

    /// <summary>The covariance of the simple returns, over the variance of the benchmark's.</summary>
    public double? Beta { get; private init; }

    /// <summary>The correlation of the simple returns.</summary>
    public double? Correlation { get; private init; }

    /// <summary>The sample standard deviation of the difference of the returns, times the root of their number in a year.</summary>
    public double? TrackingError { get; private init; }

    /// <summary>The mean difference of the returns times their number in a year, over the tracking error.</summary>
    public double? InformationRatio { get; private init; }

    /// <summary>Compares levels, each in any order.</summary>
    /// <exception cref="IndexException">They have fewer than two days in common, or are unfit as for <see cref="Statistics"/>.</exception>
    public static RelativeStatistics Of(
        IEnumerable<(LocalDate Date, double Level)> levels, IEnumerable<(LocalDate Date, double Level)> benchmark) =>
        Of(Closes.Of(levels), Closes.Of(benchmark));

    internal static RelativeStatistics Of(Track own, Track benchmark)
    {
        var days = Array.FindAll(own.Days.ToArray(), benchmark.Has);
        if (days.Length < 2)
        {
            var text = $"The benchmark has {days.Length.Counted("day")} in common with the levels, which run from {own.Days[0].Iso()} to "
                + $"{own.Days[^1].Iso()}. Compare levels of that period.";
            throw IndexException.Of(new Problem(ProblemKind.MissingData, text));
        }

        var (a, b, perYear) = (Returns(own, days), Returns(benchmark, days), YearCount.Of(days).ReturnsPerYear);
        double[] differences = [.. a.Zip(b, (x, y) => x - y)];
        var trackingError = days.Length < 3 ? (double?)null : Math.Sqrt(perYear * Covariance(differences, differences));
        var (covariance, varianceA, varianceB) = (Covariance(a, b), Covariance(a, a), Covariance(b, b));
        return new()
        {
            CommonDays = days.Length,
            Beta = Moves(varianceB) ? covariance / varianceB : null,
            Correlation = Moves(varianceA) && Moves(varianceB) ? Math.Clamp(covariance / Math.Sqrt(varianceA * varianceB), -1, 1) : null,
            TrackingError = trackingError,
            InformationRatio = Statistics.Ratio(perYear * Mean(differences), trackingError),
        };
    }

    private static double[] Returns(Track track, int[] days)
    {
        var levels = Array.ConvertAll(days, day => track.Column(0)[track.RowOn(day)]);
        return [.. Enumerable.Range(1, days.Length - 1).Select(t => Moments.Growth(levels, t) - 1)];
    }

    private static bool Moves(double variance) => Math.Sqrt(variance) > Statistics.Negligible;

    private static double Mean(double[] returns) => returns.Total() / returns.Length;

    private static double Covariance(double[] a, double[] b)
    {
        var (meanA, meanB) = (Mean(a), Mean(b));
        return a.Zip(b, (x, y) => (x - meanA) * (y - meanB)).Total() / (a.Length - 1);
    }
}
