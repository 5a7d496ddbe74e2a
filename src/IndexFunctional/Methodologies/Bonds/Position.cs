namespace IndexFunctional.Methodologies;

/// <summary>A member at one day's close, with what it has paid since the rebalancing. Prices and interest are per 100 of face.</summary>
internal readonly struct Position
{
    public Position(Member member, BondMarket.Day today)
    {
        (Member, Bond) = (member, today.Latest(member.Bond));
        IsRedeemed = Bond.Status.Repayment.From <= today.Date.Number;

        // A redemption that became known too late for the rebalancing is paid as of it, so that no value is lost.
        HeldUntil = IsRedeemed ? BondDate.Of(Math.Max(Bond.Status.Repayment.From, member.Since.Number)) : today.Date;
        Factor = Bond.Status.FactorOn(HeldUntil.Number);
        DirtyPrice = Price + Accrued.Amount;
    }

    public Member Member { get; }

    public KnownBond Bond { get; }

    public bool IsRedeemed { get; }

    /// <summary>Today, or the day of its redemption.</summary>
    public BondDate HeldUntil { get; }

    /// <summary>The part of the original face that has not sunk.</summary>
    public double Factor { get; }

    public double DirtyPrice { get; }

    public double Price => IsRedeemed ? Bond.Status.Repayment.Value : Bond.Price.Bid;

    public BondInterest Accrued => Bond.Interest(HasPassedCoupon ? Bond.Schedule.After(Member.Period) : Member.Period, HeldUntil);

    public bool HasPassedCoupon => Member.Period.End.Number <= HeldUntil.Number;

    public BondInterest Coupon => Bond.Interest(Member.Period, Member.Period.End);

    public double FactorBeforeCoupon => Bond.Status.FactorOn(Member.Period.End.Number - 1);

    public double MarketValue => IsRedeemed ? 0 : Member.ValueOf(Factor * DirtyPrice);

    public double Cash => Member.ValueOf(CouponCash + SinkingCash + RedemptionCash);

    public double CleanValue => Member.ValueOf(Member.Factor * Price);

    public Valuation Value => new(MarketValue, Cash, CleanValue);

    private double CouponCash => HasPassedCoupon ? FactorBeforeCoupon * Coupon.Amount : 0;

    private double SinkingCash => (Member.Factor - Factor) * BondStatus.Par;

    private double RedemptionCash => IsRedeemed ? Factor * DirtyPrice : 0;
}
