using IndexFunctional.Market;

namespace IndexFunctional.Tests.Input;

/// <summary>The mistakes that only the files show.</summary>
public sealed class FileWarningTests : IDisposable
{
    private static readonly DataNeed A = new("A", DataKind.Level);
    private static readonly DataNeed B = new("B", DataKind.Level);
    private static readonly DataNeed Members = new("constituents", DataKind.Constituents);
    private static readonly DataNeed Bonds = new("bonds", DataKind.Bonds);

    private readonly Downloads files = new();

    public void Dispose() => files.Dispose();

    [Theory]
    [InlineData("Stock Splits", "0", "2.0", 51, true)]
    [InlineData("splitFactor", "1.0", "1.25", 79, true)]
    [InlineData("Split", "", "5:4", 81, true)]
    [InlineData("split coefficient", "1", "0.1", 1010, true)]
    [InlineData("Split Ratio", "", "3 for 2", 66, true)]
    [InlineData("Stock Splits", "0", "2.0", 101, false)]
    [InlineData("Stock Splits", "0", "2.0", 88, false)]
    [InlineData("Stock Splits", "0", "1.02", 98, false)]
    [InlineData("B Splits", "0", "2", 50, false)]
    public void A_listed_split_that_shows_in_the_prices_gets_a_warning(string column, string none, string split, int close, bool warns)
    {
        files.Write("A.csv", $"Date,Close,{column}\n2024-01-12,{close},{split}\n2024-01-11,100,{none}\n");
        var warnings = Anomaly.Warnings(files.Load(A).UnadjustedSplits).ToArray();
        Assert.Equal(warns ? [("A", Date("2024-01-12"))] : [], warnings.Select(warning => (warning.Input, warning.Date.Value)));
        Assert.All(warnings, warning =>
            Assert.Contains($"line 2: A has a split on 2024-01-12, and goes from 100 to {close}", warning.Text));
    }

    [Theory]
    [InlineData("2024-01-10", "has a split on 2024-01-11, and goes from 100 to 80, the first of 2 such cases.")]
    [InlineData("2024-01-11", "has a split on 2024-01-12, and goes from 80 to 64.")]
    [InlineData("2024-01-12", null)]
    public void A_run_warns_in_one_line_of_the_splits_within_its_days(string start, string warning)
    {
        files.Write("SPXT.csv", "Date,Close,Splits\n2024-01-10,100,\n2024-01-11,80,5:4\n2024-01-12,64,5:4\n2024-01-16,65,\n");
        files.Write("SP_IG_1_3.csv", "Date,Close\n2024-01-10,7\n2024-01-11,7.1\n2024-01-12,7.2\n2024-01-16,7.1\n");
        var lines = Tool.Done("run", "uc-90-10", "--data", files.Root, "--start", start).Error.Split('\n');
        Assert.Equal(warning is null ? [] : [true],
            lines.Where(line => line.Contains("has a split")).Select(line => line.Contains(warning)));
    }

    [Theory]
    [InlineData("x.csv", "date,B\n2024-01-12,1\n", "", true)]
    [InlineData("B.csv", "date,close\n2024-01-12,1\n", "", true)]
    [InlineData("x.csv", "date,id,value\n2024-01-12,B,1\n2024-01-12,A,1\n", ":B", true)]
    [InlineData("B.csv", "date,A,B\n2024-01-12,1,2\n", "", false)]
    [InlineData("B.csv", "date,close,other\n2024-01-12,1,2\n", ":other", false)]
    [InlineData("C.csv", "date,C\n2024-01-12,1\n", "", false)]
    public void A_mapped_series_that_is_named_for_another_input_gets_a_warning(string name, string text, string column, bool warns)
    {
        files.Map("A", files.Write($"mapped/{name}", text) + column);
        var warnings = files.Load(A, B).Warnings;
        Assert.Equal(warns ? ["A"] : [], warnings.Select(warning => warning.Input));
        Assert.All(warnings, warning => Assert.Contains("is read as A, but its column or file is named for B", warning.Text));
    }

    [Fact]
    public void A_file_that_holds_another_input_than_its_name_says_gets_a_warning()
    {
        files.Write("A.csv", "date,B\n2024-01-12,1\n");
        Assert.Contains("is named for A, but holds B", Assert.Single(files.Load(A, B).Warnings).Text);
    }

    [Theory]
    [InlineData("dividend", "0", "0.5", "price return")]
    [InlineData("divCash", "", "0.5", "price return")]
    [InlineData("splitFactor", "1", "2", "no 'adjustment'")]
    [InlineData("currency", "USD", "EUR", "USD and EUR are added up")]
    [InlineData("AWF", "1", "0.5", "changes no weight")]
    [InlineData("dividend", "0", "0.00", null)]
    [InlineData("dividend yield", "1", "2", null)]
    [InlineData("currency", "USD", "usd", null)]
    [InlineData("volume", "1", "2", null)]
    public void A_column_of_the_members_that_would_matter_is_named_once(string column, string first, string later, string warning)
    {
        files.Write("a.csv",
            $"date,id,price,shares,{column}\n2024-01-11,A,1,1,{first}\n2024-01-12,A,1,1,{later}\n2024-01-16,A,1,1,{later}\n");
        var warnings = files.Load(Members).Warnings;
        Assert.Equal(warning is null ? 0 : 1, warnings.Length);
        Assert.All(warnings, given => Assert.Matches($"line 3: the column '{column}' is not used.*{warning}", given.Text));
    }

    [Theory]
    [InlineData("date,id,shares\n2024-01-12,A,1\n", "'price'")]
    [InlineData("id,price,shares\nA,1,1\n", "'date'")]
    [InlineData("date,name,bid,ask\n2024-01-12,B1,1,2\n", "'id'")]
    public void A_table_that_lacks_a_needed_column_is_refused(string text, string lacking)
    {
        files.Write("a.csv", text);
        Assert.Contains($"its header lacks {lacking}", FaultsOf(files.TryLoad(Members, Bonds)));
    }

    [Fact]
    public void Beside_a_whole_table_in_a_folder_it_is_only_named()
    {
        files.Write("a.csv", "date,id,shares\n2024-01-12,A,1\n");
        files.Write("b.csv", "date,id,price,shares\n2024-01-12,A,1,1\n");
        Assert.Equal(new("rename", "COLUMN=price"), Assert.Single(Assert.Single(files.Load(Members).Warnings).Remedies));
    }

    [Theory]
    [InlineData("date,id,what,value,effective\n2024-01-12,B1,coupon,5,2024-02-01\n", "'event'")]
    [InlineData("date,isin,mid\n2024-01-12,B1,100\n", "'bid'")]
    [InlineData("id,rate,issue_date,maturity\nB1,5,2020-01-15,2030-01-15\n", "'coupon'")]
    public void A_bond_table_that_nearly_fits_is_named(string text, string lacking)
    {
        files.Write("a.csv", text);
        Assert.Contains($"its header lacks {lacking}", Assert.Single(files.Load(Bonds).Warnings).Text);
    }

    [Fact]
    public void A_price_at_or_below_zero_is_refused_with_its_line_only_if_it_is_used()
    {
        var file = files.Write("a.csv", "date,SPXT,SP_IG_1_3\n2024-01-10,1,1\n2024-01-11,-1,1\n2024-01-12,1,1\n2024-01-16,2,2\n");
        Assert.Contains($"{file}, line 3: SPXT is -1", Tool.Refused("run", "uc-90-10", "--data", file, "--start", "2024-01-10"));
        Assert.Equal("2024-01-16,2000", Tool.Done("run", "uc-90-10", "--data", file, "--start", "2024-01-12").Lines[^1]);
    }

    [Fact]
    public void A_member_keeps_the_place_of_a_price_below_zero()
    {
        var file = files.Write("a.csv", "date,id,price,shares\n2024-01-11,A,1,1\n2024-01-12,a,-1,1\n");
        Assert.Contains($"{file}, line 3: ", Tool.Refused("run", "sp500-and-bitcoin", "--data", file));
    }
}
