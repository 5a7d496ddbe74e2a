using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.Inputs;
using IndexFunctional.IO;
using IndexFunctional.Market;

namespace IndexFunctional.Tests.Factsheets;

/// <summary>A methodology from outside the core, which follows the conventions and has markup in every text of its own.</summary>
internal sealed record OwnMethod : Methodology
{
    private static readonly SeriesLevel Held = new("A");

    public override Method Method => new("own", settings =>
    {
        settings.Text("target");
        settings.Text("remark");
        return new OwnMethod();
    });

    public static IndexRun Run() => Catalog.BuiltIn.With(new OwnMethod().Method)
        .Parse("id: mine\ncalendar: Weekdays\nmethod: own\ntarget: 12%\nremark: x\n"
            + $"name: '{Runs.Markup}'\nrule-book: '{Runs.Markup}'\ncurrency: '<b>'")
        .Run(MarketData.Empty.WithSeries("A", Runs.Weekdays("2024-01-29", 100, 101, 102)));

    public override IEnumerable<IndexFunctional.Inputs.Input> Inputs() => [Held];

    public override void Write(SettingsWriter settings) => settings.Percent("target", 0.12).Text("remark", Runs.Markup);

    public override IEnumerable<string> Rulings() => [Runs.Markup];

    public override Fold CreateFold() => new Following();

    private sealed class Following : Fold<double, double>
    {
        public override Func<int, double> Observe(MarketView market) => day => market.Levels(Held)[day];

        public override double Start(double today, double baseValue) => today;

        public override double Step(double before, double today) => today;

        public override double Level(double state) => state;

        public override void Explain(Workings day, double before, double today) => day.Define("level", day.Level(Held));

        public override IEnumerable<(string, double)> Columns(double state) =>
        [
            ($"weight[{Runs.Markup}]", 1.3),
            ("weight[short]", -0.3),
            ("exposure", state / 100),
            ("volatility", state == 100 ? double.NaN : 0.2),
        ];

        public override IEnumerable<IndexEvent> Events(double before, double today, double after) =>
            [new(Runs.Markup, Runs.Markup) { Subject = Runs.Markup }];
    }
}
