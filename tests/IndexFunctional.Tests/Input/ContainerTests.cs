using static IndexFunctional.Tests.Input.Reading;
using static IndexFunctional.Tests.Input.Sheets;

namespace IndexFunctional.Tests.Input;

public class ContainerTests
{
    private static readonly DateTime First = new(2024, 1, 12);
    private static readonly DateTime Second = new(2024, 1, 16);
    private static readonly object[][] Rows = [["Date", "Close"], [First, 1234.5], [Second, 1250.25]];

    [Fact]
    public void An_archive_of_one_table_is_that_table()
    {
        Assert.Equal(Clean, Read(Gzip(Utf8(Clean))));
        Assert.Equal(Clean, Read(Zip(("a.csv", Utf8(Clean)), ("__MACOSX/._a.csv", [0, 5]),
            ("readme.txt", Utf8("Prices.")), ("logo.png", new byte[99]))));
        Assert.Equal(Clean, Read(Zip(("a.xlsx", Xlsx(Rows)))));
    }

    [Fact]
    public void A_gzip_file_that_is_cut_short_is_refused()
    {
        var file = Gzip(Utf8(Clean));
        Assert.All(Enumerable.Range(2, file.Length - 2), length => Assert.Contains("cut short", Refused(file[..length])));
    }

    [Fact]
    public void A_changed_byte_in_a_zip_file_is_refused()
    {
        var file = Zip(("a.csv", Utf8(Clean)));
        file[file.AsSpan().IndexOf("1234"u8)] = (byte)'9';
        Assert.Contains("checksum", Refused(file));
    }

    [Fact]
    public void A_sheet_may_have_titles_margins_and_dates_of_any_sort()
    {
        Assert.Equal(Clean, Read(Xlsx([], [null, "Prices"], [null, "As of", Second], [], [null, "Date", "Close"], [null, First, 1234.5],
            [null, 45307, "1.250,25"], [null, "2024-01-17", new CellError("#N/A")], [], [null, "No guide to the future."])));
        Assert.Equal(Clean, Read(Xls(["Date", "Close"], [45303.0, 1234.5], [45307.0, 1250.25])));
    }

    [Fact]
    public void A_workbook_may_count_from_1904() =>
        Assert.Equal(Clean, Read(Xlsx(true, ("A", [["Date", "Close"], [First, 1234.5], [45307 - 1462, 1250.25]]))));

    [Fact]
    public void A_number_cell_is_never_ambiguous() =>
        Assert.Equal("date,value\n2024-01-12,1.234\n",
            Read(Xlsx(["Date", "Close", "Change"], [First, 1.234, "0,5"]), null, "--decimal", "comma"));

    [Fact]
    public void A_cell_shown_as_a_percentage_is_in_percent() =>
        Assert.Equal("date,value\n2024-01-12,5.31\n", Read(Xlsx(["Date", "SOFR"], [First, new Percent(0.0531)])));

    [Fact]
    public void An_error_cell_is_refused() =>
        Assert.Contains("row 4: Close '#DIV/0!'", Refused(Xlsx([.. Rows, ["2024-01-17", new CellError("#DIV/0!")]])));

    [Fact]
    public void Dates_that_a_spreadsheet_has_half_swapped_are_refused() =>
        Assert.Contains("swapped", Refused(Xlsx(["Date", "Close"], [new DateTime(2024, 12, 1), 1], ["16/01/2024", 2])));

    [Fact]
    public void Lines_of_CSV_in_the_first_column_are_split() =>
        Assert.Equal(Clean, Read(Xlsx(["date,value"], ["2024-01-12,1234.5"], ["2024-01-16,1250.25"])));

    [Fact]
    public void The_one_sheet_with_a_table_is_taken() =>
        Assert.Equal(Clean, Read(Xlsx(false, ("Notes", [["Made on", First]]), ("Empty", []), ("Data", Rows))));

    [Fact]
    public void Of_several_tables_one_must_be_chosen()
    {
        var file = Xlsx(false, ("Other", [["Date", "Close"], [First, 1]]), ("Daily", Rows));
        Assert.Contains("'Other' and 'Daily'. Choose one. Try --sheet", Refused(file));
        Assert.Contains("has no sheet 'Weekly'", Refused(file, null, "--sheet", "Weekly"));
        Assert.Equal(Clean, Read(file, null, "--sheet", "daily"));
        Assert.Equal(Clean, Read(file, null, "--sheet", "2"));
        Assert.Equal(Clean, Read(file, "Daily"));
    }

    [Theory]
    [InlineData("Date\tClose\n2024-01-12\t1234.5\n2024-01-16\t1250.25\n")]
    [InlineData("<html><TABLE><tr><th colspan=2>Prices</th><tr><th>Date</th><th>Close</th></tr><tr><td><b>2024-01-12</b></td>"
        + "<td>1,234.5&nbsp;</td></tr><tr><td>2024-01-16<td>1,250.25</TABLE></html>")]
    [InlineData("<?xml version=\"1.0\"?><Workbook><Worksheet><Table><Row><Cell><Data>Date</Data></Cell><Cell/>"
        + "<Cell><Data>Close</Data></Cell></Row>"
        + "<Row><Cell><Data>2024-01-12T00:00:00.000</Data></Cell><Cell ss:Index=\"3\"><Data ss:Type=\"Number\">1234.5</Data></Cell></Row>"
        + "<Row><Cell><Data>2024-01-16</Data></Cell><Cell/><Cell><Data>1250.25</Data></Cell></Row></Table></Worksheet></Workbook>")]
    public void Text_under_an_Excel_name_is_read_as_what_it_is(string text)
    {
        using var folder = new Scratch();
        Assert.Equal(Clean, Tool.Done("data", folder.Write("prices.xls", text)).Out);
    }

    [Theory]
    [InlineData("<tr><th rowspan=2>Date<th colspan=2>Price</tr><tr><th>Open<th>Close</tr>")]
    [InlineData("<tr><th rowspan=2 colspan=2>Date<th>Price<tr><th>Close")]
    [InlineData("<tr><th rowspan=9>Menu</table><table><tr><th>Date<th>Open<th>Close")]
    [InlineData("<tr><th>Date<!-- <th>High</th><th>Low</th> --><th>Open<th>Close")]
    [InlineData("<tr><th data-index='2'>Date<th tabindex='3'>Open<th>Close")]
    public void The_cells_of_an_HTML_table_stand_where_a_browser_shows_them(string header) =>
        Assert.Equal(Clean, Read($"<table>{header}<tr><td>2024-01-12<td>1<td>1234.5<tr><td>2024-01-16<td>2<td>1250.25</table>"));

    [Fact]
    public void A_cell_that_spans_rows_is_in_each_of_them() => Assert.Equal(Clean, Read(
        "<table><tr><th>date<th>id<th>value<tr><td rowspan=2>2024-01-12<td>A<td rowspan=2>1234.5<tr><td>B"
            + "<tr><td>2024-01-16<td>B<td>1250.25</table>",
        "B"));

    [Fact]
    public void Parquet_is_a_table_like_any_other() =>
        Assert.Equal(Clean,
            Read(Sheets.Parquet([First, First, First.AddDays(1), Second], ["A", "B", "A", "A"], [1234.5, 1, null, 1250.25]), "A"));

    [Fact]
    public void A_missing_file_gets_a_hint()
    {
        using var folder = new Scratch();
        folder.Write("prices.csv", Clean);
        Assert.Contains("Did you mean 'prices.csv'?", Tool.Refused("data", folder["price.csv"] + ":Close"));
    }
}
