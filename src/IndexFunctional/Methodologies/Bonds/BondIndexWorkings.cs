using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.Formulas;

namespace IndexFunctional.Methodologies;

/// <summary>States one day of a bond index as formulas.</summary>
internal sealed class BondIndexWorkings(Workings day, bool isClean)
{
    public void State(BondIndexFold.State before, BondIndexFold.State after)
    {
        day.Cite(BondIndex.FormulaRuling);
        day.Cite(BondIndex.PriceRuling);
        var level = day.IsFirst ? day.Define("level", day.BaseValue) : Level(before, after.Day);

        day.Section("Rebalancing process");
        day.Define("members", after.Basket.Members.Length);
        var baseValue = day.Define("base_market_value", after.IsRebalanced ? BaseValue(after.Basket) : day.Previous("base_market_value"));
        day.Define("base_level", after.IsRebalanced ? level : day.Previous("base_level"));
        if (day.IsFirst)
            day.Define(isClean ? "clean_value" : "market_value", baseValue);
        if (day.IsFirst && !isClean)
            day.Define("cash", 0);
    }

    private static Formula ValueOf(Member member, Formula perHundred) => Quoted(member.Id, "amount", member.Amount) * perHundred / 100;

    private static Formula Interest(BondInterest interest) =>
        Formula.Sum(interest.Parts().Select(part => Rate(interest.Schedule, part.Rate) * part.Days / part.YearDays));

    private static Quote Rate(CouponSchedule schedule, Fact rate) => rate.Known == 0
        ? new($"{schedule.Bond.Id} coupon", schedule.Issue.Date, rate.Value)
        : Quoted(schedule.Bond.Id, $"coupon from {rate.From.ToDate().Iso()}", rate);

    private static Quote Quoted(string id, string name, Fact fact) => new($"{id} {name}", fact.Known.ToDate(), fact.Value);

    private static Quote Quoted(in KnownBond bond, bool atAsk = false) =>
        new($"{bond.Id} {(atAsk ? "ask" : "bid")}", bond.Price.Day.ToDate(), atAsk ? bond.Price.Ask : bond.Price.Bid);

    /// <summary>A factor of 1 is left out, which changes no bit.</summary>
    private static Formula Scaled(double factor, Formula amount) => factor == 1 ? amount : factor * amount;

    private Formula Level(BondIndexFold.State before, BondMarket.Day today)
    {
        var positions = before.Basket.Positions(today).ToArray();
        day.Section("Index calculation: the value of each member");
        var (values, followed) = isClean ? CleanValues(positions) : TotalValues(positions);

        day.Section("Index calculation: level");
        if (positions.Length == 0)
        {
            day.Cite(BondIndex.EmptyRuling);
            return day.Define("level", day.Previous("base_level"));
        }

        var opening = before.IsRebalanced ? day.Previous("base_market_value")
            : isClean ? day.Previous("clean_value")
            : day.Previous("market_value") + day.Previous("cash");
        foreach (var (position, value) in positions.Zip(values))
            day.Define($"contribution[{position.Member.Id}]", (value - OpeningValue(position.Member, before)) / opening);
        return day.Define("level", day.Previous("base_level") * followed / day.Previous("base_market_value"));
    }

    private (Formula[] Each, Formula Followed) CleanValues(Position[] positions)
    {
        var values = Array.ConvertAll(positions, position =>
            day.Define($"value[{position.Member.Id}]", ValueOf(position.Member, Scaled(position.Member.Factor, Price(position)))));
        return (values, day.Define("clean_value", Formula.Sum(values)));
    }

    private (Formula[] Each, Formula Followed) TotalValues(Position[] positions)
    {
        var lines = Array.ConvertAll(positions, TotalValue);
        day.Section("Index calculation: market value and cash");
        var marketValue = day.Define("market_value", Formula.Sum(lines.Select(line => line.MarketValue).OfType<Formula>()));
        var cash = day.Define("cash", Formula.Sum(lines.Select(line => line.Cash).OfType<Formula>()));
        return (Array.ConvertAll(lines, line => line.Value), marketValue + cash);
    }

    /// <summary>A member's value is its market value until it pays something, and its cash once it is redeemed.</summary>
    private (Formula? MarketValue, Formula? Cash, Formula Value) TotalValue(Position position)
    {
        var (member, id) = (position.Member, position.Member.Id);
        if (position.Bond.Status.IsFlat)
            day.Cite(BondIndex.FlatRuling);

        var held = Scaled(position.Factor, Price(position) + day.Define($"accrued[{id}]", Interest(position.Accrued)));
        List<Formula> paid = [];
        if (position.HasPassedCoupon)
            paid.Add(Scaled(position.FactorBeforeCoupon, day.Define($"coupon[{id}]", Interest(position.Coupon))));
        if (position.Factor != member.Factor)
            paid.Add(day.Define($"sunk[{id}]", ((Formula)member.Factor - position.Factor) * BondStatus.Par));
        if (position.IsRedeemed)
            paid.Add(held);
        if (paid.Count == 0)
        {
            var whole = day.Define($"value[{id}]", ValueOf(member, held));
            return (whole, null, whole);
        }

        day.Cite(BondIndex.CashRuling);
        var marketValue = position.IsRedeemed ? null : day.Define($"market_value[{id}]", ValueOf(member, held));
        var cash = day.Define($"cash[{id}]", ValueOf(member, Formula.Sum(paid)));
        return (marketValue, cash, day.Define($"value[{id}]", marketValue is null ? cash : marketValue + cash));
    }

    private Formula Price(Position position) => day.Input($"price[{position.Member.Id}]", position switch
    {
        { IsRedeemed: false } => Quoted(position.Bond),
        { Bond.Status.Repayment: { Known: > 0 } redemption } => Quoted(position.Member.Id, "redemption price", redemption),
        _ => (Formula)BondStatus.Par,
    });

    private Formula OpeningValue(Member member, BondIndexFold.State before)
    {
        if (before.IsRebalanced)
            return Workings.Previous($"base_market_value[{member.Id}]", isClean ? member.CleanBaseValue : member.BaseValue);

        var position = new Position(member, before.Day);
        return Workings.Previous($"value[{member.Id}]", isClean ? position.CleanValue : position.MarketValue + position.Cash);
    }

    private Formula BaseValue(Basket basket)
    {
        day.Cite(BondIndex.SelectionRuling);
        day.Cite(BondIndex.EntryRuling);
        return Formula.Sum(basket.Members.Select(member =>
        {
            var price = day.Input($"base_price[{member.Id}]", Quoted(member.Bond, member.IsAtAsk));
            var paid = isClean ? price : price + day.Define($"base_accrued[{member.Id}]", Interest(member.BaseAccrued));
            return day.Define($"base_market_value[{member.Id}]", ValueOf(member, Scaled(member.Factor, paid)));
        }));
    }
}
