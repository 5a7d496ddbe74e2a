using IndexFunctional.Engine;

namespace IndexFunctional.Methodologies;

/// <summary>The fold of an excess return series.</summary>
public sealed class ExcessReturnFold(ExcessReturn rules) : FinancedFold(rules.Underlying, 1, rules.Rate)
{
    /// <inheritdoc/>
    public override State Step(State before, Observation today)
    {
        var growth = today.Underlying / before.Underlying;
        var interest = today.Rate * today.Act / rules.Basis;
        return new(before.Level * (growth - interest), today.Underlying);
    }

    /// <inheritdoc/>
    public override double Traded(State before, Observation today, State after) => 0;

    /// <inheritdoc/>
    public override IEnumerable<Contribution> Contributions(Observation yesterday, State before, Observation today, State after) =>
    [
        Contribution.Held(rules.Underlying, before.Level / before.Underlying, before.Underlying, today.Underlying),
        new(Contribution.Financing, -before.Level * today.Rate * today.Act / rules.Basis),
    ];

    /// <inheritdoc/>
    public override void Explain(Workings day, State before, Observation today) =>
        day.Overlay("Excess return indices", rules.Underlying, underlying =>
            day.Previous("level") * (day.GrowthTo(underlying) - day.Interest(rules.Rate, rules.Basis)));
}
