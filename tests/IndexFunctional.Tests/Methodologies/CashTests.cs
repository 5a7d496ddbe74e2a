namespace IndexFunctional.Tests.Methods;

/// <summary>From Thursday to Monday, so that one step is of one day and one of three.</summary>
public class CashTests
{
    private static Paper Cash(string more, string calendar = "Weekdays") =>
        Paper.Of($"method: cash\nrate: R\n{more}", calendar).From("2024-01-11");

    [Fact]
    public void Simple_interest_is_at_the_earlier_day_s_rate_over_360_days() =>
        Near([100, 100.01, 100.01 * 1.0006], Cash("").With("R", 3.6, 7.2, 99).Run());

    [Fact]
    public void The_year_can_have_365_days() =>
        Near([100, 100.01, 100.01 * 1.0006], Cash("accrual: act/365").With("R", 3.65, 7.3, 99).Run());

    [Fact]
    public void Daily_compounding_compounds_over_a_weekend() =>
        Near([100, 100.01, 100.01 * 1.0002 * 1.0002 * 1.0002], Cash("accrual: daily-compounding").With("R", 3.6, 7.2, 99).Run());

    [Fact]
    public void A_bill_at_a_discount_of_3_6_percent_costs_99_09_and_is_repaid_in_91_days() => Near(
        [100, 100 * Math.Pow(100 / 99.09, 1.0 / 91), 100 * Math.Pow(100 / 99.09, 4.0 / 91)],
        Cash("accrual: t-bill").Flat("R", 3, 3.6).Run());

    [Fact]
    public void Business_day_interest_comes_to_the_rate_in_252_days() =>
        Near(110, Cash("accrual: bd/252").Flat("R", 253, 10).RunLong().Values[^1]);

    [Fact]
    public void Simple_business_day_interest_ignores_the_weekend() =>
        Near([100, 100.01, 100.01 * 1.0002], Cash("accrual: bd/252-simple").With("R", 2.52, 5.04, 99).Run());

    [Fact]
    public void A_bank_day_on_which_the_exchange_is_closed_earns_its_own_rate()
    {
        // B3 is closed on 24 and 25 December, and the banks only on the 25th.
        var history = Cash("accrual: bd/252\naccrual-calendar: ANBIMA", "B3").From("2024-12-23").With("R", 10, 20, Paper.Gap, 30).Run();
        Assert.Equal(["2024-12-23", "2024-12-26"], history.Dates());
        Near([100, 100 * Math.Pow(1.1 * 1.2, 1.0 / 252)], history);
    }

    [Fact]
    public void A_negative_rate_shrinks_the_account() => Near([100, 99.99], Cash("").With("R", -3.6, 0).Run());
}
