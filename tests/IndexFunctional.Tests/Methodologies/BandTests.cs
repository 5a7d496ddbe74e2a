using IndexFunctional.Methodologies;

namespace IndexFunctional.Tests.Methods;

/// <summary>A 50/50 blend with B flat: A weighs 60% at 150, 40% at 66⅔ and 20% at 25.</summary>
public class BandTests
{
    private static string Rules(string band, string rebalance = "never") =>
        $"{WeightedReturnTests.Rules("50%", "50%", rebalance)}band: {band}";

    private static Paper Blend(string band, double[] a, string rebalance = "never") =>
        Paper.Of(Rules(band, rebalance)).With("A", a).Flat("B", a.Length);

    [Theory]
    [InlineData("upper: 60%", 150, false)]
    [InlineData("upper: 60%", 150.000001, true)]
    [InlineData("upper: 60%", 25, false)]
    [InlineData("lower: 20%", 25, false)]
    [InlineData("lower: 20%", 24.999999, true)]
    [InlineData("lower: 20%", 150, false)]
    [InlineData("lower: 20%, upper: 60%", 24, true)]
    [InlineData("lower: 20%, upper: 60%", 151, true)]
    public void A_weight_must_pass_a_bound_and_not_just_reach_it(string bounds, double price, bool fires) =>
        Assert.Equal(fires ? ["2024-01-09"] : [], Blend($"{{ component: A, {bounds} }}", [100, price]).Run().DatesOf("reset"));

    [Theory]
    [InlineData("sp500-korea-bonds-30-70", "SPXKHKP", 49, "IBXXKR3T_NC", 39)]
    [InlineData("sp500-korea-bonds-30-70", "SPXKHKP", 70, "IBXXKR3T_NC", 90)]
    [InlineData("sp500-gold-90-10", "SPGSPGU", 225, "SPX", 100)]
    public void A_weight_that_is_on_a_catalog_bound_on_paper_does_not_fire(
        string id, string watched, double to, string other, double otherTo)
    {
        var history = Paper.Listed(id).From("2024-01-22")
            .With(watched, [100, .. Enumerable.Repeat(to, 7)]).With(other, [100, .. Enumerable.Repeat(otherTo, 7)]).Run();
        Assert.Empty(history.DatesOf("trigger"));
    }

    [Fact]
    public void The_Korea_band_resets_at_the_next_close_whatever_the_weight_does_meanwhile()
    {
        var history = Paper.Listed("sp500-korea-bonds-30-70").With("SPXKHKP", 100, 130, 110, 121).Flat("IBXXKR3T_NC", 4).Run();
        Near([100, 109, 103, 103 * 1.03], history);
        Assert.Equal(
            [
                "2024-01-09 trigger [SPXKHKP] the weight is 35.7798%, outside its band for 1 day; the reset is 1 calculation day later",
                "2024-01-10 reset [] triggered by a band",
            ],
            history.Happenings());
    }

    [Fact]
    public void The_gold_band_resets_at_the_fifth_close_in_a_row()
    {
        var paper = Paper.Listed("sp500-gold-90-10").From("2024-01-22")
            .With("SPGSPGU", 200, 460, 460, 460, 460, 440, 460, 460, 460, 460, 460, 460, 460).Flat("SPX", 13);
        var history = paper.Run();
        Assert.Equal([0, 1, 2, 3, 4, 0, 1, 2, 3, 4, 0, 0, 0], history.Column("days_outside[SPGSPGU]"));
        Assert.Equal(["2024-02-05"], history.DatesOf("reset"));
        Assert.Contains("2024-02-05 trigger [SPGSPGU] the weight is 20.354%, outside its band for 5 days; the reset is at this close",
            history.Happenings());
        Assert.Equal(["2024-02-07"], paper.Set("band.delay", "2").Run().DatesOf("reset"));
    }

    [Fact]
    public void A_breach_that_goes_on_does_not_put_off_the_pending_reset()
    {
        var history = Blend("{ component: A, upper: 55%, delay: 3 }", [100, 130, 130, 130, 130, 130]).Run();
        Assert.Equal([0, 3, 2, 1, 0, 0], history.Column("days_to_reset"));
        Assert.Equal(["2024-01-09"], history.DatesOf("trigger"));
        Assert.Equal(["2024-01-12"], history.DatesOf("reset"));
    }

    [Theory]
    [InlineData("delay: 2")]
    [InlineData("days: 3")]
    public void A_scheduled_reset_clears_a_pending_one_and_the_count(string wait) => Assert.Equal(
        ["2024-01-10"],
        Blend($"{{ component: A, upper: 55%, {wait} }}", [100, 130, 130, 130, 130], "{ day: second-wednesday }").Run().DatesOf("reset"));

    [Fact]
    public void A_breach_on_a_scheduled_day_triggers_nothing() => Assert.Equal(
        ["2024-01-10 reset [] scheduled"],
        Blend("{ component: A, upper: 55%, delay: 1 }", [100, 100, 130, 130], "{ day: second-wednesday }").Run().Happenings());

    [Theory]
    [InlineData("[{ component: A, upper: 55%, delay: 4 }, { component: B, lower: 42%, delay: 1 }]")]
    [InlineData("[{ component: B, lower: 42%, delay: 1 }, { component: A, upper: 55%, delay: 4 }]")]
    public void Of_several_bands_the_soonest_reset_holds_in_any_order(string bands)
    {
        Assert.Equal(["2024-01-10"], Blend(bands, [100, 140, 140, 140, 140, 140]).Run().DatesOf("reset"));

        var overtaken = Blend(bands, [100, 130, 140, 140, 140, 140]).Run();
        Assert.Equal(["A", "B"], overtaken.Events.Where(happening => happening.Kind == "trigger").Select(trigger => trigger.Subject));
        Assert.Equal(["2024-01-11"], overtaken.DatesOf("reset"));

        var noSooner = Blend(bands, [100, 130, 130, 130, 140, 140]).Run();
        Assert.Equal(["2024-01-09"], noSooner.DatesOf("trigger"));
        Assert.Equal(["2024-01-15"], noSooner.DatesOf("reset"));
    }

    [Fact]
    public void A_target_outside_its_own_band_gets_a_warning()
    {
        Assert.Equal(
            ["x: the target of B, 50%, is outside its band, so resets follow one another. Move the band."],
            Blend("{ component: B, upper: 35% }", [100, 100]).Warnings());
        Assert.Empty(Blend("{ component: B, upper: 50% }", [100, 100]).Warnings());
    }

    [Theory]
    [InlineData("{ component: C, upper: 60% }", "'component' is 'C', but must be A or B.")]
    [InlineData("{ component: A }", "'upper' or 'lower' must be given.")]
    [InlineData("{ component: A, lower: 50%, upper: 50% }", "'upper' must be above 'lower'.")]
    [InlineData("[{ component: A, lower: 40% }, { component: a, upper: 60% }]", "'band' names a component twice.")]
    public void A_faulty_band_is_refused(string band, string message) => Assert.Contains(message, Paper.Faulty(Rules(band)));

    [Fact]
    public void The_ruling_on_several_bands_is_stated_only_where_there_are_several() =>
        Assert.DoesNotContain(WeightedReturn.SoonestRuling, Paper.Of(Rules("{ component: A, upper: 60% }")).Stack["x"].AllRulings);
}
