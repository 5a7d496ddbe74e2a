namespace IndexFunctional.Definitions;

/// <summary>The days on which an index is calculated although its calendar is closed.</summary>
public enum ExtraDays
{
    /// <summary>There are none.</summary>
    None,

    /// <summary>Those on which an input's own calendar is open and it has a value of that date.</summary>
    InputDays,

    /// <summary>The last calendar day of each month.</summary>
    MonthEnds,
}
