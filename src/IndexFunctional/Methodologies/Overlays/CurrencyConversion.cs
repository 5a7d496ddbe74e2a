using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.Formulas;
using IndexFunctional.Inputs;

namespace IndexFunctional.Methodologies;

/// <summary>An asset's return in another currency, unhedged.</summary>
/// <param name="Underlying">The asset.</param>
/// <param name="Spot">The new currency per unit of the old: USDEUR turns dollars into euros.</param>
public sealed record CurrencyConversion(Asset Underlying, ExchangeRate Spot) : Methodology
{
    internal static Method Kind { get; } =
        new("currency", settings => new CurrencyConversion(settings.Asset("underlying"), settings.ExchangeRate("spot")));

    /// <inheritdoc/>
    public override Method Method => Kind;

    /// <inheritdoc/>
    public override IEnumerable<Input> Inputs() => [Underlying, Spot];

    /// <inheritdoc/>
    public override Fold CreateFold() => new Steps(this);

    /// <inheritdoc/>
    public override IEnumerable<string> Rulings() => [Financing.Source];

    /// <inheritdoc/>
    public override void Write(SettingsWriter settings) => settings.Asset("underlying", Underlying).ExchangeRate("spot", Spot);

    private sealed class Steps(CurrencyConversion rules) : OverlayFold<(double Spot, double PreviousSpot)>(rules.Underlying)
    {
        protected override string Section => "Currency indices";

        protected override Func<int, (double, double)> Terms(MarketView market)
        {
            var spot = market.SpotRates(rules.Spot);
            return t => (spot[t], spot[Math.Max(0, t - 1)]);
        }

        protected override double NextLevel(State before, Observation today) =>
            before.Level * Growth(before, today) * today.Terms.Spot / today.Terms.PreviousSpot;

        protected override Formula NextLevel(Workings day, Formula underlying) =>
            day.Previous("level") * Growth(day, underlying) * day.ExchangeRate(rules.Spot) / day.ExchangeRate(rules.Spot, 1);
    }
}
