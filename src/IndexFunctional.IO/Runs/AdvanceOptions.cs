using IndexFunctional.Calendars;

namespace IndexFunctional.IO.Runs;

/// <summary>How a run folder is advanced.</summary>
public sealed record AdvanceOptions
{
    /// <summary>The last date. Without one, the run goes as far as its data.</summary>
    public LocalDate? End { get; init; }

    /// <summary>Whether the new data may correct history.</summary>
    public bool Restate { get; init; }

    /// <summary>Adds closures to the calendars that the folder holds.</summary>
    public Func<CalendarSet, CalendarSet>? Calendars { get; init; }
}
