using System.Text;
using FsCheck.Xunit;
using IndexFunctional.Calendars;
using IndexFunctional.Definitions;
using IndexFunctional.Inputs;
using IndexFunctional.IO;
using IndexFunctional.Methodologies;

namespace IndexFunctional.Tests.Definitions;

public sealed class DefinitionTests : IDisposable
{
    private const string Blend = """
        id: blend
        name: Ações e títulos
        method: weighted-return
        calendar: NYSE
        components:
          - { series: A, weight: 90% }
          - { series: B, weight: 10%, calendar: SIFMA }
        rebalance: { day: third-friday, months: [3, 9] }

        """;

    private const string Wrapper = "id: wrapper\nmethod: decrement\ncalendar: NYSE\nunderlying: { index: blend }\nfee: 1%\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_catalog_has_35_indices_whose_ids_are_their_file_names()
    {
        Assert.Equal(35, Catalog.BuiltIn.Ids.Length);
        Assert.Equal(Catalog.BuiltIn.Ids, Catalog.BuiltIn.Load(Catalog.BuiltIn.Ids).Ids.AsEnumerable());
    }

    [Theory]
    [InlineData("90%", "90 %")]
    [InlineData("90%", "0.9")]
    [InlineData("90%", "'90%'")]
    [InlineData("90%", "90\u00A0%")]
    [InlineData("\n", "\r\n")]
    [InlineData("method: weighted-return", "Method: Weighted_Return")]
    [InlineData("NYSE", "nyse")]
    [InlineData("NYSE", "[NYSE]")]
    [InlineData("third-friday", "Third Friday")]
    [InlineData("[3, 9]", "[September, mar, 3]")]
    [InlineData("id: blend", "---\n# mine\nid: blend")]
    public void Other_spellings_mean_the_same(string plain, string other) =>
        Assert.Equal(Resolved(Blend), Resolved(Blend.Replace(plain, other)));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("latin1", false)]
    public void A_file_may_be_in_any_common_encoding(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        var file = scratch.Write("blend.yaml", [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Blend)]);
        Assert.Equal(Resolved(Blend), Catalog.BuiltIn.Load(file)["blend"].ToYaml());
    }

    [Fact]
    public void Every_fault_is_reported_at_once_with_its_line()
    {
        var faults = FaultsIn("""
            id: bad
            method: weighted-retrun
            calender: NYSE
            base: { date: 2005-31-01, value: -1 }
            components:
              - { series: A, weight: 60 }
              - { index: uc-90-1, wieght: 30% }
              - { series: B, weight: 10%, calendar: Lodnon }
            rebalance: { day: second-wednsday, months: [1, 13] }
            name: one
            name: two
            """);
        (int Line, string Says)[] expected =
        [
            (2, "Did you mean 'weighted-return'?"), (3, "Did you mean 'calendar'?"), (4, "2005-31-01"), (4, "above 0"),
            (6, "Did you mean 60%?"), (7, "Did you mean 'uc-90-10'?"), (7, "Did you mean 'weight'?"), (8, "Did you mean 'London'?"),
            (9, "Did you mean 'second-wednesday'?"), (9, "from 1 to 12"), (11, "twice"),
        ];
        Assert.Equal(expected.Length, faults.Length);
        Assert.All(expected.Zip(faults, (wanted, found) => (wanted, found)), pair =>
        {
            Assert.Contains($"line {pair.wanted.Line}:", pair.found);
            Assert.Contains(pair.wanted.Says, pair.found);
        });
    }

    [Theory]
    [InlineData("rebalance: { day: third-friday, months: [3, 9] }", "", "there is no default")]
    [InlineData("third-friday", "daily", "'months' is not a setting")]
    [InlineData("[3, 9]", "[]", "'months' is empty")]
    [InlineData("id: blend", "id: ../up", "'id' is '../up'")]
    [InlineData("id: blend", "", "'id' is missing")]
    [InlineData("calendar: NYSE", "", "'calendar' is missing")]
    [InlineData("series: A,", "series: A, index: gmab,", "cannot stand beside")]
    [InlineData("series: A", "series: [A, B]", "single value")]
    [InlineData("90%", "90,5%", "'5%' is not a setting")]
    [InlineData("90%", ".nan", "must be a number")]
    [InlineData("  - { series: A", "\t- { series: A", "never tabs")]
    [InlineData("10%, calendar: SIFMA }", "10%", "cannot be read as YAML")]
    [InlineData("calendar: NYSE", "calendar: *market", "no anchor")]
    [InlineData("calendar: NYSE", "calendar: NYSE\nbase: 100", "must be a map")]
    public void A_fault_is_named(string good, string bad, string says) =>
        Assert.Contains(FaultsIn(Blend.Replace(good, bad)), fault => fault.Contains(says));

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("date,level\n2024-01-02,1", "a map of settings")]
    [InlineData("? [a]\n: b", "plain text")]
    public void What_is_no_definition_is_refused(string text, string says) => Assert.Contains(says, FaultsIn(text)[0]);

    [Fact]
    public void Rates_must_be_listed_in_order() => Assert.Contains("in order", FaultsIn(
        "id: c\nmethod: cash\ncalendar: NYSE\nrate: [A, { series: B, from: 2020-01-02 }, { series: C, from: 2019-01-02 }]")[0]);

    [Fact]
    public void Past_a_limit_a_definition_is_refused()
    {
        var laughs = "a0: &a0 [x, x]\n" + string.Concat(Enumerable.Range(1, 40).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"));
        Assert.Contains("aliases", FaultsIn(laughs)[0]);
        Assert.Contains("nested", FaultsIn("a: " + new string('[', 5000) + new string(']', 5000))[0]);
        Assert.Contains("1 MB", Tool.Refused("show", scratch.Write("big.yaml", new string('#', 2 << 20))));
    }

    [Fact]
    public void An_alias_stands_for_its_anchor() => Assert.Contains(
        "{series: B, calendar: NYSE", Resolved(Blend.Replace("calendar: NYSE", "calendar: &market NYSE").Replace("SIFMA", "*market")));

    [Property(MaxTest = 500)]
    public void Mangled_text_gives_a_definition_or_its_faults(byte which, ushort at, byte length, char junk)
    {
        var text = Catalog.TextOf(Catalog.BuiltIn.Ids[which % 35]);
        var start = (at * 131) % text.Length;
        var mangled = text.Remove(start, Math.Min(length % 12, text.Length - start)).Insert(start, $"{junk}");
        var fault = Record.Exception(() => Catalog.BuiltIn.Parse(mangled));
        Assert.True(fault is null or IndexException, $"{fault}\n{mangled}");
    }

    [Fact]
    public void An_index_of_ones_own_is_found_in_the_same_file_or_beside_it()
    {
        Assert.Equal(["blend", "wrapper"], Catalog.BuiltIn.Parse($"{Wrapper}---\n{Blend}").Definitions.Select(index => index.Id));
        scratch.Write("blend.yaml", Blend);
        var stack = Catalog.BuiltIn.Load(scratch.Write("top.yaml", Wrapper));
        Assert.Equal(["blend", "wrapper"], stack.Definitions.Select(index => index.Id));
        Assert.Equal("wrapper", Assert.Single(stack.Ids));
    }

    [Fact]
    public void Two_files_cannot_share_an_id() =>
        Assert.Contains("already that of", Tool.Refused("run", scratch.Write("a.yaml", Blend), scratch.Write("b.yaml", Blend), "--sample"));

    [Fact]
    public void A_definition_built_in_code_equals_its_YAML_and_is_checked_alike()
    {
        var rules = new WeightedReturn(
            [new(new SeriesLevel("A"), 0.9), new(new SeriesLevel("B") { Calendar = "SIFMA" }, 0.1)],
            Schedule.Weekday(3, IsoDayOfWeek.Friday) with { Months = [3, 9] });
        var typed = new IndexDefinition("blend", "NYSE", rules) { Name = "Ações e títulos" };
        Assert.Equal(Resolved(Blend), Catalog.BuiltIn.Load(typed)["blend"].ToYaml());
        Assert.Contains("'value' is -1", Assert.Throws<IndexException>(() => Catalog.BuiltIn.Load(typed with { BaseValue = -1 })).Message);
        var faulty = typed with { Methodology = rules with { Components = [new(new SeriesLevel("A"), double.NaN)] } };
        Assert.Contains("'weight' is 'NaN'", Assert.Throws<IndexException>(() => Catalog.BuiltIn.Load(faulty)).Message);
    }

    [Property]
    public bool A_percentage_reads_back_to_the_bit(FsCheck.NormalFloat fraction) =>
        SettingText.Number(fraction.Get.Percent()) == fraction.Get;

    private static string Resolved(string yaml) => Catalog.BuiltIn.Parse(yaml).Definitions[^1].ToYaml();

    private static ImmutableArray<string> FaultsIn(string yaml) => Assert.Throws<IndexException>(() => Catalog.BuiltIn.Parse(yaml)).Faults;
}
