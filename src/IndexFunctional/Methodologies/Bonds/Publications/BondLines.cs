using IndexFunctional.Calendars;

namespace IndexFunctional.Methodologies;

/// <summary>Describes bonds at one day's close.</summary>
/// <param name="today">The day.</param>
/// <param name="held">The members after its close.</param>
internal sealed class BondLines(BondMarket.Day today, Basket held)
{
    private readonly double total = held.ValueOn(today).Total;

    /// <summary>All but what the selection says of it.</summary>
    public BondLine Of(KnownBond bond)
    {
        var (status, date) = (bond.Status, today.Date);
        var line = status.Repayment.From <= date.Number ? Repaid(bond) : Outstanding(bond);
        line = line with
        {
            Rating = status.Ratings.Grade,
            RatingScore = status.Ratings is { IsRated: true, IsInDefault: false } ? status.Ratings.Mean : null,
            IsFlat = status.IsFlat,
            Coupon = status.RateOn(date.Number),
            Amount = status.Amount.Known > 0 ? status.Amount.Value : null,
        };
        if (held.Find(bond.Id) is not { } member)
            return line with { MarketValue = line.Amount * (line.Factor * (line.Price + line.Accrued)) / 100 };

        var position = new Position(member, today);
        var weight = position.MarketValue == 0 ? 0 : position.MarketValue / total;
        return line with { Amount = member.Amount.Value, MarketValue = position.MarketValue, Cash = position.Cash, Weight = weight };
    }

    private static BondLine Repaid(KnownBond bond) =>
        new(bond.Terms) { Price = bond.Status.Repayment.Value, PriceDate = bond.Status.Repayment.From.ToDate() };

    private BondLine Outstanding(KnownBond bond)
    {
        var (date, price) = (today.Date, bond.Price);
        var (accrued, workout) = (bond.AccruedOn(date).Amount, Workout.Of(bond.Terms, date.Date));
        return new(bond.Terms)
        {
            Factor = bond.Status.FactorOn(date.Number),
            Price = price.Exists ? price.Bid : null,
            PriceDate = price.Exists ? price.Day.ToDate() : null,
            Accrued = accrued,
            WorkoutDate = workout.Date,
            Life = workout.Date is null ? null : workout.Life(bond.Schedule, bond.Status, date),
            Analytics = price.Exists && bond.IsLiveOn(date.Number)
                ? BondAnalytics.Of(bond.Schedule, bond.Status, date, price.Bid + accrued)
                : null,
        };
    }
}
