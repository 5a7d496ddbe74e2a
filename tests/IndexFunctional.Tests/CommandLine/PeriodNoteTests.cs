namespace IndexFunctional.Tests.CommandLine;

public sealed class PeriodNoteTests : IDisposable
{
    private readonly Scratch scratch = new();

    public PeriodNoteTests()
    {
        var mean = scratch.Write("mean.yaml", """
            id: mean
            method: formulas
            calendar: Weekdays
            inputs: { a: A }
            parameters: { days: 2, fee: 0 }
            formulas:
              level: level(t-1) * (moving_mean(a, days) / a - fee)
            """);
        int[] days = [8, 9, 10, 11, 12, 15, 16, 17];
        File.WriteAllLines(scratch["A.csv"], ["date,A", .. days.Select(day => $"2024-01-{day:00},{100 + day}")]);
        Tool.Done("run", mean, "--data", scratch["A.csv"], "--start", "2024-01-11", "--end", "2024-01-16", "--out", Folder);
    }

    private string Folder => scratch["run"];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("run --set days=4", "runs from 2024-01-15 to 2024-01-16 here, and from 2024-01-11 to 2024-01-16 in the folder")]
    [InlineData("run --start 2024-01-09", "runs from 2024-01-11 to")]
    [InlineData("sweep --vary days=4", "in the folder, which keeps only")]
    [InlineData("sweep --vary days=2,4", "different periods, such as from 2024-01-11 to 2024-01-16 and from 2024-01-15 to")]
    public void A_period_that_moves_unasked_is_noted(string command, string note) => Assert.Contains(note, Said(command));

    [Theory]
    [InlineData("run --set fee=0.001")]
    [InlineData("run --start 2024-01-13")]
    [InlineData("run --end 2024-01-15")]
    [InlineData("sweep --vary fee=0,0.001")]
    public void Any_other_is_not(string command) => Assert.DoesNotContain("note", Said(command));

    [Fact]
    public void Longer_data_moves_the_end() =>
        Assert.Contains("to 2024-01-17 here", Tool.Done("run", Folder, "--data", scratch["A.csv"]).Error);

    private string Said(string command) => Tool.Done([command.Split(' ')[0], Folder, .. command.Split(' ')[1..]]).Error;
}
