namespace IndexFunctional.Tests.CommandLine;

public class UnusedCalendarTests
{
    private const string Note = "note: --unscheduled London changes nothing, as no index here uses that calendar, only ";

    private static readonly string[] Flags = ["--sample", "--end", "2026-03-31", "--unscheduled", "London=2026-03-10"];

    [Fact]
    public void A_closure_that_no_index_sees_is_noted_and_is_no_error()
    {
        using var scratch = new Scratch();
        string[] run = ["run", "gmab-us", "--start", "2026-03-02", "--out", scratch["run"], "--warnings-as-errors"];

        Assert.Contains($"{Note}NYSE.", Tool.Done([.. run, .. Flags]).Error);
        Assert.Contains($"{Note}NYSE.", Tool.Done(["advance", scratch["run"], .. Flags]).Error);
        Assert.Contains(
            "--holidays KRX changes nothing", Tool.Done([.. run, .. Flags, "--holidays", $"KRX={scratch.Write("k", "2026-03-11")}"]).Error);
    }

    [Theory]
    [InlineData("run gmab-us uc-90-10 --set uc-90-10.calendar=london")]
    [InlineData("sweep uc-90-10 --vary calendar=NYSE,London")]
    public void One_index_or_variant_that_uses_the_calendar_is_enough(string line) =>
        Assert.DoesNotContain("changes nothing", Tool.Done([.. line.Split(' '), "--start", "2026-03-02", .. Flags]).Error);
}
