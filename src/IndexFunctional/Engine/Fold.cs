using System.Runtime.CompilerServices;
using LanguageExt;

namespace IndexFunctional.Engine;

/// <summary>A fold, whatever its types. Derive from <see cref="Fold{TState, TObservation}"/>.</summary>
public abstract class Fold
{
    /// <summary>This is the fold of the first of the versions.</summary>
    internal abstract Fin<IndexHistory> Run(MarketView market, ImmutableArray<MarketView> versions);
}

/// <summary>A methodology as <c>State -> Observation -> State</c>. Every member is a pure function.</summary>
/// <typeparam name="TState">All that is remembered at a day's close; an immutable record.</typeparam>
/// <typeparam name="TObservation">All that one day brings; an immutable record.</typeparam>
public abstract class Fold<TState, TObservation> : Fold
{
    private const string WeightColumn = "weight[";

    /// <summary>Gives the observation of each day, from day 0. All that can fail is found in observing, and never in a step.</summary>
    public abstract Func<int, TObservation> Observe(MarketView market);

    /// <summary>The state of day 0. Through a warm-up, up to and including the base date, the level is the base value.</summary>
    public abstract TState Start(TObservation today, double baseValue);

    /// <summary>The next day's state. It never fails.</summary>
    public abstract TState Step(TState before, TObservation today);

    /// <summary>The level to publish. Once it is zero or less, the engine publishes 0 and steps no further.</summary>
    public abstract double Level(TState state);

    /// <summary>States the day's formulas once more, as data. They define <c>level</c> and each of the columns.</summary>
    /// <param name="day">Takes the formulas.</param>
    /// <param name="before">The state of the day before; on day 0, that of day 0.</param>
    /// <param name="today">The day's observation.</param>
    public abstract void Explain(Workings day, TState before, TObservation today);

    /// <summary>
    /// The state besides its level, under the same names every day. Reports draw <c>weight[ID]</c>, <c>exposure</c> and
    /// <c>volatility</c>.
    /// </summary>
    public virtual IEnumerable<(string Name, double Value)> Columns(TState state) => [];

    /// <summary>The columns, where some follow from the state's own observation and need not be remembered.</summary>
    public virtual IEnumerable<(string Name, double Value)> Columns(TState state, TObservation today) => Columns(state);

    /// <summary>
    /// What is held after the state's close, as fractions of the level. Unless overridden, the <c>weight[ID]</c> columns.
    /// </summary>
    public virtual IEnumerable<(string Component, double Weight)> Weights(TState state, TObservation today) =>
        from column in Columns(state, today)
        where column.Name.StartsWith(WeightColumn, StringComparison.Ordinal)
        select (column.Name[WeightColumn.Length..^1], column.Value);

    /// <summary>The units that go with the weights, and what is known at the close of a day of the market of the days after it.</summary>
    public virtual Outlook Outlook(MarketView market, int day, TState state, TObservation today) => new();

    /// <summary>Splits one step's change of level into parts that add up to it. Unless overridden it is null: it cannot be split.</summary>
    public virtual IEnumerable<Contribution>? Contributions(TObservation yesterday, TState before, TObservation today, TState after) =>
        null;

    /// <summary>What happened in one step, such as a reset.</summary>
    public virtual IEnumerable<IndexEvent> Events(TState before, TObservation today, TState after) => [];

    /// <summary>What one step buys plus what it sells, as a fraction of the level. Unless overridden it is NaN: no turnover.</summary>
    public virtual double Traded(TState before, TObservation today, TState after) => double.NaN;

    /// <summary>
    /// A step can stop the run by giving a level of NaN. This names the line of the day's workings that is to blame, and the
    /// error then shows it with its date and numbers.
    /// </summary>
    public virtual string? FaultyLine(TObservation today, TState after) => null;

    /// <summary>
    /// A fold may take many steps at once, with just the results of <see cref="Step"/>: on a buffer of its own, or by
    /// <see cref="StepByStep"/>. It may stop at any day, and must stop before one whose level is not above 0. The engine does the rest.
    /// </summary>
    /// <param name="done">How far the fold has come, which is past the base date.</param>
    /// <param name="observe">Gives each day.</param>
    /// <param name="levels">Takes the level of each day from there, as far as there is room.</param>
    protected virtual Progress StepThrough(Progress done, Func<int, TObservation> observe, Span<double> levels) => done;

    /// <summary>
    /// The fold itself. A sealed class that calls it from <see cref="StepThrough"/> gets a copy without virtual calls, which is quick
    /// before the runtime has profiled it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Progress StepByStep(Progress done, Func<int, TObservation> observe, Span<double> levels)
    {
        var (first, state, traded) = done;
        for (var i = 0; i < levels.Length; i++)
        {
            var today = observe(first + i);
            var after = Step(state, today);
            var level = Level(after);
            levels[i] = level;
            if (!CanBePublished(level))
                return new(first + i, state, traded);
            traded += Traded(state, today, after);
            state = after;
        }

        return new(first + levels.Length, state, traded);
    }

    internal sealed override Fin<IndexHistory> Run(MarketView market, ImmutableArray<MarketView> versions) =>
        new FoldRun<TState, TObservation>(market, this, versions).History();

    /// <summary>Writes the levels from the base date, and stops early at one that cannot be published.</summary>
    /// <param name="levels">Takes the levels.</param>
    /// <param name="observe">Gives each day.</param>
    /// <param name="baseDay">The day of the first level.</param>
    /// <param name="baseValue">That level.</param>
    /// <param name="done">How far earlier rules have come.</param>
    /// <param name="lastDay">The last day of these rules, if others follow.</param>
    internal Progress Fill(
        Span<double> levels, Func<int, TObservation> observe, int baseDay, double baseValue, Progress done = default, int? lastDay = null)
    {
        var (t, state, traded) = done;
        var last = lastDay ?? (baseDay + levels.Length - 1);
        for (; t <= Math.Min(last, baseDay); t++)
        {
            state = t == 0 ? Start(observe(t), baseValue) : Step(state, observe(t));
            if (t == baseDay && !CanBePublished(levels[0] = Level(state)))
                return new(t, state, traded);
        }

        if (t > last)
            return new(t, state, traded);

        var rest = levels[(t - baseDay)..(last - baseDay + 1)];
        var reached = StepThrough(new(t, state, traded), observe, rest);
        return reached.Day > last ? reached : Stepped(reached, observe, rest[(reached.Day - t)..]);
    }

    // A method of its own, so that its few values stay in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Progress Stepped(Progress done, Func<int, TObservation> observe, Span<double> levels) => StepByStep(done, observe, levels);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool CanBePublished(double level) => level is > 0 and < double.PositiveInfinity;

    /// <summary>The first day that is not done, the last state reached, and what has been traded; NaN if that is not known.</summary>
    protected internal readonly record struct Progress(int Day, TState State, double Traded);
}
