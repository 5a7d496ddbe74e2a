namespace IndexFunctional.Audit;

/// <summary>The two levels of a day that both sides have.</summary>
/// <param name="Date">The day.</param>
/// <param name="A">The first side's level.</param>
/// <param name="B">The second side's level, rebased if that was asked for.</param>
public sealed record LevelPair(LocalDate Date, double A, double B)
{
    /// <summary>B less A.</summary>
    public double Gap => B - A;

    /// <summary>How far apart the two may be.</summary>
    internal double Allowed { get; init; }

    internal bool Differs => Math.Abs(Gap) > Allowed;
}
