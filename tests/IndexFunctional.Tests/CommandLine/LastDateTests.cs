using System.Text;
using IndexFunctional.Cli;

namespace IndexFunctional.Tests.CommandLine;

/// <summary>In a flag that shapes a run, "last" gives just what that date would have given.</summary>
public sealed class LastDateTests : IDisposable
{
    private const string Blend =
        "{ id: b, method: weighted-return, calendar: NYSE, base: { date: 2024-01-02 }, rebalance: daily, "
        + "components: [{ series: A, weight: 60% }, { series: B, weight: rest }] }";

    private const string FirstDays = "date,A,B\n2024-01-02,100,100\n2024-01-03,105,101\n2024-01-04,110,99\n";

    // B has no value of the 9th yet, so the last day is the 8th.
    private const string AllDays = FirstDays + "2024-01-05,108,102\n2024-01-08,112,103\n2024-01-09,111,\n";

    private readonly Scratch scratch = new();
    private readonly string blend;
    private readonly string data;

    public LastDateTests() => (blend, data) = (scratch.Write("b.yaml", Blend), scratch.Write("all.csv", AllDays));

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("--start last", "2024-01-08")]
    [InlineData("--start last --end 2024-01-07", "2024-01-05")]
    [InlineData("--change last:A.weight=10%", "2024-01-08")]
    [InlineData("--change last:A.weight=10% --change 2024-01-03:A.weight=20% --unscheduled NYSE=2024-01-08", "2024-01-05")]
    [InlineData("--unscheduled NYSE=last", "2024-01-08")]
    public void A_run_folder_has_the_date(string flags, string date)
    {
        Tool.Done(["run", blend, "--data", data, "--out", scratch["word"], .. flags.Split(' ')]);
        Tool.Done(["run", blend, "--data", data, "--out", scratch["date"], .. Typed(flags, date)]);
        Tool.Done("run", blend, "--data", data, "--out", scratch["plain"]);

        Assert.Equal(Manifest("date"), Manifest("word"));
        Assert.NotEqual(Manifest("plain"), Manifest("word"));
    }

    [Theory]
    [InlineData("--start last")]
    [InlineData("--change last:A.weight=10%")]
    [InlineData("--unscheduled NYSE=last")]
    public void A_what_if_and_a_sweep_take_it(string flags)
    {
        Tool.Done("run", blend, "--data", data, "--end", "2024-01-05", "--out", scratch["run"]);
        string[][] commands = [["run", scratch["run"]], ["sweep", scratch["run"], "--vary", "base.value=10,20"]];

        Assert.All(commands, command =>
            Assert.Equal(Tool.Done([.. command, .. Typed(flags, "2024-01-05")]), Tool.Done([.. command, .. flags.Split(' ')])));
    }

    [Theory]
    [InlineData("--change last:A.weight=10%")]
    [InlineData("--unscheduled NYSE=last")]
    public void In_an_advance_it_is_the_last_of_the_new_days(string flags)
    {
        foreach (var name in new[] { "word", "date" })
            Tool.Done("run", blend, "--data", scratch.Write("first.csv", FirstDays), "--out", scratch[name]);

        Assert.Contains("--restate", Tool.Refused("advance", scratch["word"], "--unscheduled", "NYSE=last"));
        Piped(AllDays, ["advance", scratch["word"], "--data", "-", .. flags.Split(' ')]);
        Tool.Done(["advance", scratch["date"], "--data", data, .. Typed(flags, "2024-01-08")]);
        Assert.Equal(Manifest("date"), Manifest("word"));
    }

    [Fact]
    public void A_run_can_start_on_its_last_day_although_the_data_lacks_its_base_date() => Assert.Equal(
        ["date,level", "2024-01-08,100"],
        Piped("date,A,B\n2024-01-05,108,102\n2024-01-08,112,103\n", "run", blend, "--data", "-", "--start", "last").Lines);

    [Fact]
    public void A_sweep_over_other_inputs_reads_a_pipe_once() => Assert.Equal(
        3,
        Piped("date,A,B,C\n2024-01-05,1,2,3\n", "sweep", blend, "--data", "-", "--vary", "A.series=A,C", "--start", "last").Lines.Length);

    [Fact]
    public void A_new_calendar_is_read_and_announced_once()
    {
        var outcome = Piped(
            "2024-01-03\n", "run", blend, "--data", data, "--holidays", "Desk=-", "--set", "calendar=Desk", "--unscheduled", "Desk=last");

        Assert.Equal(["date", "2024-01-02", "2024-01-04", "2024-01-05"], outcome.Lines.Select(line => line.Split(',')[0]));
        Assert.Equal(2, outcome.Error.Split("is a new calendar").Length);
    }

    [Theory]
    [InlineData("2026-05-29 --members --start last", "2026-05-29")]
    [InlineData("last --analytics --start last", "2026-06-30")]
    public void For_bonds_it_is_the_day_asked_about(string flags, string date)
    {
        string[] command = ["bonds", "iboxx-regulated-utilities", "--sample"];
        Assert.Equal(Tool.Done([.. command, .. Typed(flags, date)]), Tool.Done([.. command, .. flags.Split(' ')]));
    }

    [Theory]
    [InlineData("show uc-90-10 --change last:rebalance=daily", "this command makes none")]
    [InlineData("calendar NYSE --from 2024-01-02 --to 2024-01-05 --unscheduled NYSE=last", "this command makes none")]
    [InlineData("run uc-90-10 --start last", "SPXT")]
    public void Without_a_run_it_is_refused(string line, string why) => Assert.Contains(why, Tool.Refused(line.Split(' ')));

    private static string[] Typed(string flags, string date) => flags.Replace("last", date, StringComparison.Ordinal).Split(' ');

    /// <summary>The input can be read only once.</summary>
    private static Outcome Piped(string input, params string[] args)
    {
        var unread = new Queue<string>([input]);
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter();
        var exit = App.Run(args, new Terminal(output, error, () => new MemoryStream(Encoding.UTF8.GetBytes(unread.Dequeue()))));
        Assert.True(exit == 0, error.ToString());
        return new(exit, output.ToString(), error.ToString());
    }

    private string Manifest(string folder) => File.ReadAllText(scratch[$"{folder}/manifest.json"]);
}
