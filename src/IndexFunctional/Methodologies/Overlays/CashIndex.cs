using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.Inputs;

namespace IndexFunctional.Methodologies;

/// <summary>An account that earns a rate.</summary>
/// <param name="Account">The rate, and how it accrues.</param>
public sealed record CashIndex(Cash Account) : Methodology
{
    private const string BusinessDayRuling = "Each business day from the day before, up to but not including today, earns its own rate.";

    internal static Method Kind { get; } = new("cash", settings => new CashIndex(new Cash(settings.Rate("rate"))
    {
        Accrual = settings.Accrual(),
        Calendar = settings.OptionalCalendar("accrual-calendar"),
    }));

    /// <inheritdoc/>
    public override Method Method => Kind;

    private string Ruling => Interest.CountsBusinessDays(Account.Accrual) ? BusinessDayRuling : Financing.Ruling;

    /// <inheritdoc/>
    public override IEnumerable<Input> Inputs() => [Account];

    /// <inheritdoc/>
    public override Fold CreateFold() => new Steps(this);

    /// <inheritdoc/>
    public override IEnumerable<string> Rulings() => [Financing.Source, Ruling];

    /// <inheritdoc/>
    public override void Write(SettingsWriter settings) =>
        settings.Rate("rate", Account.Rate).Accrual(Account.Accrual).Text("accrual-calendar", Account.Calendar);

    /// <summary>The state is the level, and the observation is the day's growth.</summary>
    private sealed class Steps(CashIndex rules) : Fold<double, double>
    {
        public override Func<int, double> Observe(MarketView market)
        {
            var growth = market.Aligned[rules.Account].Values;
            return t => growth[t];
        }

        public override double Start(double today, double baseValue) => baseValue;

        public override double Step(double before, double today) => before * today;

        public override double Level(double state) => state;

        public override void Explain(Workings day, double before, double today)
        {
            day.Section("Cash indices");
            day.Cite(rules.Ruling);
            day.Define("level", day.IsFirst ? day.BaseValue : day.Previous("level") * day.Define("growth", day.Growth(rules.Account)));
        }
    }
}
