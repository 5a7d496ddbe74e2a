using IndexFunctional.Calendars;
using IndexFunctional.Market;

namespace IndexFunctional.Methodologies;

/// <summary>All that is known of a bond from one day until its next event. It leads back to what was known before, never forward.</summary>
internal sealed record BondStatus
{
    public const double Par = 100;

    // Percentages are added in steps of this size, so that 33.3 + 33.3 + 33.4 is exactly 100.
    private const double StepsInAPercent = 1e9;

    private static readonly Fact Never = new(Par, DayNumber.Latest, 0);

    public BondStatus(Bond bond)
    {
        IsRegulated = bond.IsRegulated;
        Rates = [new(bond.Type == BondType.Zero ? 0 : bond.Coupon, 0, 0)];
        Repayment = Maturity = Never with { From = bond.Maturity?.Number() ?? DayNumber.Latest };
    }

    public int Since { get; private init; }

    /// <summary>The face outstanding before any sinking; 0 until one is known.</summary>
    public Fact Amount { get; init; }

    public Ratings Ratings { get; init; }

    public bool IsRegulated { get; private init; }

    public bool IsFlat => IsMarkedFlat || Ratings.IsInDefault;

    public ImmutableArray<Fact> Rates { get; private init; }

    /// <summary>Percentages of the original face, in order of their days.</summary>
    public ImmutableArray<Fact> Sinks { get; private init; } = [];

    /// <summary>A call, put or buyback that has been announced.</summary>
    public Fact? Redemption { get; private init; }

    /// <summary>The day and price with which the bond ends: a redemption, its last sinking payment, or its maturity.</summary>
    public Fact Repayment { get; private init; }

    private bool IsMarkedFlat { get; init; }

    private Fact Maturity { get; }

    private BondStatus? Earlier { get; init; }

    /// <summary>What was known on an earlier day.</summary>
    public BondStatus AsOf(int day)
    {
        var status = this;
        while (status.Since > day && status.Earlier is { } earlier)
            status = earlier;
        return status;
    }

    /// <summary>The percentage of the original face that has not sunk by a day's close.</summary>
    public double PercentLeftOn(int day)
    {
        var steps = 100 * StepsInAPercent;
        for (var at = 0; at < Sinks.Length && Sinks[at].From <= day; at++)
            steps -= Math.Round(Sinks[at].Value * StepsInAPercent);
        return Math.Max(0, steps) / StepsInAPercent;
    }

    public double FactorOn(int day) => Sinks.IsEmpty ? 1 : PercentLeftOn(day) / 100;

    public double RateOn(int day) => Rates.Last(rate => rate.From <= day).Value;

    /// <summary>Events are taken in order of date.</summary>
    public BondStatus After(BondEvent happening)
    {
        var fact = new Fact(happening.Number, (happening.Effective ?? happening.Date).Number(), happening.Date.Number());
        var next = happening.Kind switch
        {
            BondEventKind.Amount => this with { Amount = fact },
            BondEventKind.Sp => this with { Ratings = Ratings with { Sp = (int)fact.Value } },
            BondEventKind.Moodys => this with { Ratings = Ratings with { Moodys = (int)fact.Value } },
            BondEventKind.Fitch => this with { Ratings = Ratings with { Fitch = (int)fact.Value } },
            BondEventKind.Regulated => this with { IsRegulated = fact.Value != 0 },
            BondEventKind.Flat => this with { IsMarkedFlat = fact.Value != 0 },
            BondEventKind.Coupon => this with { Rates = Inserted(fact, Rates.RemoveAll(rate => rate.From == fact.From)) },
            BondEventKind.Sink => this with { Sinks = Inserted(fact, Sinks) },
            _ => this with { Redemption = fact },
        };
        return next with { Since = fact.Known, Earlier = fact.Known == Since ? Earlier : this, Repayment = next.FirstRepayment() };
    }

    private static ImmutableArray<Fact> Inserted(Fact fact, ImmutableArray<Fact> facts)
    {
        var at = facts.Length;
        while (at > 0 && facts[at - 1].From > fact.From)
            at--;
        return facts.Insert(at, fact);
    }

    private Fact FirstRepayment()
    {
        var atPar = Sinks is [.., var last] && last.From < Maturity.From && PercentLeftOn(last.From) == 0
            ? Never with { From = last.From }
            : Maturity;
        return Redemption is { } early && early.From <= atPar.From ? early : atPar;
    }
}
