using IndexFunctional.Numerics;

namespace IndexFunctional.Methodologies;

/// <summary>A bond index at one day's close; at a month's end, with its new members. Averages leave out flat and redeemed bonds.</summary>
public sealed record BondIndexAnalytics
{
    internal BondIndexAnalytics(LocalDate date, ImmutableArray<BondLine> members)
    {
        double? Mean(Func<BondLine, double?> value, Func<BondLine, double?> weight)
        {
            var (sum, weights) = (0.0, 0.0);
            foreach (var bond in members)
            {
                if (!bond.IsFlat && value(bond) is { } x && weight(bond) is { } w)
                    (sum, weights) = (sum + (w * x), weights + w);
            }

            return weights > 0 ? sum / weights : null;
        }

        static double? Face(BondLine bond) => bond.Amount * bond.Factor;
        static double? Value(BondLine bond) => bond.MarketValue;
        static double? Risk(BondLine bond) => bond.MarketValue * bond.Analytics?.Duration;

        (Date, Members) = (date, members.Length);
        (MarketValue, Cash) = (members.Select(bond => bond.MarketValue ?? 0).Total(), members.Select(bond => bond.Cash ?? 0).Total());
        (Coupon, Life) = (Mean(bond => bond.Coupon, Face), Mean(bond => bond.Life, Face));
        Averages = Mean(bond => bond.Analytics?.Yield, Risk) is not { } yield ? null : new(
            yield,
            Mean(bond => bond.Analytics?.AnnualYield, Risk).GetValueOrDefault(),
            Mean(bond => bond.Analytics?.Duration, Value).GetValueOrDefault(),
            Mean(bond => bond.Analytics?.ModifiedDuration, Value).GetValueOrDefault(),
            Mean(bond => bond.Analytics?.Convexity, Value).GetValueOrDefault());
    }

    /// <summary>The calculation day.</summary>
    public LocalDate Date { get; }

    /// <summary>How many bonds were chosen at the last rebalancing.</summary>
    public int Members { get; }

    /// <summary>Of the members, at the bid plus accrued interest.</summary>
    public double MarketValue { get; }

    /// <summary>What they have paid since the last rebalancing.</summary>
    public double Cash { get; }

    /// <summary>The average rate in percent a year, by face.</summary>
    public double? Coupon { get; }

    /// <summary>The average remaining life in years, by face.</summary>
    public double? Life { get; }

    /// <summary>Yields are weighted by market value times duration, the others by market value. Null if no member has any.</summary>
    public BondAnalytics? Averages { get; }
}
