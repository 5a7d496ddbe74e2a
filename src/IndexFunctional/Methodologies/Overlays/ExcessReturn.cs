using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.Formulas;
using IndexFunctional.Inputs;

namespace IndexFunctional.Methodologies;

/// <summary>An asset's return less the interest on the money that buys it.</summary>
/// <param name="Underlying">The asset.</param>
/// <param name="Rate">The rate that is paid.</param>
public sealed record ExcessReturn(Asset Underlying, Rate Rate) : Methodology
{
    internal static Method Kind { get; } = new("excess-return", settings =>
        new ExcessReturn(settings.Asset("underlying"), settings.Rate("rate")) { Basis = settings.Basis() });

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
        settings.Asset("underlying", Underlying).Rate("rate", Rate).Number("basis", Basis);

    private sealed class Steps(ExcessReturn rules) : OverlayFold<double>(rules.Underlying)
    {
        protected override string Section => "Excess return indices";

        protected override Func<int, double> Terms(MarketView market) => market.Interest(rules.Rate, rules.Basis);

        protected override double NextLevel(State before, Observation today) => before.Level * (Growth(before, today) - today.Terms);

        protected override Formula NextLevel(Workings day, Formula underlying) =>
            day.Previous("level") * (Growth(day, underlying) - day.Interest(rules.Rate, rules.Basis));
    }
}
