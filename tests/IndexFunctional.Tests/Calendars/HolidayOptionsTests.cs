namespace IndexFunctional.Tests.Calendars;

public sealed class HolidayOptionsTests : IDisposable
{
    private readonly Scratch folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_known_name_gains_closures_without_remark()
    {
        var outcome = Tool.Done(March("NYSE and Eurex", $"nyse={folder.Write("a=b.csv", "date\n2027-03-10\n")}"));
        Assert.Equal(["date", "2027-03-10", "2027-03-26", "2027-03-29"], outcome.Lines);
        Assert.Empty(outcome.Error);
    }

    [Fact]
    public void A_new_name_is_announced_with_the_name_it_resembles()
    {
        var outcome = Tool.Done(March("NYSE", $"NYES={folder.Write("a.txt", "2027-03-10 Storm\n")}"));
        Assert.Equal(["date", "2027-03-26"], outcome.Lines);
        Assert.Equal("NYES is a new calendar, known from 2027-01-01 to 2027-12-31. Did you mean 'NYSE'?\n", outcome.Error);
    }

    [Fact]
    public void The_files_of_one_name_make_one_calendar_and_empty_years_are_pointed_out()
    {
        var (early, late) = (folder.Write("a.txt", "2024-05-01"), folder.Write("b.txt", "2027-03-10"));
        var outcome = Tool.Done(March("Desk", $"Desk={early}", $"desk={late}"));
        Assert.Equal(["date", "2027-03-10"], outcome.Lines);
        Assert.Contains("known from 2024-01-01 to 2027-12-31", outcome.Error);
        Assert.Contains("warning: Desk has no closure in 2025 or in 1 later year", outcome.Error);
    }

    [Fact]
    public void The_closed_days_of_a_calendar_read_back_as_the_same_calendar()
    {
        string[] period = ["--from", "2000-01-01", "--to", "2050-12-31"];
        var file = folder.Write("krx.csv", Tool.Done(["calendar", "KRX", "--closed", .. period]).Out);
        var copy = Tool.Done(["calendar", "Copy", "--holidays", $"Copy={file}", .. period]);
        Assert.Equal(Tool.Done(["calendar", "KRX", .. period]).Out, copy.Out);
    }

    [Fact]
    public void The_reading_flags_apply() => Assert.Equal(
        ["date", "2027-03-10"],
        Tool.Done([.. March("Desk", $"Desk={folder.Write("a.txt", "10/03/2027\n")}"), "--date-format", "dmy"]).Lines);

    [Theory]
    [InlineData("FILE", "2027-03-10", "Write it as NAME=FILE")]
    [InlineData("NYSE=", "2027-03-10", "Write it as NAME=FILE")]
    [InlineData("NYSE=FILE.missing", "2027-03-10", "a.txt.missing")]
    [InlineData("NYSE=FILE", "2027-03-10\n2027-02-30", "2027-02-30")]
    [InlineData("NYSE=FILE", "2072-03-10", "a.txt: The NYSE calendar is known from 1990-01-01 to 2050-12-31")]
    [InlineData("My desk=FILE", "2027-03-10", "'My desk' cannot name a calendar")]
    public void A_faulty_flag_or_file_is_explained(string flag, string text, string fault) =>
        Assert.Contains(fault, Tool.Refused(March("NYSE", flag.Replace("FILE", folder.Write("a.txt", text)))));

    private static string[] March(string name, params string[] flags) =>
        ["calendar", name, "--closed", "--from", "2027-03-01", "--to", "2027-03-31", .. flags.Select(flag => $"--holidays={flag}")];
}
