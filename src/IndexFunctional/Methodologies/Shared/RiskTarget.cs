using System.Runtime.CompilerServices;
using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.Formulas;

namespace IndexFunctional.Methodologies;

/// <summary>A volatility to aim at, and how it is measured: by two exponentially weighted averages of squared log returns.</summary>
/// <param name="Target">The yearly volatility, as a fraction.</param>
/// <param name="MaxLeverage">The cap on the exposure.</param>
/// <param name="ShortDecay">The decay factor of the short-term variance, such as 0.94.</param>
/// <param name="LongDecay">The decay factor of the long-term variance, such as 0.97.</param>
public sealed record RiskTarget(double Target, double MaxLeverage, double ShortDecay, double LongDecay)
{
    /// <summary>What a daily variance is multiplied by to make a yearly one.</summary>
    public int DaysPerYear { get; init; } = 252;

    internal Formula TargetSetting => Workings.Setting("target", Target);

    internal Formula CapSetting => Workings.Setting("max-leverage", MaxLeverage);

    internal Formula YearSetting => Workings.Setting("days-per-year", DaysPerYear);

    internal ImmutableArray<Formula> DecaySettings => [Workings.Setting("decay.1", ShortDecay), Workings.Setting("decay.2", LongDecay)];

    internal static RiskTarget Read(SettingsReader settings)
    {
        var target = settings.Percent("target", Bounds.Inside(0, 10).MarkedAbove(0.99));
        var cap = settings.Percent("max-leverage", Bounds.Inside(0, 100).MarkedAbove(10));
        var decay = settings.List("decay", (item, key) => item.Number(key, Bounds.Inside(0, 1)));
        if (decay.Length is not (1 or 2))
            settings.Refuse("decay", "must be one factor or two, such as [0.94, 0.97].");
        var daysPerYear = settings.Whole("days-per-year", 1, 366, 252);
        return new(target, cap, decay.FirstOrDefault(), decay.LastOrDefault()) { DaysPerYear = daysPerYear };
    }

    internal SettingsWriter Write(SettingsWriter settings) => settings
        .Percent("target", Target)
        .Percent("max-leverage", MaxLeverage)
        .List("decay", [ShortDecay, LongDecay], (item, key, decay) => item.Number(key, decay))
        .Number("days-per-year", DaysPerYear);

    /// <summary>At a volatility of zero the quotient is infinite, and the cap holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double Exposure(double volatility) => Math.Min(MaxLeverage, Target / volatility);

    internal Formula Exposure(Formula volatility) => Capped(CapSetting, volatility);

    /// <summary>A spreadsheet has no infinity, so the formula steps round a volatility of zero.</summary>
    internal Formula Capped(Formula cap, Formula volatility) =>
        Formula.If(volatility > 0, Formula.Min(cap, TargetSetting / volatility), cap);
}
