using IndexFunctional.Calendars;

namespace IndexFunctional.Engine;

/// <summary>Shares out the days of an index among the versions of its rules.</summary>
internal static class RuleVersions
{
    /// <summary>The step that ends on a day follows the rules in force on that day. Each change is noted on its first such day.</summary>
    public static ImmutableArray<MarketView> Of(MarketView market)
    {
        if (market.Definition.Amendments.IsEmpty)
            return [market];

        var versions = ImmutableArray.CreateBuilder<MarketView>();
        var (rules, first) = (market.Definition.Methodology, 0);
        foreach (var amendment in market.Definition.Amendments.TakeWhile(amendment => amendment.From <= market.Date(market.Count - 1)))
        {
            var day = DayNumber.FirstFrom(market.Days, amendment.From.Number());
            if (day > first)
                versions.Add(new(market, rules, first, day - 1));
            foreach (var (change, detail) in amendment.Changes)
                market.Record(day, new(IndexEvent.Change, detail) { Subject = change.Key });
            (rules, first) = (amendment.Rules, day);
        }

        versions.Add(new(market, rules, first, market.Count - 1));
        return versions.DrainToImmutable();
    }

    /// <summary>A day as the rules of the next step see it. They decide what is held from its close.</summary>
    public static ObservedDay<TState, TObservation> UnderNextRules<TState, TObservation>(ObservedDay<TState, TObservation> day)
    {
        var (whole, t) = (day.Market.Whole, day.Number);
        var rules = whole.Definition.RulesOn(Tomorrow(whole, t));
        if (ReferenceEquals(rules, day.Market.Definition.Methodology))
            return day;

        var (view, fold) = (new MarketView(whole, rules, t, t), (Fold<TState, TObservation>)rules.CreateFold());
        return new(fold, view, t, fold.Observe(view)(t));
    }

    /// <summary>The versions that hold after a day, even past the last, each with its last date.</summary>
    public static IEnumerable<(MarketView View, LocalDate Until)> After(MarketView market, int day)
    {
        var (index, tomorrow) = (market.Whole.Definition, Tomorrow(market, day));
        var later = index.Amendments.Select(amendment => amendment.From).Where(date => date > tomorrow).ToArray();
        return later.Prepend(tomorrow).Zip(later.Append(LocalDate.MaxIsoValue), (first, next) =>
            (new MarketView(market.Whole, index.RulesOn(first), day, day) { DueFrom = first }, next.PlusDays(-1)));
    }

    private static LocalDate Tomorrow(MarketView market, int day) => market.NextDay(day) ?? market.Date(day);
}
