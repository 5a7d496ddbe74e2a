using IndexFunctional.Engine;
using IndexFunctional.Formulas;

namespace IndexFunctional.Methodologies;

internal static class CapWeightedWorkings
{
    public static void State(Workings day, CapWeighted rules, ImmutableArray<Constituent> members)
    {
        Formula[] Each(string name, Func<int, Formula> formula) =>
            [.. members.Select((member, i) => day.Define($"{name}[{member.Id}]", formula(i)))];
        Formula Read(string name, int i, int column) => day.Input($"{name}[{members[i].Id}]", members[i].Quoted(column));
        var (closeName, fairName) = rules.FairValue ? ("close_level", "level") : ("level", "fair_value_level");

        day.Cite(CapWeighted.RowRuling);
        day.Cite(CapWeighted.CarryRuling);
        day.Section("Index calculation: market value");
        day.Define("members", members.Length);
        var shares = Each("index_shares", i => Read("shares", i, Constituent.SharesColumn) * Read("float", i, Constituent.FloatColumn));
        var values = Each("value", i => Read("price", i, Constituent.PriceColumn) * shares[i]);
        var marketValue = day.Define("market_value", Formula.Sum(values));

        day.Section("Index calculation: level and divisor");
        var close = day.BaseValue;
        if (!day.IsFirst)
        {
            var opening = Each("opening_value", i => PreviousClose(day, members[i]) * shares[i]);
            var openingValue = day.Define("opening_value", Formula.Sum(opening));
            Each("contribution", i => (values[i] - opening[i]) / openingValue);
            close = day.Previous(closeName) * marketValue / openingValue;
        }

        var divisor = day.Define("divisor", marketValue / day.Define(closeName, close));

        day.Section("Fair value indices");
        var fairValue = marketValue;
        if (members.Any(member => member.HasFairValue))
        {
            day.Cite(CapWeighted.FairValueRuling);
            fairValue = Formula.Sum(Each("fair_value", i =>
                members[i].HasFairValue ? values[i] * Read("factor", i, Constituent.FairValueColumn) : values[i]));
        }

        day.Define(fairName, fairValue / divisor);
    }

    private static Formula PreviousClose(Workings day, Constituent member) =>
        day.Input($"price[{member.Id}](t-1)", member.QuotedPreviousPrice())
        * day.Input($"adjustment[{member.Id}]", member.QuotedAdjustment());
}
