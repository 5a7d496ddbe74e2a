using System.Globalization;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using IndexFunctional.Formulas;
using IndexFunctional.IO;

namespace IndexFunctional.Tests.Workbooks;

public class SheetTests
{
    private const string Fee = "id: net\ncalendar: Weekdays\nmethod: decrement\nunderlying: X\nfee: 1.5%";

    [Fact]
    public void A_day_is_a_row_of_formulas_over_settings_inputs_and_the_day_before()
    {
        var book = Xlsx.Of(Markets.Stack([], Fee).Run(Markets.X(200, 210)));
        var day = book.Table("net")[1];

        Assert.Equal(["About", "Settings", "Inputs", "net"], book.Names);
        Assert.Equal("'Inputs'!B4", day["X"].Formula);
        Assert.Equal("IF(B5=0,0,MAX(0,B5*(I6-'Settings'!$C$4*G6/'Settings'!$C$5)))", day["level"].Formula);
        Assert.Equal(100 * (1.05 - (0.015 / book.Setting("net", "basis").Number)), day["level"].Number, 1e-12);
        Assert.Equal((null, "B6-C6"), (day["engine level"].Formula, day["difference"].Formula));
        Assert.Equal("level(t-1) × (growth − fee × ACT / basis)\nor base.value", book.Rows("net")[2]["B"].Text);
        Assert.DoesNotContain("MADE-UP", book.Text("About"));
    }

    [Fact]
    public void Only_settings_that_formulas_read_look_editable()
    {
        var book = Xlsx.Of(Markets.Run(Examples.Load("uc-90-10"), "2024-01-02", "2024-01-31"));
        var yellow = book.Table("Settings", 2).Where(row => row.GetValueOrDefault("value")?.IsYellow == true);

        Assert.Equal(["base.value", "SPXT.weight"], yellow.Select(row => row["setting"].Text));
        Assert.Equal("1-$C$4", book.Setting("uc-90-10", "SP_IG_1_3.weight").Formula);
        Assert.Equal("3, 6, 9, 12", book.Setting("uc-90-10", "rebalance.months").Text);
        Assert.All(book.Names, sheet => Assert.Contains("MADE-UP", book.Text(sheet)));
    }

    [Fact]
    public void Only_indices_with_members_and_those_linked_to_them_are_cut_to_the_last_month()
    {
        var stack = Markets.Stack(
            ["uc-90-10"], "id: net\ncalendar: NYSE\nmethod: decrement\nunderlying: { index: sp500-and-bitcoin }\nfee: 1%");
        var book = Xlsx.Of(Markets.Run(stack, "2024-01-02", "2024-03-08"));

        Assert.Equal(Date("2024-01-02"), book.Table("uc-90-10")[0]["date"].Date);
        Assert.All(["net", "sp500-and-bitcoin"], id => Assert.Equal(Date("2024-02-29"), book.Table(id)[0]["date"].Date));
        Assert.Null(book.Table("net")[0]["level"].Formula);
        Assert.Equal("'sp500-and-bitcoin'!B6", book.Table("net")[1]["[sp500-and-bitcoin]"].Formula);
        Assert.False(book.Setting("net", "base.value").IsYellow);
    }

    [Fact]
    public void A_method_of_very_many_lines_gets_a_row_for_each_member()
    {
        var book = Xlsx.Of(new OwnMethod((day, x) =>
            day.Define("total", Formula.Sum(Enumerable.Range(0, 1500).Select(at => day.Define($"part[{at:0000}]", x * at))))).Run(1, 2));

        Assert.Equal(3000, book.Table("own members").Length);
        Assert.Equal("SUM('own members'!C1505:C3004)", book.Table("own")[1]["total"].Formula);
    }

    [Fact]
    public void More_columns_than_Excel_has_are_refused()
    {
        var run = new OwnMethod((day, x) => Array.ForEach([.. Enumerable.Range(0, 16_400)], at => day.Define($"line {at}", x))).Run(1);
        Assert.Contains("16384 columns", Assert.Throws<IndexException>(() => Xlsx.Of(run)).Message);
    }

    [Fact]
    public void Faulty_workings_are_named()
    {
        var levelless = new OwnMethod((_, _) => { }, StatesLevel: false).Run(1, 2);
        var early = new OwnMethod((day, _) => day.Define("before", day.Previous("level"))).Run(1, 2);

        Assert.Contains("no formula defines level", Assert.Throws<IndexException>(() => Xlsx.Of(levelless)).Message);
        Assert.Contains("on 2024-01-08, before uses level(t-1)", Assert.Throws<IndexException>(() => Xlsx.Of(early)).Message);
    }

    [Fact]
    public void Sheet_names_are_short_and_distinct()
    {
        string[] ids = ["settings", "History", new('a', 40), new('a', 41)];
        var book = Xlsx.Of(Markets.Stack([], ids.Select(id => Fee.Replace("id: net", $"id: {id}"))).Run(Markets.X(1, 2)));
        Assert.Equal(["settings (2)", "History (2)", new('a', 31), new string('a', 27) + " (2)"], book.Names[3..]);
    }

    [Fact]
    public void Text_stays_text()
    {
        var book = Xlsx.Of(Markets.Constituents("=1+1", "007", "<a>&'[b]'", "bell\a", "_x0041_"));
        var members = book.Table("sp500-and-bitcoin members")[..5].Select(row => row["member i"]).ToArray();

        Assert.Equal(["007", "<a>&'[b]'", "=1+1", "_x005F_x0041_", "bell_x0007_"], members.Select(cell => cell.Text));
        Assert.All(members, cell => Assert.True(cell.Formula is null && double.IsNaN(cell.Number)));
        Assert.DoesNotContain(book.Formulas, formula => formula.Contains("1+1"));
    }

    [Fact]
    public void The_culture_changes_nothing()
    {
        var run = Markets.Run(Examples.Load("two-bands"), "2024-01-02", "2024-01-12");
        string[] Contents(Xlsx book) => [.. book.Names.Select(book.Text), .. book.Formulas];
        var (usual, before) = (Contents(Xlsx.Of(run)), CultureInfo.CurrentCulture);

        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign, odd.DateTimeFormat.DateSeparator) = (",", "−", ".");
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal(usual, Contents(Xlsx.Of(run)));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void The_file_obeys_the_Open_XML_schema()
    {
        var run = Markets.Run(Catalog.BuiltIn.Load("uc-90-10", "sp500-and-bitcoin"), "2024-01-29", "2024-02-02");
        using var document = SpreadsheetDocument.Open(new MemoryStream(Xlsx.BytesOf(run)), isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document).Select(fault => $"{fault.Path.XPath}: {fault.Description}"));
    }
}
