using IndexFunctional.IO;
using IndexFunctional.Methodologies;

namespace IndexFunctional.Tests.Folds;

public class SampleTests
{
    [Fact]
    public void Sample_data_fires_every_bound_of_every_band_of_the_catalog()
    {
        var banded = Catalog.BuiltIn.Ids.Select(id => Catalog.BuiltIn.Load(id)).Where(stack =>
            stack.Definitions[^1].Methodology is WeightedReturn { Bands: [_, ..] });
        Assert.NotEmpty(banded);
        foreach (var stack in banded)
        {
            var history = stack.Run(stack.Sample()).Main;
            foreach (var band in ((WeightedReturn)history.Definition.Methodology).Bands)
            {
                var weights = history.Events.Where(happening => happening.Kind == "trigger" && happening.Subject == band.Component)
                    .Select(trigger => history.StateOn(trigger.Date).Workings())
                    .Select(lines => lines.Single(line => line.Name == $"drifted_weight[{band.Component}]").Value)
                    .ToArray();
                Assert.True(band.Upper is null || weights.Any(weight => weight > band.Upper), $"{stack.Ids[0]}: upper");
                Assert.True(band.Lower is null || weights.Any(weight => weight < band.Lower), $"{stack.Ids[0]}: lower");
            }
        }
    }

    [Theory]
    [InlineData("ubs-retiree-balanced", "the risk signal turns on", "the risk signal turns off")]
    [InlineData("sp500-and-bitcoin", "added at", "deleted at", "is multiplied by 0.5")]
    public void Sample_data_fires_the_trend_signal_and_changes_the_members(string id, params string[] details)
    {
        var stack = Catalog.BuiltIn.Load(id);
        var events = stack.Run(stack.Sample()).Main.Events;
        Assert.All(details, detail => Assert.Contains(events, happening => happening.Detail.Contains(detail)));
    }

    [Fact]
    public void A_new_series_changes_no_other()
    {
        var (alone, joined) = (Plain.Tracker("B").Stack.Sample(), Plain.Blend().Stack.Sample());
        Assert.NotEmpty(alone.ValuesOf("B"));
        Assert.Equal(alone.ValuesOf("B"), joined.ValuesOf("B"));
        Assert.NotEqual(joined.ValuesOf("A"), joined.ValuesOf("B"));
        Assert.True(joined.IsMadeUp);
    }

    [Fact]
    public void An_index_has_the_same_levels_alone_as_among_all_the_others()
    {
        var all = Catalog.BuiltIn.Load(Catalog.BuiltIn.Ids).Sample();
        foreach (var id in new[] { "uc-90-10", "gmab-japan", "sp500-and-bitcoin" })
        {
            var stack = Catalog.BuiltIn.Load(id);
            Assert.Equal(stack.Run(stack.Sample()).Main.Levels, stack.Run(all).Main.Levels);
        }
    }
}
