using IndexFunctional.Calendars;
using IndexFunctional.Market;
using IndexFunctional.Numerics;

namespace IndexFunctional.IO.Samples;

/// <summary>Made-up levels, rates, exchange rates and dividends. Each has its own random numbers, so no other changes it.</summary>
internal static class SampleSeries
{
    private const int DaysPerYear = 252;
    private const int RallyDays = 61;
    private const double RallyReturn = 0.025;

    public static Track Of(DataNeed need, SamplePeriod period) => need.Kind switch
    {
        DataKind.Rate => Rate(Profile.Of(need.Id, 3, 0, 0), period),
        DataKind.ExchangeRate => ExchangeRate(need.Id, period),
        DataKind.Dividends => Dividends(Profile.Of(need.Id, 0.5, 0.05, 0), period),
        DataKind.Values => Values(Profile.Of(need.Id, 0.5, 0, 0), period),
        _ => Level(Profile.Of(need.Id, 100, 0.06, 0.15), period, decimals: 5),
    };

    /// <summary>A random walk whose volatility wanders, so that there are calm years and wild months.</summary>
    public static double[] Walk(Profile profile, int[] days, SeededRandom random)
    {
        var (level, mood, rally) = (profile.Value, 0.0, profile.Rally?.Number() ?? DayNumber.Latest);
        return Array.ConvertAll(days, day =>
        {
            mood = (0.985 * mood) + (0.06 * random.Bell());
            var volatility = 0.88 * profile.Volatility * PortableMath.Exp(mood) / Math.Sqrt(DaysPerYear);
            var push = day >= rally && day < rally + RallyDays ? RallyReturn : profile.Drift / DaysPerYear;
            return level *= 1 + Math.Clamp(push + (volatility * random.Bell()), -0.2, 0.2);
        });
    }

    private static Track Level(Profile profile, SamplePeriod period, int decimals)
    {
        var days = profile.Days(period);
        var levels = Walk(profile, days, period.Random(profile.Id));
        return new(profile.Id, days, [Array.ConvertAll(levels, level => Rounding.HalfUp(level, decimals))]);
    }

    /// <summary>A policy rate that moves in quarter points, with a little noise.</summary>
    private static Track Rate(Profile profile, SamplePeriod period)
    {
        var (days, random, policy) = (profile.Days(period), period.Random(profile.Id), profile.Value);
        var rates = Array.ConvertAll(days, _ =>
        {
            if (random.Below(40) == 0)
                policy = Math.Max(0.5, policy + (random.Between(0, 2 * profile.Value) > policy ? 0.25 : -0.25));
            return Rounding.HalfUp(policy + random.Between(-0.03, 0.03), 2);
        });
        return new(profile.Id, days, [rates]);
    }

    /// <summary>A pair is made one way round only, and a forward follows its spot.</summary>
    private static Track ExchangeRate(string id, SamplePeriod period)
    {
        if (CurrencyPair.Inverse(id) is not { } inverse)
            return Level(Profile.Of(id, 1, 0, 0.09), period, decimals: 6);

        var isTurned = !Profile.Exists(id[..6]) && (Profile.Exists(inverse[..6]) || string.CompareOrdinal(inverse, id) < 0);
        var made = isTurned ? inverse : id;
        var spot = Level(Profile.Of(made[..6], 1, 0, 0.09), period, decimals: 6);
        var premium = made.Length == 6 ? 1 : 1.001;
        return new(made, spot.Days.ToArray(), [Array.ConvertAll(spot.Column(0).ToArray(), rate => Rounding.HalfUp(rate * premium, 6))]);
    }

    /// <summary>A fraction that is set each quarter, which can serve as a weight, a signal or a divisor.</summary>
    private static Track Values(Profile profile, SamplePeriod period)
    {
        var (days, random) = (profile.Days(period).Where((_, at) => at % (DaysPerYear / 4) == 0).ToArray(), period.Random(profile.Id));
        return new(profile.Id, days, [Array.ConvertAll(days, _ => Rounding.HalfUp(random.Between(0.1, 0.9), 2))]);
    }

    private static Track Dividends(Profile profile, SamplePeriod period)
    {
        var (open, random, amount) = (profile.Days(period), period.Random(profile.Id), profile.Value);
        var days = open.Where((_, at) => at % (DaysPerYear / 4) == 50).ToArray();
        var amounts = Array.ConvertAll(days, _ =>
        {
            amount *= 1 + (profile.Drift / 4);
            return Rounding.HalfUp(amount * random.Between(0.8, 1.2), 4);
        });
        return new(profile.Id, days, [amounts]);
    }
}
