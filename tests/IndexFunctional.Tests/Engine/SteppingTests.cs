namespace IndexFunctional.Tests.Folds;

public class SteppingTests
{
    private static Paper Blend(params double[] a) => Plain.Blend("daily").With("A", a).Flat("B", a.Length);

    [Fact]
    public void A_state_that_is_kept_can_be_stepped_with_the_next_day_of_any_newer_run()
    {
        var kept = Blend(100, 110).Run().States().Last();
        Near(109 * 1.09, kept.Step(Blend(100, 110, 121).Run().Days().Last()).Level);
        Near(109 * 0.91, kept.Step(Blend(100, 110, 99).Run().Days().Last()).Level);
        Near(109, kept.Level);
    }

    [Fact]
    public void Only_the_next_day_is_taken()
    {
        var days = Blend(100, 110, 121).Run().Days().ToArray();
        Assert.Throws<ArgumentException>(() => days[0].Start().Step(days[0]));
        Assert.Throws<ArgumentException>(() => days[0].Start().Step(days[2]));
        Assert.Throws<ArgumentException>(() => days[0].Start().Step(Plain.Tracker().Flat("A", 2).Run().Days().Last()));
        Assert.Throws<InvalidOperationException>(days[1].Start);
    }

    [Fact]
    public void A_warm_up_has_states_and_no_levels()
    {
        var history = Paper.Of("method: volatility-target\nunderlying: A\ntarget: 10%\nmax-leverage: 1\ndecay: 0.9\nwarm-up: 2")
            .Flat("A", 4).Run();
        Assert.Equal([false, false, true, true], history.States().Select(state => state.IsPublished));
        Assert.Null(history.LevelOn(Date("2024-01-09")));
        Assert.Equal(100, history.StateOn(Date("2024-01-09")).Level);
        Assert.Null(history.StateOn(Date("2024-01-07")));
    }
}
