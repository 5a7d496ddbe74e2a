using IndexFunctional.Market;

namespace IndexFunctional.Methodologies;

/// <summary>A bond as it is known today, and in <paramref name="Known"/> as it was at the cut-off.</summary>
internal readonly record struct Candidate(KnownBond Bond, BondDate Today, Rebalancing Rebalancing, bool IsMember, BondStatus Known)
{
    public Bond Terms => Known.Terms;

    public bool IsRepaid => Bond.Status.Repayment.From <= Rebalancing.Date.Number;

    public bool IsCalled => Bond.Status.AsOf(Rebalancing.LastTradingDay).Redemption is not null;

    public Workout Workout { get; } = Workout.Of(Known.Terms, Rebalancing.Date.Date);

    public double Life => Workout.Life(Bond.Schedule, Known, Rebalancing.Date);

    public double FaceAtCutOff => Known.Amount.Value * Known.PercentLeftOn(Rebalancing.CutOff) / 100;

    public bool Has(BondFeatures all) => (Terms.Features & all) == all;

    /// <summary>With the ratings and amount of the later cut-off.</summary>
    public Candidate SecondTry()
    {
        var later = Bond.Status.AsOf(Rebalancing.BroadIndexCutOff);
        return this with { Known = Known with { Ratings = later.Ratings, Amount = later.Amount } };
    }
}
