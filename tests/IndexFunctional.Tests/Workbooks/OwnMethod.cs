using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.Formulas;
using IndexFunctional.Inputs;
using IndexFunctional.IO;

namespace IndexFunctional.Tests.Workbooks;

/// <summary>A user's methodology: it follows X, and states whatever other lines a test gives it.</summary>
internal sealed record OwnMethod(Action<Workings, Formula> More, bool StatesLevel = true) : Methodology
{
    private static readonly SeriesLevel X = new("X");

    public override Method Method => new("own", _ => this);

    public IndexRun Run(params double[] values) =>
        Catalog.BuiltIn.With(Method).Load(new IndexDefinition("own", "Weekdays", this)).Run(Markets.X(values));

    public override IEnumerable<Inputs.Input> Inputs() => [X];

    public override void Write(SettingsWriter settings)
    {
    }

    public override Fold CreateFold() => new Following(this);

    private sealed class Following(OwnMethod rules) : Fold<double, double>
    {
        public override Func<int, double> Observe(MarketView market) => t => market.Levels(X)[t];

        public override double Start(double today, double baseValue) => today;

        public override double Step(double before, double today) => today;

        public override double Level(double state) => state;

        public override void Explain(Workings day, double before, double today)
        {
            if (rules.StatesLevel)
                day.Define("level", day.Level(X));
            rules.More(day, day.Level(X));
        }
    }
}
