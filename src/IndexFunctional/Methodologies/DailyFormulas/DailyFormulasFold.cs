using System.Runtime.InteropServices;
using IndexFunctional.Engine;
using IndexFunctional.Methodologies.FormulaLanguage;

namespace IndexFunctional.Methodologies;

/// <summary>The fold that a page of formulas is compiled to.</summary>
public sealed class DailyFormulasFold : Fold<DailyFormulasFold.State, DailyFormulasFold.Observation>
{
    private readonly Plan plan;
    private readonly ImmutableArray<Feed> feeds;
    private readonly Layout layout;
    private readonly Machine machine;

    internal DailyFormulasFold(Plan plan, ImmutableArray<Feed> feeds)
    {
        (this.plan, this.feeds, layout) = (plan, feeds, new(plan));
        machine = new(plan, layout);
    }

    /// <summary>One day.</summary>
    /// <param name="DaysAfterBase">The calculation days since the base date; below 0 in the warm-up.</param>
    /// <param name="Act">The calendar days since the day before.</param>
    /// <param name="Inputs">
    /// The inputs that a formula reads, in the order written; of a list, each member. A rate that is only read with a lag is that of
    /// the day before.
    /// </param>
    public readonly record struct Observation(int DaysAfterBase, int Act, ValueList<double> Inputs);

    /// <summary>A day's close. In the warm-up, a line is 0 until something needs it.</summary>
    /// <param name="Level">The level; NaN if a line is not finite.</param>
    /// <param name="Names">Those of the values.</param>
    /// <param name="Values">The day's lines, and whatever else is read one day later and no more.</param>
    /// <param name="Past">What is read further back, or in a window.</param>
    public readonly record struct State(double Level, ValueList<string> Names, ValueList<double> Values, ValueList<PastValues> Past)
    {
        /// <summary>The day's value of a line, such as <c>weight[SPXT]</c>.</summary>
        /// <exception cref="KeyNotFoundException">The state holds no such value.</exception>
        public double this[string name] =>
            Names.AsSpan().IndexOf(name) is >= 0 and var at ? Values[at] : throw new KeyNotFoundException($"The state has no '{name}'.");

        /// <summary>Each value under its name.</summary>
        public override string ToString() =>
            $"State {{ {string.Concat(Names.Zip(Values, (name, value) => $"{name} = {value.Text()}, "))}Past = {Past} }}";
    }

    /// <inheritdoc/>
    public override Func<int, Observation> Observe(MarketView market)
    {
        var (columns, width) = (feeds.Select(feed => feed.Values(market)).ToArray(), feeds.Length);
        var byDay = new double[market.Count * width];
        for (var t = 0; t < market.Count; t++)
        {
            for (var at = 0; at < width; at++)
                byDay[(t * width) + at] = columns[at][t];
        }

        var inputs = ImmutableCollectionsMarshal.AsImmutableArray(byDay).AsValueList();
        return t => new(t - market.BaseDay, market.Act(t), inputs.Slice(t * width, width));
    }

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The day leaves too short a warm-up.</exception>
    public override State Start(Observation today, double baseValue) => today.DaysAfterBase <= -plan.WarmUpDays
        ? Step(machine.Blank(baseValue), today)
        : throw new ArgumentException($"These formulas begin {plan.WarmUpDays.Counted("day")} before the base date.", nameof(today));

    /// <inheritdoc/>
    /// <exception cref="ArgumentException">The observation has the wrong number of inputs.</exception>
    public override State Step(State before, Observation today) => machine.Step(before, today);

    /// <inheritdoc/>
    public override double Level(State state) => state.Level;

    /// <inheritdoc/>
    public override IEnumerable<(string Name, double Value)> Columns(State state) =>
        state.Names.Zip(state.Values).Take(1..layout.LineCount);

    /// <inheritdoc/>
    public override string? FaultyLine(Observation today, State after) =>
        machine.FaultyLine(after.Values.AsSpan(), plan.Order(isAfterBase: today.DaysAfterBase > 0));

    /// <inheritdoc/>
    public override void Explain(Workings day, State before, Observation today)
    {
        var after = day.IsFirst ? before : Step(before, today);
        new DailyFormulasWorkings(plan, layout, day, before, after, today.DaysAfterBase).Explain(feeds, today.Inputs);
    }

    /// <inheritdoc/>
    protected override Progress StepThrough(Progress done, Func<int, Observation> observe, Span<double> levels)
    {
        var (days, state) = machine.StepThrough(done.State, observe, done.Day, levels);
        return new(done.Day + days, state, Traded: double.NaN);
    }
}
