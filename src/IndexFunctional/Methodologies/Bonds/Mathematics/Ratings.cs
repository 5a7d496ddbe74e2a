using IndexFunctional.Market;

namespace IndexFunctional.Methodologies;

/// <summary>The three agencies' scores, 0 where one gives no rating.</summary>
internal readonly record struct Ratings(int Sp, int Moodys, int Fitch)
{
    public bool IsRated => Count > 0;

    public bool IsInDefault => Math.Max(Sp, Math.Max(Moodys, Fitch)) > RatingScale.Lowest;

    public double Mean => (double)(Sp + Moodys + Fitch) / Count;

    /// <summary>The nearest score. A half goes to the worse one, so BBB- with Ba1 is BB+.</summary>
    public int Score => (int)(Mean + 0.5);

    /// <summary>The rating without its notch.</summary>
    public string Grade =>
        IsInDefault ? "D" : IsRated ? RatingScale.Letters(Score).TrimEnd('+', '-') : RatingScale.Letters(RatingScale.NotRated);

    private int Count => Math.Sign(Sp) + Math.Sign(Moodys) + Math.Sign(Fitch);
}
