namespace IndexFunctional.Engine;

/// <summary>The days of one fold: those of the warm-up, then the base date, and on to the last.</summary>
/// <param name="Days">As day numbers.</param>
/// <param name="BaseDay">The position of the base date.</param>
/// <param name="UpTo">The day up to which it was asked to go.</param>
internal sealed record Timeline(int[] Days, int BaseDay, int UpTo)
{
    public int[] PublishedDays { get; } = BaseDay == 0 ? Days : Days[BaseDay..];
}
