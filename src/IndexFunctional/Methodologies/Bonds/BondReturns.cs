using IndexFunctional.Engine;

namespace IndexFunctional.Methodologies;

/// <summary>Splits a day of a bond index into what prices did, what the bonds earned, and what entering at the ask cost.</summary>
internal static class BondReturns
{
    public static IEnumerable<Contribution> Of(
        BondIndexObservation yesterday, BondIndexState before, BondIndexObservation today, bool isClean)
    {
        var chosen = yesterday.Eligible?.ToDictionary(bond => bond.Id);
        var (prices, income, spread, place, placeBefore) = (0.0, 0.0, 0.0, 0, 0);
        foreach (var member in before.Members)
        {
            var now = today.QuoteOf(member.Id, ref place);
            var then = chosen is null ? yesterday.QuoteOf(member.Id, ref placeBefore) : AtItsBid(chosen[member.Id]);
            var moved = then with { Price = now.Price };
            prices += isClean ? member.CleanValue(now) - member.CleanValue(then) : member.MarketValue(moved) - member.MarketValue(then);
            income += isClean ? 0 : member.MarketValue(now) + member.Cash(now) - (member.MarketValue(moved) + member.Cash(then));
            spread += chosen is null ? 0 : member.CleanValue(then) - member.CleanBaseValue;
        }

        var points = before.Members.Count == 0 ? 0 : before.BaseLevel / before.BaseMarketValue;
        yield return new(Contribution.BondPrices, points * prices);
        if (!isClean)
            yield return new(Contribution.BondIncome, points * income);
        yield return new(Contribution.TransactionCosts, points * spread);
    }

    /// <summary>The members' market values after a close, and their cash.</summary>
    public static IEnumerable<(string Component, double Weight)> Weights(BondIndexState state, BondIndexObservation today, bool isClean)
    {
        var (place, isNew) = (0, today.Eligible is not null);
        var total = isNew ? state.BaseMarketValue : state.MarketValue + state.Cash;
        foreach (var member in state.Members)
        {
            var quote = isNew ? new(member.Id, member.Price, member.Accrued, member.Factor) : today.QuoteOf(member.Id, ref place);
            yield return (member.Id, (isClean ? member.CleanValue(quote) : member.MarketValue(quote)) / total);
        }

        if (!isNew && state.Cash != 0)
            yield return ("cash", state.Cash / total);
    }

    private static BondQuote AtItsBid(EligibleBond bond) => new(bond.Id, bond.Bid, bond.Accrued, bond.Factor);
}
