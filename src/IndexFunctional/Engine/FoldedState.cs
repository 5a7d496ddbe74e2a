namespace IndexFunctional.Engine;

/// <summary>A typed state behind <see cref="IndexState"/>. It applies the rule that a level at or below zero stays 0.</summary>
internal sealed class FoldedState<TState, TObservation>(
    ObservedDay<TState, TObservation> yesterday, TState before, ObservedDay<TState, TObservation> today, TState after, bool wasRuined)
    : IndexState(today)
{
    private const string RuinRuling = "A level at or below zero is published as 0, and stays 0.";

    public TState State => after;

    public override double Level => Math.Max(0, Fold.Level(after));

    internal override (Type Type, object? Value) Typed => (typeof(TState), after);

    private Fold<TState, TObservation> Fold => today.Fold;

    private bool IsRuined => Level == 0;

    private ObservedDay<TState, TObservation> Eve => field ??= RuleVersions.UnderNextRules(today);

    public override ImmutableArray<(string Name, double Value)> Columns() => IsRuined ? [(LevelColumn, 0)] : ColumnsOf(today, after);

    public override ImmutableArray<IndexEvent> Events() =>
        [.. Happenings().Select(happening => happening with { Date = Date, Index = today.Market.Definition.Id })];

    public override IndexState Step(IndexDay day)
    {
        var id = today.Market.Definition.Id;
        if (day is not ObservedDay<TState, TObservation> next || !IsFollowedBy(next))
            throw new ArgumentException($"This is not the day after {Date.Iso()} in a run of {id} with the same start.", nameof(day));

        var stepped = IsRuined ? after : next.Fold.Step(after, next.Observation);
        return new FoldedState<TState, TObservation>(today, after, next, stepped, IsRuined);
    }

    internal override string? FaultyLine() => Fold.FaultyLine(today.Observation, after);

    internal override IEnumerable<(string Component, double Weight)> Held() => IsRuined ? [] : Eve.Fold.Weights(after, Eve.Observation);

    internal override double Traded => IsRuined ? 0 : Fold.Traded(before, today.Observation, after);

    internal override IEnumerable<Contribution> Contributions() =>
        wasRuined ? []
        : Fold.Contributions(yesterday.Observation, before, today.Observation, after) is not { } parts
            ? [new($"{today.Market.Definition.Id} (not split)", Level - yesterday.Fold.Level(before))]
        : IsRuined ? parts.Append(new Contribution(Contribution.FloorAtZero, -Fold.Level(after)))
        : parts;

    /// <summary>The days ahead follow the rules that will be in force on them.</summary>
    internal override Outlook Outlook()
    {
        var outlooks = RuleVersions.After(today.Market, today.Number)
            .Select(version => (Outlook: FoldOf(version.View).Outlook(version.View, today.Number, after, Eve.Observation), version.Until))
            .ToArray();
        LocalDate? Soonest(Func<Outlook, LocalDate?> dateOf) =>
            outlooks.Select(each => dateOf(each.Outlook) <= each.Until ? dateOf(each.Outlook) : null).Min();

        return IsRuined ? new() : outlooks[0].Outlook with
        {
            NextReset = Soonest(outlook => outlook.NextReset),
            NextRoll = Soonest(outlook => outlook.NextRoll),
        };
    }

    internal override IndexState With(object? state) =>
        new FoldedState<TState, TObservation>(yesterday, before, today, state is TState typed ? typed : after, wasRuined);

    internal override Workings Explain()
    {
        var day = new Workings(today.Market, today.Number, wasRuined ? [] : ColumnsOf(yesterday, before));
        if (!wasRuined)
        {
            Fold.Explain(day, before, today.Observation);
            day.CarryCash();
        }

        if (IsRuined)
            day.EndAtZero(LevelColumn, RuinRuling);
        return day;
    }

    private static ImmutableArray<(string Name, double Value)> ColumnsOf(ObservedDay<TState, TObservation> day, TState state) =>
        [(LevelColumn, day.Fold.Level(state)), .. day.Fold.Columns(state, day.Observation)];

    private static Fold<TState, TObservation> FoldOf(MarketView view) =>
        (Fold<TState, TObservation>)view.Definition.Methodology.CreateFold();

    private bool IsFollowedBy(IndexDay next) =>
        next.Number == today.Number + 1
        && next.Market.Definition.Id == today.Market.Definition.Id
        && next.Market.Date(today.Number) == Date;

    private IEnumerable<IndexEvent> Happenings() =>
        wasRuined || today.Number == 0 ? []
        : IsRuined ? [new(IndexEvent.Zero, $"the level came to {Fold.Level(after).Text()}; it is published as 0 and stays 0")]
        : Fold.Events(before, today.Observation, after);
}
