using System.Runtime.CompilerServices;

namespace IndexFunctional.Analysis;

/// <summary>The deepest fall from any earlier level, by the positions of its levels.</summary>
/// <param name="Depth">As a positive fraction.</param>
/// <param name="Peak">The last day at the level that it falls from.</param>
/// <param name="Trough">The first day at its lowest.</param>
/// <param name="Recovery">The first day after that at the peak's level or above.</param>
internal readonly record struct Drawdown(double Depth, int Peak, int Trough, int? Recovery)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Drawdown Worst(ReadOnlySpan<double> levels)
    {
        var (high, highest, lowest, peak, trough) = (0, levels[0], 1.0, 0, 0);
        for (var t = 1; t < levels.Length; t++)
        {
            if (levels[t] >= highest)
                (high, highest) = (t, levels[t]);
            else if (levels[t] < lowest * highest && levels[t] / highest < lowest)
                (lowest, peak, trough) = (levels[t] / highest, high, t);
        }

        var recovery = trough;
        while (recovery < levels.Length && levels[recovery] < levels[peak])
            recovery++;
        return new(1 - lowest, peak, trough, recovery < levels.Length ? recovery : null);
    }
}
