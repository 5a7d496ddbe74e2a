using IndexFunctional.Calendars;
using IndexFunctional.Definitions;
using IndexFunctional.Inputs;
using LanguageExt;

namespace IndexFunctional.Engine;

/// <summary>Finds where each index of a stack ends. One that was not asked for goes only as far as those above it need.</summary>
internal static class LastDays
{
    public static Fin<ImmutableArray<int>> Of(Sources sources)
    {
        var stack = sources.Stack;
        var own = new Dictionary<string, int?>(StringComparer.OrdinalIgnoreCase);
        foreach (var index in stack.Definitions)
            own[index.Id] = LastCalculationDay(sources, index, sources.Options.End?.Number() ?? EndOfData(sources, index, own));

        var needed = stack.Ids.ToDictionary(id => id, id => own[id], StringComparer.OrdinalIgnoreCase);
        foreach (var index in stack.Definitions.Reverse())
        {
            foreach (var id in index.IndicesUsed)
                needed[id] = DayNumber.Later(needed.GetValueOrDefault(id), needed[index.Id]);
        }

        Fin<int> LastDay(IndexDefinition index) =>
            needed[index.Id] is { } day ? day : Faults.Of($"{index.Id}: no input says where to end. Give --end.");

        return stack.Definitions.Select(LastDay).All();
    }

    /// <summary>The last date of the first level input to end; for an index that has none, of its rate.</summary>
    private static int? EndOfData(Sources sources, IndexDefinition index, Dictionary<string, int?> lastDays)
    {
        var inputs = index.Methodology.Inputs().ToArray();
        var ofLevels = inputs.Min(input => input switch
        {
            IndexLevel level => lastDays[level.Id],
            SeriesLevel or Table => sources.Data.Extent(input.Needs.First())?.Last,
            _ => null,
        });
        return ofLevels ?? inputs.Min(input => input switch
        {
            Rate rate => EndOf(rate, sources),
            Cash cash => EndOf(cash.Rate, sources),
            ExchangeRate => sources.Data.Extent(input.Needs.First())?.Last,
            _ => null,
        });
    }

    /// <summary>Where the last period that has data ends. An earlier period's series may go on, but is no longer read.</summary>
    private static int? EndOf(Rate rate, Sources sources)
    {
        int? LastOf(string? series) => series is not null && sources.Data.FindSeries(series) is { Days: [.., var last] } ? last : null;

        return rate.Spans.LastOrDefault(span => LastOf(span.Period.Series) >= span.From) is { Period: { } period }
            ? LastOf(period.Series)
            : null;
    }

    // A day that the calendar does not know is left as it is, for the timeline to refuse.
    private static int? LastCalculationDay(Sources sources, IndexDefinition index, int? upTo)
    {
        var (calendar, isCalculated) = (sources.CalendarOf(index), sources.CalculationDayTest(index));
        while (upTo is { } day && calendar.Knows(day) && calendar.Knows(day - 1) && !isCalculated(day))
            upTo--;
        return upTo;
    }
}
