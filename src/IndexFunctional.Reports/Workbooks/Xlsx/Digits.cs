namespace IndexFunctional.Reports.Workbooks;

/// <summary>How a number is shown. The cell always holds all its digits.</summary>
internal enum Digits
{
    General,
    Text,
    Verdict,
    Date,
    Amount,
    Level,
    Fraction,
    Tiny,
    Difference,
    Percent,
}
