namespace IndexFunctional.IO.Input;

internal enum DateForm
{
    None,
    YearFirst,
    MonthName,

    /// <summary>Digits whose order only the whole column can show.</summary>
    AnyOrder,

    /// <summary>20240131.</summary>
    Packed,

    /// <summary>A spreadsheet's count of days.</summary>
    Serial,

    /// <summary>Seconds or milliseconds since 1970.</summary>
    Epoch,
}

/// <summary>The day number that a text stands for in each order, or 0 where that order gives no date.</summary>
internal readonly record struct WrittenDate(DateForm Form, int DayFirst, int MonthFirst, int YearFirst)
{
    public bool HasShortYear { get; init; }

    public bool HasTime { get; init; }

    public bool IsDate => (DayFirst | MonthFirst | YearFirst) != 0;

    public static WrittenDate Clear(DateForm form, int day) => new(form, day, day, day);

    public int In(DateOrder order) => order switch { DateOrder.DayFirst => DayFirst, DateOrder.MonthFirst => MonthFirst, _ => YearFirst };
}
