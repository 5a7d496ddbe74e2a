using IndexFunctional.Calendars;
using IndexFunctional.Definitions;
using IndexFunctional.Engine;
using IndexFunctional.Inputs;
using IndexFunctional.Market;

namespace IndexFunctional.Methodologies;

/// <summary>An asset's return in another currency, hedged each month with a one-month forward.</summary>
/// <param name="Underlying">The asset.</param>
/// <param name="Spot">The new currency per unit of the old.</param>
/// <param name="Forward">The one-month outright forward, quoted like the spot.</param>
public sealed record CurrencyHedged(Asset Underlying, ExchangeRate Spot, ExchangeRate Forward) : Methodology
{
    internal const string HedgeRuling =
        "The hedge is struck on a month's last calculation day and sized on the day before. In the first month both are the base date.";

    internal static Method Kind { get; } = new("currency-hedged", Read);

    /// <inheritdoc/>
    public override Method Method => Kind;

    internal override Schedule BaseDays => Schedule.LastBusinessDay;

    /// <inheritdoc/>
    public override IEnumerable<Input> Inputs() => [Underlying, Spot, Forward];

    /// <inheritdoc/>
    public override Fold CreateFold() => new CurrencyHedgedFold(this);

    /// <inheritdoc/>
    public override IEnumerable<string> Rulings() => [Financing.Source, HedgeRuling];

    /// <inheritdoc/>
    public override void Write(SettingsWriter settings) =>
        settings.Asset("underlying", Underlying).ExchangeRate("spot", Spot).ExchangeRate("forward", Forward);

    private static CurrencyHedged Read(SettingsReader settings)
    {
        var rules = new CurrencyHedged(settings.Asset("underlying"), settings.ExchangeRate("spot"), settings.ExchangeRate("forward"));
        if (CurrencyPair.Inverse(rules.Forward.Id) is { } turned && turned[..6].SameName(rules.Spot.Id.Split('_')[0]))
            settings.Refuse("forward", $"is {rules.Forward.Id}, the spot's pair turned round. Write {turned}: {Doubts.DataIsInverted}");
        return rules;
    }
}
