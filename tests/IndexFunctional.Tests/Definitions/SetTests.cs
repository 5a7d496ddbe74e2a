using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.IO;
using IndexFunctional.Methodologies;

namespace IndexFunctional.Tests.Definitions;

public class SetTests
{
    [Theory]
    [InlineData("gmab-7-5", "target", "10%", "gmab-7-5", "target")]
    [InlineData("gmab-7-5", "gmab-equity.target", "12%", "gmab-equity", "target")]
    [InlineData("gmab-7-5", "gmab.gmab-equity.weight", "60%", "gmab", "gmab-equity.weight")]
    [InlineData("gmab", "gmab-equity.weight", "60%", "gmab", "gmab-equity.weight")]
    [InlineData("gmab-7-5", "Max_Leverage", "200%", "gmab-7-5", "max-leverage")]
    [InlineData("gmab-7-5", "decay.1", "0.9", "gmab-7-5", "decay.1")]
    [InlineData("uc-90-10", "spxt.weight", "80%", "uc-90-10", "SPXT.weight")]
    [InlineData("uc-90-10", "base.value", "1", "uc-90-10", "base.value")]
    [InlineData("sp500-btc-75-25", "base.date", "2020-01-02", "sp500-btc-75-25", "base.date")]
    [InlineData("sp500-btc-75-25", "rebalance.calendar", "Weekdays", "sp500-btc-75-25", "rebalance.calendar")]
    [InlineData("sp500-gold-90-10", "band.delay", "2", "sp500-gold-90-10", "band.delay")]
    [InlineData("iboxx-ig-brl-hedge-carry", "cash.accrual", "bd/252-simple", "iboxx-ig-brl-hedge-carry", "cash.accrual")]
    [InlineData("ubs-retiree-balanced", "rate.2.from", "2022-01-03", "ubs-retiree-balanced", "rate.2.from")]
    public void A_key_changes_one_setting_of_one_index(string id, string key, string value, string index, string path)
    {
        var stack = Catalog.BuiltIn.Load(id);
        Assert.Equal([(index, path, value)], SettingsOf(stack.Set(key, value)).Except(SettingsOf(stack)));
    }

    [Fact]
    public void The_rest_follows_the_other_weights()
    {
        var stack = Catalog.BuiltIn.Load("uc-90-10").Set("SPXT.weight", "80%");
        Assert.Equal([0.8, 0.2], ((WeightedReturn)stack["uc-90-10"].Methodology).Components.Targets().AsEnumerable());
    }

    [Fact]
    public void A_value_may_be_a_list_a_map_or_nothing()
    {
        var stack = Catalog.BuiltIn.Load("sp500-gold-90-10")
            .Set([("band", "none"), ("rebalance", "{ day: first-business-day, months: [1] }")]);
        var rules = (WeightedReturn)stack["sp500-gold-90-10"].Methodology;
        Assert.Equal((0, "first-business-day", 1), (rules.Bands.Length, rules.Rebalance.Day, rules.Rebalance.Months.Single()));
    }

    [Fact]
    public void Settings_need_only_make_sense_together()
    {
        var stack = Catalog.BuiltIn.Load("sp500-korea-bonds-30-70");
        Assert.Throws<IndexException>(() => stack.Set("band.lower", "40%"));
        Assert.Contains((stack.Ids[0], "band.lower", "40%"), SettingsOf(stack.Set([("band.lower", "40%"), ("band.upper", "50%")])));
    }

    [Fact]
    public void Another_underlying_index_is_loaded_and_the_old_one_dropped() => Assert.Equal(
        ["uc-90-10", "gmab-7-5"],
        Catalog.BuiltIn.Load("gmab-7-5").Set("underlying.index", "uc-90-10").Definitions.Select(index => index.Id));

    [Fact]
    public void Of_several_indices_those_that_have_the_setting_change()
    {
        var stack = Catalog.BuiltIn.Load("uc-90-10", "gmab-7-5", "ubs-retiree-balanced");
        var changed = SettingsOf(stack.Set("fee", "2%")).Except(SettingsOf(stack));
        Assert.Equal(["gmab-7-5", "ubs-retiree-balanced"], changed.Select(setting => setting.Index));
    }

    [Theory]
    [InlineData("gmab", "target=5%", "Did you mean 'gmab-equity.target'?")]
    [InlineData("uc-90-10", "target=5%", "base, components, rebalance")]
    [InlineData("gmab-7-5", "taget=5%", "Did you mean 'target'?")]
    [InlineData("uc-90-10", "SPX.weight=80%", "Did you mean 'SPXT.weight'?")]
    [InlineData("uc-90-10", "fee=1%", "not a setting of uc-90-10")]
    [InlineData("uc-90-10", "id=other", "not a setting")]
    [InlineData("gmab-7-5", "target=10", "--set target=10: 'target' is 10, which would be 1000%")]
    [InlineData("gmab-7-5", "decay=[0.9", "cannot be read as YAML")]
    [InlineData("gmab-7-5", "underlying.index=gmab-7-5", "built on itself")]
    [InlineData("gmab-7-5", "target", "KEY=VALUE")]
    public void A_faulty_key_or_value_is_refused(string id, string setting, string says) =>
        Assert.Contains(says, Tool.Refused("run", id, "--sample", "--set", setting));

    private static IEnumerable<(string Index, string Path, string Text)> SettingsOf(IndexStack stack) =>
        from index in stack.Definitions
        from setting in DefinitionSettings.Write(index).Flattened()
        select (index.Id, setting.Path, setting.Text);
}
