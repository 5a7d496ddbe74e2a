namespace IndexFunctional.Tests.Calendars;

public class CalendarCommandTests
{
    [Fact]
    public void Open_days_are_a_date_column() =>
        Assert.Equal("date\n2024-03-28\n2024-04-01\n", Tool.Done("calendar", "NYSE", "--from", "2024-03-28", "--to", "2024-04-01").Out);

    [Theory]
    [InlineData("NYSE and Eurex")]
    [InlineData("nyse", "and", "eurex")]
    public void A_combination_may_be_quoted_or_not(params string[] name) => Assert.Equal(
        ["date", "2024-03-29", "2024-04-01"],
        Tool.Done(["calendar", .. name, "--closed", "--from", "2024-03-01", "--to", "2024-04-30"]).Lines);

    [Theory]
    [InlineData("NYES --from 2024-01-01 --to 2024-01-31", "Did you mean 'NYSE'?")]
    [InlineData("NYSE --from 2024-01-01", "'--to' is required")]
    [InlineData("NYSE --from 2024-02-30 --to 2024-03-31", "'2024-02-30' is not a date")]
    [InlineData("NYSE --from 2024-02-01 --to 2024-01-31", "--from 2024-02-01 is after --to 2024-01-31")]
    [InlineData("KRX --from 2050-01-01 --to 2051-01-01", "known from 2000-01-01 to 2050-12-31")]
    [InlineData("NYSE --from 2024-01-01 --to 2024-01-31 --close", "Did you mean '--closed'?")]
    public void Bad_usage_is_explained(string line, string fault) => Assert.Contains(fault, Tool.Refused(["calendar", .. line.Split(' ')]));
}
