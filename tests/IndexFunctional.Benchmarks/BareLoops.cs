using IndexFunctional.Methodologies;
using IndexFunctional.Numerics;

namespace IndexFunctional.Benchmarks;

/// <summary>The baselines: the engine's arithmetic as plain loops over arrays that are already lined up.</summary>
internal static class BareLoops
{
    public static void Blend(double[] levels, double level, double[] a, double weightA, double[] b, double weightB, bool[] resets)
    {
        var (resetLevel, resetA, resetB) = (level, a[0], b[0]);
        levels[0] = level;
        for (var t = 1; t < levels.Length; t++)
        {
            levels[t] = level = resetLevel * (1 + ((weightA * ((a[t] / resetA) - 1)) + (weightB * ((b[t] / resetB) - 1))));
            if (resets[t])
                (resetLevel, resetA, resetB) = (level, a[t], b[t]);
        }
    }

    /// <summary>Without a warm-up, and with a volatility lag of one day. It gives what was traded, if asked to.</summary>
    public static double VolatilityTarget(double[] levels, double level, double[] prices, int[] days, VolatilityTarget rules, bool trades)
    {
        var (target, cap, shortDecay, longDecay) = rules.Risk;
        var (year, fee, basis, costRate) = ((double)rules.Risk.DaysPerYear, rules.Fee, (double)rules.Basis, rules.Cost);
        var (shortTerm, longTerm) = (target * target / year, target * target / year);
        var exposure = Math.Min(cap, target / Math.Sqrt(year * shortTerm));
        var (units, cost, traded) = (exposure * level / prices[0], 0.0, 0.0);
        levels[0] = level;
        for (var t = 1; t < levels.Length; t++)
        {
            var logReturn = PortableMath.Log(prices[t] / prices[t - 1]);
            shortTerm = (shortDecay * shortTerm) + ((1 - shortDecay) * (logReturn * logReturn));
            longTerm = (longDecay * longTerm) + ((1 - longDecay) * (logReturn * logReturn));
            var newUnits = exposure * level / prices[t - 1];
            levels[t] = level = level + (units * (prices[t] - prices[t - 1])) - (fee * level * (days[t] - days[t - 1]) / basis) - cost;
            exposure = Math.Min(cap, target / Math.Sqrt(year * Math.Max(shortTerm, longTerm)));
            var tradeValue = Math.Abs(newUnits - units) * prices[t];
            (units, cost) = (newUnits, tradeValue * costRate);
            if (trades)
                traded += tradeValue / level;
        }

        return traded;
    }

    /// <summary>The pass over the levels that a row of a sweep needs.</summary>
    public static (double Variance, double Drawdown) Risk(double[] levels)
    {
        var (count, origin) = (levels.Length - 1, levels[1] / levels[0]);
        var (sum, squares, peak, lowest) = (0.0, 0.0, levels[0], 1.0);
        for (var t = 1; t < levels.Length; t++)
        {
            var distance = (levels[t] / levels[t - 1]) - origin;
            sum += distance;
            squares += distance * distance;
            if (levels[t] > peak)
                peak = levels[t];
            else if (levels[t] < lowest * peak)
                lowest = levels[t] / peak;
        }

        return ((squares - (sum * sum / count)) / (count - 1), 1 - lowest);
    }

    /// <summary>A baseline that gives other bits is no baseline.</summary>
    public static void MustEqual(IEnumerable<double> bare, IEnumerable<double> engine)
    {
        if (!bare.SequenceEqual(engine))
            throw new InvalidOperationException("The bare loop and the engine give different numbers.");
    }
}
