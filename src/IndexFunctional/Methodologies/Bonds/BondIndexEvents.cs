using IndexFunctional.Calendars;
using IndexFunctional.Engine;

namespace IndexFunctional.Methodologies;

/// <summary>Words what happens to a bond index.</summary>
internal static class BondIndexEvents
{
    public const string Stale = "stale";
    public const string Redemption = "redemption";
    public const string Sinking = "sinking";
    public const string Flat = "flat";
    public const string Empty = "empty";

    // More stale prices than this on one day are one event.
    private const int MostStaleEvents = 5;

    public static List<IndexEvent> OfDay(Basket basket, BondMarket.Day yesterday, BondMarket.Day today)
    {
        var (events, stale) = (new List<IndexEvent>(), new List<KnownBond>());
        foreach (var member in basket.Eventful(today))
        {
            var now = new Position(member, today);
            events.AddRange(Changes(new(member, yesterday), now));
            if (TurnsStale(now.Bond, basket, today))
                stale.Add(now.Bond);
        }

        events.AddRange(stale.Count > MostStaleEvents ? [ManyStale(stale)] : stale.Select(OneStale));
        if (basket.Members.IsEmpty && basket.Since == yesterday.Date)
            events.Add(new(Empty, "no bond is eligible, so the level stands still this month"));
        return events;
    }

    public static IEnumerable<IndexEvent> OfRebalancing(Eligibility eligibility, Basket old, Basket chosen, BondMarket.Day today)
    {
        string WhyOut(Member member) => eligibility.Of(today.Latest(member.Bond), today, today.Rebalancing, true).Reasons.Listed();

        var cutOff = today.Rebalancing.CutOff.ToDate().Iso();
        yield return new(IndexEvent.Reset, $"{chosen.Members.Length.Counted("member")}, chosen from what was known on {cutOff}");
        foreach (var member in old.Members.Where(member => !chosen.Holds(member.Id)))
            yield return Of(member.Id, IndexEvent.Exit, WhyOut(member));
        foreach (var member in chosen.Members.Where(member => !old.Holds(member.Id)))
        {
            yield return Of(member.Id, IndexEvent.Entry, $"{member.Amount.Value.Text()} of face at the {(member.IsAtAsk ? "ask" : "bid")} "
                + $"of {member.Bond.Price.Day.ToDate().Iso()}, {member.BasePrice.Text()}");
        }
    }

    private static IEnumerable<IndexEvent> Changes(Position before, Position now)
    {
        var id = now.Member.Id;
        if (now.Factor != before.Factor)
            yield return Of(id, Sinking, $"the factor goes from {before.Factor.Text()} to {now.Factor.Text()}");
        if (now.IsRedeemed && (!before.IsRedeemed || before.Price != now.Price))
            yield return Of(id, Redemption, $"repaid on {now.HeldUntil.Date.Iso()} at {now.Price.Text()} plus accrued interest");
        if (!now.IsRedeemed && now.Bond.Status.IsFlat != before.Bond.Status.IsFlat)
            yield return Of(id, Flat, now.Bond.Status.IsFlat ? "trades flat of accrued interest" : "no longer trades flat");
    }

    // A spell without prices is recorded on its first trading day, and again on the first of each month.
    private static bool TurnsStale(in KnownBond bond, Basket basket, BondMarket.Day today) =>
        bond.Price.Day < today.Date.Number && today.IsTradingDay && bond.IsLiveOn(today.Date.Number)
        && today.PreviousTradingDay <= Math.Max(bond.Price.Day, basket.Since.Number);

    private static IndexEvent OneStale(KnownBond bond) =>
        Of(bond.Id, Stale, $"no price; {bond.Price.Bid.Text()} of {bond.Price.Day.ToDate().Iso()} is used until it has one");

    private static IndexEvent ManyStale(List<KnownBond> bonds) =>
        new(Stale, $"{bonds.Count.Text()} members have no price, and keep their last: {string.Join(' ', bonds.Select(bond => bond.Id))}");

    private static IndexEvent Of(string id, string kind, string detail) => new(kind, detail) { Subject = id };
}
