using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.Formulas;
using IndexFunctional.Inputs;

namespace IndexFunctional.Methodologies;

/// <summary>A fixed multiple of an asset's daily return. What is not invested earns interest, and what is borrowed pays it.</summary>
/// <param name="Underlying">The asset.</param>
/// <param name="Leverage">The multiple. Below zero it is an inverse index.</param>
/// <param name="Rate">The rate that is earned or paid.</param>
public sealed record Leveraged(Asset Underlying, double Leverage, Rate Rate) : Methodology
{
    internal static Method Kind { get; } = new("leveraged", settings =>
        new Leveraged(settings.Asset("underlying"), settings.Number("leverage", Bounds.Between(-20, 20)), settings.Rate("rate"))
        {
            Basis = settings.Basis(),
        });

    /// <summary>The days in a year of interest.</summary>
    public int Basis { get; init; } = Costs.UsualBasis;

    /// <inheritdoc/>
    public override Method Method => Kind;

    /// <inheritdoc/>
    public override IEnumerable<Input> Inputs() => [Underlying, Rate];

    /// <inheritdoc/>
    public override Fold CreateFold() => new Steps(this);

    /// <inheritdoc/>
    public override IEnumerable<string> Rulings() => [Financing.Source, Financing.Ruling];

    /// <inheritdoc/>
    public override void Write(SettingsWriter settings) =>
        settings.Asset("underlying", Underlying).Number("leverage", Leverage).Rate("rate", Rate).Number("basis", Basis);

    private sealed class Steps(Leveraged rules) : OverlayFold<double>(rules.Underlying)
    {
        private readonly double k = rules.Leverage;

        protected override string Section => "Leveraged and inverse indices";

        public override double Traded(State before, Observation today, State after) =>
            Math.Abs(k - (k * Growth(before, today) * before.Level / after.Level));

        protected override Func<int, double> Terms(MarketView market) => market.Interest(rules.Rate, rules.Basis);

        protected override double NextLevel(State before, Observation today) =>
            before.Level * (1 + (k * (Growth(before, today) - 1)) + ((1 - k) * today.Terms));

        protected override Formula NextLevel(Workings day, Formula underlying)
        {
            var leverage = Workings.Setting("leverage", k);
            var (growth, interest) = (Growth(day, underlying), day.Interest(rules.Rate, rules.Basis));
            return day.Previous("level") * (1 + (leverage * (growth - 1)) + ((1 - leverage) * interest));
        }
    }
}
