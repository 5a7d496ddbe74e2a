using FsCheck;
using FsCheck.Xunit;
using IndexFunctional.Testing;

namespace IndexFunctional.Tests.FormulaPages;

public class FoldProperties
{
    private const int Before = 400;
    private const int After = 24;

    private static readonly LocalDate[] Dates = [.. Paper.Weekdays(Date("2022-01-03")).Take(Before + 1 + After)];

    private static readonly Dictionary<string, double[]> Series = new()
    {
        ["A"] = Walks.Of(1, Dates.Length),
        ["B"] = Walks.Of(2, Dates.Length),
        ["C"] = Walks.Of(2, Dates.Length),
        ["U"] = Walks.Of(3, Dates.Length),
        ["R"] = [.. Walks.Of(4, Dates.Length).Select(price => price / 20)],
        ["V"] = [.. Dates.Select((_, t) => (t / 3 % 5) - 2.0)],
    };

    [Property(MaxTest = 300)]
    public void The_fold_equals_a_plain_evaluator_in_its_lines_its_warm_up_and_the_day_it_stops(DoNotSize<int> seed)
    {
        var page = new GeneratedPage(seed.Item, isTame: false);
        var plain = new PlainEvaluator(page, Input);
        var paper = Series.Aggregate(
            Paper.Of($"base: {{ date: {Dates[Before].Iso()} }}\n{page.Yaml}").From(Dates[0].Iso()).End(Dates[^1].Iso()),
            (some, series) => some.With(series.Key, series.Value));

        var faulty = (
            from day in Enumerable.Range(0, After + 1)
            from line in page.Formulas.Keys
            from member in Enumerable.Range(0, 3)
            where plain.Value(line, member, day) is not { } value || !double.IsFinite(value)
            select day).ToArray();
        Assert.Equal(-plain.Earliest, paper.Stack["x"].Methodology.WarmUpDays);
        if (faulty is [var stopped, ..])
        {
            Assert.Contains($"on {Dates[Before + stopped].Iso()}, ", paper.Refusal());
            return;
        }

        var history = paper.RunLong();
        Assert.Equal(Enumerable.Range(0, After + 1).Select(day => plain.Value("level", 0, day).Value), history.Values);
        foreach (var (day, state) in history.States().Where(state => state.IsPublished).Index())
        {
            var columns = state.Columns().ToDictionary();
            foreach (var (line, member) in page.Formulas.Keys.SelectMany(_ => Enumerable.Range(0, 3), (line, member) => (line, member)))
            {
                var found = columns.TryGetValue(line, out var one) ? one : columns[$"{line}[{GeneratedPage.Members[member]}]"];
                Assert.True(plain.Value(line, member, day) == found, $"{line} of member {member} is {found} on day {day} of\n{page.Yaml}");
            }
        }
    }

    [Property(MaxTest = 12)]
    public void Generated_definitions_obey_the_laws(DoNotSize<int> seed)
    {
        var stack = GeneratedPage.Tame(seed.Item);
        foreach (var law in Laws.All.Add(Laws.SavedState))
            law.Check(stack, scenarios: 1);
    }

    private static double Input(string name, int member, int day) => (name, Before + day) switch
    {
        ("P", var t) => Series[GeneratedPage.Members[member]][t],
        ("r", var t) => Series["R"][t] / 100,
        ("ACT", var t) => Period.DaysBetween(Dates[t - 1], Dates[t]),
        ("due", var t) => Dates[t] is { DayOfWeek: IsoDayOfWeek.Tuesday, Day: > 7 and <= 14 } ? 1 : 0,
        (_, var t) => Series[name.ToUpperInvariant()][t],
    };
}
