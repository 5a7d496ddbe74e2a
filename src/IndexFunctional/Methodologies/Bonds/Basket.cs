using IndexFunctional.Market;
using IndexFunctional.Numerics;

namespace IndexFunctional.Methodologies;

/// <summary>What a basket is worth at one day's close, in its bonds' currency.</summary>
internal readonly record struct Valuation(double MarketValue, double Cash, double CleanValue)
{
    public double Total => MarketValue + Cash;
}

/// <summary>The members from one rebalancing to the next, in order of id.</summary>
internal sealed class Basket
{
    private readonly Dictionary<string, Member> byId;

    private Basket(BondDate since, ImmutableArray<Member> members)
    {
        (Since, Members, byId) = (since, members, members.ToDictionary(member => member.Id));
        Base = new(members.Select(member => member.BaseValue).Total(), 0, members.Select(member => member.CleanBaseValue).Total());
    }

    /// <summary>What an index holds before its first day.</summary>
    public static Basket None { get; } = new(default, []);

    public BondDate Since { get; }

    public ImmutableArray<Member> Members { get; }

    public Valuation Base { get; }

    public Member? Find(string id) => byId.GetValueOrDefault(id);

    public bool Holds(string id) => byId.ContainsKey(id);

    /// <summary>The basket that follows this one at today's close.</summary>
    public Basket Rebalanced(Eligibility eligibility, BondMarket.Day today)
    {
        var (rebalancing, members) = (today.Rebalancing, ImmutableArray.CreateBuilder<Member>());
        foreach (var bond in today.Outstanding(today.Date))
        {
            var isMember = Holds(bond.Id);
            var paysAsk = !isMember && this != None && !bond.Terms.Has(BondFeatures.BroadIndex);
            if (eligibility.Of(bond, today, rebalancing, isMember) is { IsEligible: true } verdict)
                members.Add(new(bond, verdict.Amount, today.Date, paysAsk));
        }

        return new(today.Date, members.DrainToImmutable());
    }

    public IEnumerable<Position> Positions(BondMarket.Day today) => Members.Select(member => new Position(member, today));

    public Valuation ValueOn(BondMarket.Day today)
    {
        var (marketValue, cash, cleanValue) = (0.0, 0.0, 0.0);
        foreach (var member in Members)
        {
            var position = new Position(member, today);
            (marketValue, cash, cleanValue) = (marketValue + position.MarketValue, cash + position.Cash, cleanValue + position.CleanValue);
        }

        return new(marketValue, cash, cleanValue);
    }
}
