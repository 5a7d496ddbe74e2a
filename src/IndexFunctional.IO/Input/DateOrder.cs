namespace IndexFunctional.IO.Input;

/// <summary>The order of the parts of a date that is written in digits.</summary>
public enum DateOrder
{
    /// <summary>31/01/2024.</summary>
    DayFirst,

    /// <summary>01/31/2024.</summary>
    MonthFirst,

    /// <summary>24/01/31.</summary>
    YearFirst,
}
