using IndexFunctional.Cli;

namespace IndexFunctional.Tests.Sweeps;

public class RehearsalTests
{
    [Fact]
    public void The_rehearsal_at_start_up_runs_to_its_end()
    {
        using var levels = new StringWriter();
        Rehearsal.Run(levels);
        Assert.Equal("date,level\n2024-01-02,100\n2024-01-03,120\n", levels.ToString());
    }
}
