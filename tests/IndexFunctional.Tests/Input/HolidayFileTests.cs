using IndexFunctional.IO.Input;
using LanguageExt;

namespace IndexFunctional.Tests.Input;

public class HolidayFileTests
{
    [Theory]
    [InlineData("2024-12-25\n2024-01-01\n2024-01-01\n")]
    [InlineData("# Closed days\n2024-01-01\n\n#more\n2024-12-25  # Christmas, observed\n")]
    [InlineData("2024-01-01 New Year's Day\n2024-12-25: Christmas\n")]
    [InlineData("1 Jan 2024 New Year\n25 Dec 2024\n")]
    [InlineData("Holidays 2024\nJanuary 1, 2024\nDecember 25, 2024\n")]
    [InlineData("20240101\n20241225\n")]
    [InlineData("date\n2024-01-01\n2024-12-25\n")]
    [InlineData("date,name\n2024-01-01\n2024-12-25,Christmas, observed\n")]
    [InlineData("Feriado;Data\nAno Novo;01/01/2024\nNatal;25/12/2024\n\nFonte: a bolsa\n")]
    [InlineData("New Year,2024-01-01\nChristmas,2024-12-25\n")]
    [InlineData("from,to\n2024-01-01,2024-01-01\n2024-12-25,2024-12-25\n")]
    [InlineData("date,updated\n2024-01-01,2023-06-30\n2024-12-25,2023-06-30\n")]
    [InlineData("2024-01-01 # 2023-12-31 is a Sunday\n2024-12-25 moved from 2024-12-24\n")]
    public void Holidays_come_with_or_without_a_header_names_and_comments(string text) =>
        Assert.Equal([Date("2024-01-01"), Date("2024-12-25")], Read(Reading.Utf8(text)).OrThrow().ToArray());

    [Fact]
    public void Holidays_can_be_in_a_workbook() =>
        Assert.Equal([Date("2024-01-01")], Read(Sheets.Xlsx(["Day", "Name"], [new DateTime(2024, 1, 1), "New Year"])).OrThrow().ToArray());

    [Theory]
    [InlineData("2024-02-30\n2024-12-25\n", "line 1: '2024-02-30' is not a date")]
    [InlineData("2024-02-30 Carnival Friday\n2024-12-25 Christmas\n", "line 1")]
    [InlineData("2024-01-01\n2024-02-30 # Carnival Friday\n", "line 2")]
    [InlineData("date,name\nEaster,to be set\n2024-12-25,Christmas\n", "line 2")]
    [InlineData("2024-01-01\nEaster\n2024-12-25\n", "line 2")]
    [InlineData("01/05/2024\n", "--date-format")]
    [InlineData("Christmas\n", "no column of dates")]
    [InlineData("2024-09-16 - 2024-09-18 Chuseok\n2024-12-25 Christmas\n", "line 1: a second date, '2024-09-18'")]
    [InlineData("1 Jan 2024\n16 Sep 2024 to 18 Sep 2024\n", "line 2: a second date, '18 Sep 2024'")]
    [InlineData("date,name\n2024-01-01,New Year\n2024-09-16 ~ 2024-09-18,Chuseok\n2024-12-25,Christmas\n", "line 3: a second date")]
    [InlineData("2024-01-01, 2024-12-25\n", "a second date, '2024-12-25'")]
    [InlineData("Start Date,End Date,Name\n2024-09-16,2024-09-18,Chuseok\n", "a second date, '2024-09-18'")]
    [InlineData("Holiday,Date,Observed\nIndependence Day,2026-07-04,2026-07-03\n", "a second date, '2026-07-03'")]
    public void A_damaged_or_ambiguous_date_is_refused(string text, string fault) =>
        Assert.Contains(fault, FaultsOf(Read(Reading.Utf8(text))));

    private static Fin<ImmutableArray<LocalDate>> Read(byte[] file) =>
        HolidayFile.Read("-", new() { OpenInput = () => new MemoryStream(file) });
}
