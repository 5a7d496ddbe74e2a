namespace IndexFunctional.Tests.Support;

/// <summary>Seeded random prices.</summary>
internal static class Walks
{
    /// <summary>Prices from 100, with four decimals and a steady yearly volatility.</summary>
    public static double[] Of(int seed, int days, double volatility = 0.2)
    {
        var (random, level) = (new Random(seed), 100.0);
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        return [100,
            .. Enumerable.Range(1, days - 1).Select(_ => Math.Round(level *= Math.Exp(volatility / Math.Sqrt(252) * Normal()), 4))];
    }

    /// <summary>The same prices, but a fifth lower from one day on.</summary>
    public static double[] Shocked(this double[] prices, int day) => [.. prices.Select((price, t) => t < day ? price : 0.8 * price)];

    /// <summary>The first position at which two histories differ, or -1.</summary>
    public static int FirstDifference(double[] a, double[] b) => a.Zip(b).ToList().FindIndex(pair => pair.Item1 != pair.Item2);
}
