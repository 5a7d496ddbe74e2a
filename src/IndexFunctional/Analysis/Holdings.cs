using IndexFunctional.Engine;
using IndexFunctional.Inputs;

namespace IndexFunctional.Analysis;

/// <summary>What an index holds after a close, looked through to the inputs.</summary>
public sealed class Holdings
{
    private Holdings(LocalDate date, ImmutableArray<Holding> rows) => (Date, Rows) = (date, rows);

    /// <summary>The close.</summary>
    public LocalDate Date { get; }

    /// <summary>One for each asset that is held, or was the day before. There are none if the method does not say what it holds.</summary>
    public ImmutableArray<Holding> Rows { get; }

    /// <summary>The holdings after the last close up to a date.</summary>
    /// <param name="history">The index.</param>
    /// <param name="date">Unless given, its last day.</param>
    /// <param name="depth">1 stops at its components, 2 at theirs, and so on. Unless given, it goes down to the inputs.</param>
    /// <exception cref="IndexException">The date is outside the history, or the depth is below 1.</exception>
    public static Holdings Of(IndexHistory history, LocalDate? date = null, int? depth = null)
    {
        if (date > history.Last)
            throw Closes.Fault($"{history.Definition.Id} ends on {history.Last.Iso()}.", date);

        var (layers, row) = (new StackLayers(history, depth), Closes.UpTo(history.Track, date ?? history.Last));
        var (today, before) = (LookedThrough(layers, row), row == 0 ? null : LookedThrough(layers, row - 1));
        Holding Changed(string asset)
        {
            var now = today.GetValueOrDefault(asset) ?? Nothing(asset);
            var then = before is null ? null : before.GetValueOrDefault(asset) ?? Nothing(asset);
            return now with { WeightChange = now.Weight - then?.Weight, UnitsChange = now.Units - then?.Units };
        }

        return new(history.Levels[row].Date, [.. today.Keys.Union(before?.Keys.AsEnumerable() ?? []).Select(Changed)]);
    }

    private static Holding Nothing(string asset) => new(asset, 0) { Units = 0 };

    /// <summary>Each index is opened once for each of its closes that is read, with all that is held of it by then.</summary>
    private static OrderedDictionary<string, Holding> LookedThrough(StackLayers layers, int topRow)
    {
        var (assets, indices) = (new OrderedDictionary<string, Holding>(), new Dictionary<StackLayer, SortedDictionary<int, Holding>>());
        var top = layers.Top.History;
        var (today, tomorrow) = (top.Track.Days[topRow], top.Market.NextDay(top.Market.BaseDay + topRow));
        SortedDictionary<int, Holding> RowsOf(StackLayer layer) => indices.TryGetValue(layer, out var rows) ? rows : indices[layer] = [];

        RowsOf(layers.Top)[topRow] = new("", 1) { Units = 1, NextUnits = 1 };
        foreach (var layer in layers.TopDown().Where(indices.ContainsKey))
        {
            foreach (var (row, whole) in indices[layer])
            {
                var parts = Components(layer.History, row, today, tomorrow);
                if (parts.Length == 0 && layer != layers.Top)
                    Add(assets, whole.Asset, whole);
                foreach (var (asset, part) in parts)
                {
                    // Under a lag, the close that is read tomorrow need not be the one after that which is read today.
                    var held = Times(whole, part);
                    if (asset is IndexLevel index && layer.Below(index) is { } below)
                        Add(RowsOf(below), layer.RowRead(index, row), index.Lag == 0 ? held : held with { NextUnits = null });
                    else
                        Add(assets, part.Asset, held);
                }
            }
        }

        return assets;
    }

    private static (Asset? Asset, Holding Holding)[] Components(IndexHistory history, int row, int today, LocalDate? tomorrow)
    {
        var (market, day) = (history.Market, history.Market.BaseDay + row);
        var state = history.States().ElementAt(day);
        var outlook = state.Outlook();

        // What follows a close that is read with a lag may be past already.
        var latest = history.Track.RowOn(today);
        var ahead = latest == row ? outlook : history.States().ElementAt(market.BaseDay + latest).Outlook();
        var assets = history.Definition.InputsRead.OfType<Asset>().ToLookup(asset => asset.Name);
        var (units, nextUnits) = (ByName(outlook.Units), ByName(market.NextDay(day) == tomorrow ? outlook.NextUnits : []));
        return
        [
            .. from held in state.Weights()
               let asset = assets[held.Component].FirstOrDefault()
               let implied = asset is null ? (double?)null : held.Weight * state.Level / market.Levels(asset)[day]
               select (asset, new Holding(held.Component, held.Weight)
               {
                   Units = Finite(units.GetValueOrDefault(held.Component) ?? implied),
                   NextUnits = Finite(nextUnits.GetValueOrDefault(held.Component)),
                   NextReset = ahead.NextReset,
                   NextRoll = ahead.NextRoll,
               }),
        ];
    }

    /// <summary>Without a price, or at one of zero, a weight gives no number of units.</summary>
    private static double? Finite(double? units) => double.IsFinite(units ?? 0) ? units : null;

    private static Dictionary<string, double?> ByName(ValueList<(string Component, double Units)> units) =>
        units.ToDictionary(each => each.Component, each => (double?)each.Units);

    private static Holding Times(Holding whole, Holding part) => Soonest(whole, part) with
    {
        Weight = whole.Weight * part.Weight,
        Units = whole.Units * part.Units,
        NextUnits = whole.NextUnits * part.NextUnits,
    };

    private static void Add<TKey>(IDictionary<TKey, Holding> holdings, TKey key, Holding more) =>
        holdings[key] = !holdings.TryGetValue(key, out var some) ? more : Soonest(some, more) with
        {
            Weight = some.Weight + more.Weight,
            Units = some.Units + more.Units,
            NextUnits = some.NextUnits + more.NextUnits,
        };

    private static Holding Soonest(Holding one, Holding other) => other with
    {
        NextReset = new[] { one.NextReset, other.NextReset }.Min(),
        NextRoll = new[] { one.NextRoll, other.NextRoll }.Min(),
    };
}
