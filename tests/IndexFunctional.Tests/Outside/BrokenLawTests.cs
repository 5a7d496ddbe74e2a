using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.Inputs;
using IndexFunctional.IO;
using IndexFunctional.Testing;

namespace IndexFunctional.Tests.Outside;

/// <summary>A law does not pass for want of anything to check.</summary>
public class BrokenLawTests
{
    private static readonly IndexStack Stack =
        Catalog.BuiltIn.With(new Brittle(1).Method).Load(new IndexDefinition("brittle", "Weekdays", new Brittle(1)));

    [Fact]
    public void It_is_sound_until_something_is_changed_or_saved() => Laws.TwoParts.Check(Stack);

    [Fact]
    public void A_closure_that_spoils_the_earlier_days_is_a_breach() =>
        Assert.Contains("even the earlier days are refused", Breach(Laws.Closure));

    [Fact]
    public void So_is_a_change_that_spoils_them() => Assert.Matches("(?s)with the change .*size", Breach(Laws.Changes));

    [Fact]
    public void A_private_state_that_loses_a_part_is_a_breach() => Assert.Contains("level is", Breach(Laws.SavedState));

    [Fact]
    public void A_method_need_not_have_a_state_that_can_be_saved() => Assert.DoesNotContain(Laws.SavedState, Laws.All);

    private static string Breach(Law law) => Assert.ThrowsAny<Exception>(() => law.Check(Stack)).Message;

    /// <summary>It gives no number if its calendar has a closure, or if its size is ever not 1.</summary>
    private sealed record Brittle(double Size) : Methodology
    {
        private static readonly SeriesLevel X = new("X");

        public override Method Method => new("brittle", settings => new Brittle(settings.Number("size", Bounds.Positive)));

        public override IEnumerable<Inputs.Input> Inputs() => [X];

        public override void Write(SettingsWriter settings) => settings.Number("size", Size);

        public override bool CanChange(string setting) => true;

        public override Fold CreateFold() => new Steps();

        private sealed class Steps : Fold<Hidden, double>
        {
            public override Func<int, double> Observe(MarketView market)
            {
                var isSound = market.Calendar.UnscheduledClosures.IsEmpty
                    && market.Sources.Stack["brittle"].Versions.All(rules => rules is Brittle { Size: 1 });
                return day => isSound ? market.Levels(X)[day] : double.NaN;
            }

            public override Hidden Start(double today, double baseValue) => new() { Total = today };

            public override Hidden Step(Hidden before, double today) => new() { Total = before.Total + today };

            public override double Level(Hidden state) => state.Total;

            public override void Explain(Workings day, Hidden before, double today) => day.Define("level", before.Total + today);
        }

        private sealed class Hidden
        {
            internal double Total { get; init; }
        }
    }
}
