using IndexFunctional.Market;
using IndexFunctional.Numerics;

namespace IndexFunctional.Methodologies;

/// <summary>The members from one rebalancing to the next, in order of id.</summary>
internal sealed class Basket
{
    private readonly QuietMember[] quiet;

    private Basket(BondDate since, ImmutableArray<Member> members, QuietMember[] quiet)
    {
        (Since, Members, this.quiet) = (since, members, quiet);
        Base = new(members.Select(member => member.BaseValue).Total(), 0, members.Select(member => member.CleanBaseValue).Total());
    }

    /// <summary>What an index holds before its first day.</summary>
    public static Basket None { get; } = new(default, [], []);

    public BondDate Since { get; }

    public ImmutableArray<Member> Members { get; }

    public Valuation Base { get; }

    public Member? Find(string id) => Members.AsSpan().BinarySearch(new IdOf(id)) is >= 0 and var at ? Members[at] : null;

    public bool Holds(string id) => Find(id) is not null;

    /// <summary>The basket that follows this one at today's close.</summary>
    public Basket Rebalanced(Eligibility eligibility, BondMarket.Day today)
    {
        var (rebalancing, next) = (today.Rebalancing, 0);
        var (members, quiet) = (new List<Member>(Members.Length), new List<QuietMember>(Members.Length));
        foreach (var bond in today.Outstanding(today.Date))
        {
            var isMember = Seek(bond.Id, ref next);
            var paysAsk = !isMember && this != None && !bond.Terms.Has(BondFeatures.BroadIndex);
            if (eligibility.Of(bond, today, rebalancing, isMember) is { IsEligible: true } verdict)
            {
                members.Add(new(bond, verdict.Amount, today.Date, paysAsk));
                quiet.Add(new(members[^1], today));
            }
        }

        return new(today.Date, [.. members], [.. quiet]);
    }

    public IEnumerable<Position> Positions(BondMarket.Day today) => Members.Select(member => new Position(member, today));

    /// <summary>The members that may have had an event or a repayment since the rebalancing, or lack today's price.</summary>
    public IEnumerable<Member> Eventful(BondMarket.Day today) =>
        Members.Where((_, at) => !quiet[at].IsQuietOn(today) || (!quiet[at].IsPricedOn(today) && today.IsTradingDay));

    public Valuation ValueOn(BondMarket.Day today)
    {
        var sum = default(Valuation);
        for (var at = 0; at < quiet.Length; at++)
            sum += ValueOf(at, today);
        return sum;
    }

    /// <summary>What is bought plus what is sold to get from this basket to the next. Cash is spent without a sale.</summary>
    public double TradedFor(Basket chosen, BondMarket.Day today, double total)
    {
        var (changed, kept, next) = (0.0, 0.0, 0);
        for (var at = 0; at < Members.Length; at++)
        {
            var value = ValueOf(at, today).MarketValue;
            var newWeight = chosen.Seek(Members[at].Id, ref next) ? chosen.Members[next].BaseValue / chosen.Base.Total : 0;
            (changed, kept) = (changed + Math.Abs(newWeight - (value == 0 ? 0 : value / total)), kept + newWeight);
        }

        return changed + (chosen.Members.IsEmpty ? 0 : Math.Max(0, 1 - kept));
    }

    private Valuation ValueOf(int at, BondMarket.Day today) =>
        quiet[at].IsQuietOn(today) ? quiet[at].ValueOn(today) : new Position(Members[at], today).Value;

    /// <summary>Whether it holds a bond, for ids that are asked in order.</summary>
    private bool Seek(string id, ref int at)
    {
        while (at < Members.Length && string.CompareOrdinal(Members[at].Id, id) < 0)
            at++;
        return at < Members.Length && Members[at].Id == id;
    }

    private readonly struct IdOf(string id) : IComparable<Member>
    {
        public int CompareTo(Member? other) => string.CompareOrdinal(id, other?.Id);
    }
}
