namespace IndexFunctional.IO.Input;

/// <summary>What stands between a number's whole part and its fraction.</summary>
public enum DecimalMark
{
    /// <summary>1,234.5.</summary>
    Point,

    /// <summary>1.234,5.</summary>
    Comma,
}
