namespace IndexFunctional.Methodologies;

/// <summary>A bond as it was taken into the index at a rebalancing.</summary>
internal sealed class Member
{
    private readonly KnownBond bond;

    public Member(KnownBond bond, Fact amount, BondDate since, bool paysAsk)
    {
        (this.bond, Amount, Since, IsAtAsk) = (bond, amount, since, paysAsk && !double.IsNaN(bond.Price.Ask));
        (Factor, Period) = (bond.Status.FactorOn(since.Number), bond.Schedule.PeriodOn(since));
        BaseValue = ValueOf(Factor * (BasePrice + BaseAccrued.Amount));
    }

    /// <summary>As it was known then.</summary>
    public ref readonly KnownBond Bond => ref bond;

    public string Id => bond.Id;

    /// <summary>N, the face before any sinking. It is held for the month.</summary>
    public Fact Amount { get; }

    public BondDate Since { get; }

    public bool IsAtAsk { get; }

    public double Factor { get; }

    /// <summary>The coupon period that was running. No later one can end within the month.</summary>
    public CouponPeriod Period { get; }

    public double BasePrice => IsAtAsk ? bond.Price.Ask : bond.Price.Bid;

    public BondInterest BaseAccrued => bond.Interest(Period, Since);

    public double BaseValue { get; }

    public double CleanBaseValue => ValueOf(Factor * BasePrice);

    /// <summary>Turns an amount per 100 of original face into currency.</summary>
    public double ValueOf(double perHundred) => Amount.Value * perHundred / 100;
}
