using IndexFunctional.Engine;

namespace IndexFunctional.Methodologies;

/// <summary>The fold of a leveraged or inverse series.</summary>
public sealed class LeveragedFold(Leveraged rules) : FinancedFold(rules.Underlying, rules.Leverage, rules.Rate)
{
    private readonly double k = rules.Leverage;

    /// <inheritdoc/>
    public override State Step(State before, Observation today)
    {
        var growth = today.Underlying / before.Underlying;
        var interest = today.Rate * today.Act / rules.Basis;
        return new(before.Level * (1 + (k * (growth - 1)) + ((1 - k) * interest)), today.Underlying, k);
    }

    /// <summary>A change to this leverage, and the return to it at the close.</summary>
    public override double Traded(State before, Observation today, State after) =>
        Math.Abs(k - before.Multiple) + Math.Abs(k - (k * (today.Underlying / before.Underlying) * before.Level / after.Level));

    /// <inheritdoc/>
    public override IEnumerable<Contribution> Contributions(Observation yesterday, State before, Observation today, State after) =>
    [
        Contribution.Held(rules.Underlying, k * before.Level / before.Underlying, before.Underlying, today.Underlying),
        new(Contribution.Financing, (1 - k) * before.Level * today.Rate * today.Act / rules.Basis),
    ];

    /// <inheritdoc/>
    public override void Explain(Workings day, State before, Observation today) =>
        day.Overlay("Leveraged and inverse indices", rules.Underlying, underlying =>
        {
            var leverage = Workings.Setting("leverage", k);
            var (growth, interest) = (day.GrowthTo(underlying), day.Interest(rules.Rate, rules.Basis));
            return day.Previous("level") * (1 + (leverage * (growth - 1)) + ((1 - leverage) * interest));
        });
}
