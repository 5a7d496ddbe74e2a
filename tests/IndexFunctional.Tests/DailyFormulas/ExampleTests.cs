using IndexFunctional.Analysis;
using IndexFunctional.Engine;
using IndexFunctional.IO;
using IndexFunctional.Testing;
using IndexFunctional.Tests.Workbooks;
using static IndexFunctional.Tests.FormulaPages.PageTests;

namespace IndexFunctional.Tests.FormulaPages;

/// <summary>The definitions in docs/examples, and built-in indices typed as formulas.</summary>
public class ExampleTests
{
    private static readonly string[] Ids =
        ["moving-average-switch", "momentum-rotation", "inverse-volatility", "windowed-risk-control", "glide-path", "protected-floor"];

    public static TheoryData<string> Examples => [.. Ids];

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_runs_without_warnings_and_obeys_the_laws(string id)
    {
        var stack = Load(id);
        Assert.Empty(stack.Run(stack.Sample()).Warnings);
        foreach (var law in Laws.All.Add(Laws.SavedState))
            law.Check(stack, scenarios: 1);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_that_is_advanced_is_the_same_folder_as_one_run_and_verifies(string id)
    {
        using var scratch = new Scratch();
        var stack = Load(id);
        var data = Folders.WriteData(scratch["data"], stack.Sample() with { IsMadeUp = false });
        Tool.Done("run", PathOf(id), "--data", data, "--end", "2007-02-15", "--out", scratch["parts"]);
        Tool.Done("advance", scratch["parts"], "--data", data, "--end", "2007-04-30");
        Tool.Done("run", PathOf(id), "--data", data, "--end", "2007-04-30", "--out", scratch["whole"]);

        Tool.Done("verify", scratch["parts"]);
        Tool.Done("diff", scratch["parts"], scratch["whole"]);
        Assert.Equal(File.ReadAllText(scratch[$"whole/state/{id}.csv"]), File.ReadAllText(scratch[$"parts/state/{id}.csv"]));
    }

    [Fact]
    public void The_examples_do_what_they_say()
    {
        static IndexHistory Run(string id) => Load(id).Run(Load(id).Sample()).Main;
        static double[] Weights(IndexState state) =>
            [.. state.Columns().Where(one => one.Name.StartsWith("weight[", StringComparison.Ordinal)).Select(one => one.Value)];

        Assert.Equal([0, 1], Run("moving-average-switch").Column("exposure").Distinct().Order());
        Near([0, 0, 0.5, 0.5], Weights(Run("momentum-rotation").StateOn(Date("2015-06-30"))).Order());
        var balanced = Run("inverse-volatility");
        var risks = balanced.StateOn(Date("2015-06-17")).Columns().Where(
            one => one.Name.StartsWith("risk[", StringComparison.Ordinal)).Select(one => one.Value);
        var shares = Weights(balanced.StateOn(Date("2015-06-19"))).Zip(risks, (weight, risk) => weight * risk).ToArray();
        Near([shares[0], shares[0], shares[0]], shares);
        Assert.InRange(Statistics.Of(Run("windowed-risk-control")).Volatility.Value, 0.10, 0.13);
        Assert.All(Run("protected-floor").States(), state => Assert.True(state.Level > state.Column("floor")));

        var glide = Load("glide-path");
        using var scratch = new Scratch();
        var withoutShares =
            glide.Sample().Series.Cut(track => track.Id.EndsWith("SHARE", StringComparison.Ordinal) ? track.Between(0, 0) : track);
        var prices = Folders.WriteData(scratch["data"], glide.Sample() with { Series = withoutShares });
        var planned = glide.Run(glide.Read(new DataFiles(prices, Path.ChangeExtension(PathOf("glide-path"), "csv")))).Main;
        Near([0.6, 0.4], Weights(planned.StateOn(Date("2015-03-31"))));
    }

    [Fact]
    public void The_tutorial_shows_its_example_and_what_the_tool_prints()
    {
        using var scratch = new Scratch();
        var (page, example) = (File.ReadAllText(Path.Combine(Repository, "docs", "methods/formulas.md")), PathOf("windowed-risk-control"));
        Tool.Done("run", example, "--sample", "--end", "2020-12-31", "--out", scratch["risk"]);
        var printed = Tool.Done("show", example).Out + Tool.Done("explain", scratch["risk"], "2020-03-16").Out;

        Assert.Contains(File.ReadAllText(example), page);
        var excerpts = page.Split("\n...\n").Skip(1).Select(rest => rest.Split(["$ ", "```"], StringSplitOptions.None)[0]).ToArray();
        Assert.Equal(2, excerpts.Length);
        Assert.All(excerpts, excerpt => Assert.Contains(excerpt, printed));
    }

    [Fact]
    public void The_UC_index_as_formulas_gives_the_built_in_levels() => AssertSameLevels("uc-90-10", 1e-12, """
        id: typed
        method: formulas
        calendar: NYSE
        extra-days: input-days
        base: { date: 1993-01-29, value: 1000 }
        inputs:
          C: [SPXT, { series: SP_IG_1_3, calendar: SIFMA }]
          reset: { schedule: { day: third-friday, months: [3, 6, 9, 12] } }
        parameters: { w: [90%, 10%] }
        formulas:
          C_r: { base: C, then: 'if(reset, C, C_r(t-1))' }
          I_r: { base: level, then: 'if(reset, level, I_r(t-1))' }
          level: I_r(t-1) * (1 + sum(w * (C / C_r(t-1) - 1)))
        """);

    [Fact]
    public void The_top_of_the_7_5_family_as_formulas_gives_the_built_in_bits() => AssertSameLevels("gmab-7-5-decrement", 0, """
        id: typed
        method: formulas
        calendar: NYSE and Eurex
        base: { date: 2004-11-18, value: 1000 }
        inputs: { G: { index: gmab } }
        parameters: { target: 7.5%, cap: 150%, short: 0.94, long: 0.97, cost: 0.02%, fee: 0.5% }
        formulas:
          short_variance: { base: target^2 / 252, then: short * short_variance(t-1) + (1 - short) * ln(G / G(t-1))^2 }
          long_variance: { base: target^2 / 252, then: long * long_variance(t-1) + (1 - long) * ln(G / G(t-1))^2 }
          exposure: min(cap, target / sqrt(252 * max(short_variance, long_variance)))
          units: { base: exposure * level / G, then: exposure(t-1) * level(t-1) / G(t-1) }
          paid: { base: 0, then: abs(units - units(t-1)) * G * cost }
          level: level(t-1) + units(t-1) * (G - G(t-1)) - fee * level(t-1) * ACT / 360 - paid(t-1)
        """);

    [ToolFact("soffice")]
    public void LibreOffice_recalculates_the_examples_generated_pages_large_groups_and_infinities()
    {
        var members = Enumerable.Range(0, 300).Select(at => $"S{(at * 7) % 300}").ToArray();
        var large = Page($"P: [{string.Join(", ", members)}]", """
            chosen: rank(round(moving_mean(P / P(t-1), 5), 3)) <= 30
            weight: chosen / sum(chosen) * max(P) / max(P) + 0 * moving_stdev(P, 30)
            level: level(t-1) * sum(weight(t-1) * P / P(t-1))
            """).Stack;
        var infinite = Page("U: U", """
            z: U - 100
            a: min(7, 1 / z) + max(-3, ln(abs(z))) + 1 / (1 / z + 1) + exp(-1 / z^2) + z^z
            b: (1 / z > 1e305) + (1 / z = 2 / z) + if(1 / z, 2, 3) + min(800, ln(1 / z^2)) + min(5, 1 / z * 1e200) + (not 1 / z)
            c: moving_min(1 / z, 2) + min(9, moving_mean(1 / z, 2)) + min(3, exp(U * 10))
            level: level(t-1) + a + b + c
            """).With("U", 101, 102, 100, 103, 104);
        (IndexRun Run, YearMonth? Month)[] cases =
        [
            .. Ids.Select(id => (Markets.Run(Load(id), "2021-01-04", "2022-07-29"), (YearMonth?)null)),
            (Markets.Run(Load("inverse-volatility"), "2021-01-04", "2021-12-31"), new(2021, 9)),
            .. Enumerable.Range(0, 6)
                .Select(seed => (Markets.Run(GeneratedPage.Tame(seed), "2021-01-04", "2021-07-30"), (YearMonth?)null)),
            (Markets.Run(large, "2021-01-04", "2021-03-02"), null),
            (infinite.Stack.Run(infinite.Data), null),
        ];

        var books = cases.Select(one => Xlsx.Of(one.Run, one.Month)).ToArray();
        foreach (var (at, book) in LibreOffice.Recalculated(books).Index())
        {
            var history = cases[at].Run.Main;
            var rows = book.Table(history.Definition.Id).Where(row => history.LevelOn(row["date"].Date) is not null).ToArray();
            Assert.True(rows.Length > 2);
            Assert.All(rows, row => Assert.Equal(history.LevelOn(row["date"].Date).Value, row["level"].Number, 1e-9));
            Assert.All(books[at].Formulas, formula => Assert.InRange(formula.Length, 1, 8191));
        }

        Assert.Matches(@"^IF\(AVERAGE\(([A-Z]+)\d+:\1\d+\)>AVERAGE\(\1\d+:\1\d+\),1,0\)$", books[0].Table(Ids[0])[^1]["signal"].Formula);
    }

    private static string PathOf(string id) => Path.Combine(Repository, "docs", "examples", $"{id}.yaml");

    private static IndexStack Load(string id) => Catalog.BuiltIn.Load(PathOf(id));

    private static void AssertSameLevels(string id, double tolerance, string yaml)
    {
        var builtIn = Catalog.BuiltIn.Load(id);
        var data = builtIn.Sample();
        var (expected, typed) = (builtIn.Run(data).Main, Catalog.BuiltIn.Parse(yaml).Run(data).Main);

        Assert.Equal(expected.Dates(), typed.Dates());
        Assert.Equal(expected.Values, typed.Values, (a, b) => Math.Abs(a - b) <= tolerance * a);
    }
}
