using IndexFunctional.Market;

namespace IndexFunctional.Methodologies;

/// <summary>Every reason why a bond is left out, and the amount with which it is taken if there is none.</summary>
internal readonly record struct Verdict(ImmutableArray<string> Reasons, Fact Amount)
{
    public bool IsEligible => Reasons.IsEmpty;
}

/// <summary>The selection rules, each under the name that is given as the reason when a bond breaks it.</summary>
internal sealed class Eligibility(BondCriteria criteria)
{
    private readonly (string Reason, Func<Candidate, bool> IsBroken)[] rules = [.. Rules(criteria)];

    public Verdict Of(in KnownBond bond, BondMarket.Day today, Rebalancing rebalancing, bool isMember)
    {
        var candidate = new Candidate(bond, today.Date, rebalancing, isMember, bond.Status.AsOf(rebalancing.CutOff));
        var verdict = Judge(candidate);
        if (verdict.IsEligible || !bond.Terms.Has(BondFeatures.BroadIndex))
            return verdict;

        var later = bond.Status.AsOf(rebalancing.BroadIndexCutOff);
        return Judge(candidate with { Known = candidate.Known with { Ratings = later.Ratings, Amount = later.Amount } });
    }

    private static IEnumerable<(string, Func<Candidate, bool>)> Rules(BondCriteria criteria) =>
    [
        .. Classification(criteria), .. Structure(criteria), .. Existence(), .. Rating(criteria), .. Maturity(criteria), .. Size(criteria),
    ];

    private static (string, Func<Candidate, bool>)[] Classification(BondCriteria criteria) =>
    [
        ("currency", bond => !BondWords.AreAlike(bond.Terms.Currency, criteria.Currency)),
        ("country", bond => !Allows(criteria.Countries, bond.Terms.Country)),
        ("sector", bond => !Allows(criteria.Sectors, bond.Terms.Sector)),
        ("subsector", bond => !Allows(criteria.Subsectors, bond.Terms.Subsector)),
        ("not-regulated", bond => criteria.RegulatedOnly && !bond.Known.IsRegulated),
    ];

    private static (string, Func<Candidate, bool>)[] Structure(BondCriteria criteria) =>
    [
        ("type", bond => !criteria.Types.Contains(bond.Terms.Type)),
        ("fixed-to-float-not-hybrid", bond => bond.Terms.Type == BondType.FixedToFloat && !bond.IsHybrid),
        ("sinking-fund", bond => !criteria.SinkingFunds && bond.Terms.Type == BondType.Sinking),
        .. criteria.Exclusions.Select(Excluding),
        ("financial-perpetual", bond =>
            !criteria.FinancialPerpetuals && bond.Terms.Maturity is null && bond.Terms.Has(BondFeatures.Financial) && !bond.IsHybrid),
        ("extended", bond => !criteria.ExtendedBonds && bond.Workout.IsExtended),
    ];

    private static (string, Func<Candidate, bool>) Excluding(BondExclusion exclusion) =>
        (BondWords.Of(exclusion.Features, "+"), bond =>
            bond.Terms.Has(exclusion.Features) && !(bond.Rebalancing.Date.Date < exclusion.From));

    // In a preview, a bond that settles later in the month is expected to have its price by then.
    private static (string, Func<Candidate, bool>)[] Existence() =>
    [
        ("no-price", bond => !bond.Bond.Price.Exists && bond.Bond.Schedule.Issue.Number <= bond.Today.Number),
        ("redeemed", bond => bond.IsRepaid),
        ("called", bond => !bond.IsMember && !bond.IsRepaid && bond.Known.Redemption is not null),
    ];

    private static (string, Func<Candidate, bool>)[] Rating(BondCriteria criteria)
    {
        var (best, worst) = (RatingScale.Score(criteria.BestRating), RatingScale.Score(criteria.WorstRating));
        return
        [
            ("not-rated", bond => !bond.Known.Ratings.IsRated),
            ("default-rating", bond => bond.Known.Ratings.IsInDefault),
            ("rating-too-low", bond => bond.Known.Ratings.IsRated && bond.Known.Ratings.Score > worst),
            ("rating-too-high", bond => bond.Known.Ratings.IsRated && bond.Known.Ratings.Score < best),
        ];
    }

    private static (string, Func<Candidate, bool>)[] Maturity(BondCriteria criteria) =>
    [
        ("initial-life-too-short", bond => bond.Terms.Maturity < bond.Terms.IssueDate.PlusMonths(criteria.MinimumInitialMonths)),
        ("life-too-short", bond => bond.Life < criteria.MinimumLife),
        ("life-too-long", bond => criteria.MaximumLife is { } most && bond.Life >= most),
    ];

    private static (string, Func<Candidate, bool>)[] Size(BondCriteria criteria) =>
    [
        ("no-amount", bond => bond.Known.Amount.Value == 0),
        ("amount-too-small", bond => bond.Known.Amount.Value > 0 && bond.FaceAtCutOff < criteria.MinimumAmount),
    ];

    private static bool Allows(ImmutableArray<string> names, string name)
    {
        foreach (var allowed in names)
        {
            if (BondWords.AreAlike(allowed, name))
                return true;
        }

        return names.IsEmpty;
    }

    private Verdict Judge(Candidate candidate)
    {
        ImmutableArray<string> reasons = [];
        foreach (var (reason, isBroken) in rules)
            reasons = isBroken(candidate) ? reasons.Add(reason) : reasons;
        return new(reasons, candidate.Known.Amount);
    }

    /// <summary>A bond as it is known today, and in <paramref name="Known"/> as it was at the cut-off.</summary>
    private sealed record Candidate(KnownBond Bond, BondDate Today, Rebalancing Rebalancing, bool IsMember, BondStatus Known)
    {
        public Bond Terms => Bond.Terms;

        public bool IsHybrid => Terms.Has(BondFeatures.Hybrid);

        public bool IsRepaid => Bond.Status.Repayment.From <= Rebalancing.Date.Number;

        public Workout Workout { get; } = Workout.Of(Bond.Terms, Rebalancing.Date.Date);

        public double Life => Workout.Life(Bond.Schedule, Known, Rebalancing.Date);

        public double FaceAtCutOff => Known.Amount.Value * Known.PercentLeftOn(Rebalancing.CutOff) / 100;
    }
}
