namespace IndexFunctional.Market;

/// <summary>The agencies' ratings as scores: AAA is 1, BBB- is 10 and C is 21. Defaults come after that.</summary>
internal static class RatingScale
{
    public const int NotRated = 0;
    public const int Lowest = 21;
    public const string Unknown = "is not a rating. Write AAA to C, Aaa to Ca, D, SD or RD, or NR for one that is withdrawn.";

    private static readonly string[] Usual =
        "NR AAA AA+ AA AA- A+ A A- BBB+ BBB BBB- BB+ BB BB- B+ B B- CCC+ CCC CCC- CC C D SD RD".Split(' ');
    private static readonly string[] Moodys =
        "WR Aaa Aa1 Aa2 Aa3 A1 A2 A3 Baa1 Baa2 Baa3 Ba1 Ba2 Ba3 B1 B2 B3 Caa1 Caa2 Caa3 Ca C D SD RD".Split(' ');

    public static string Letters(int score) => Usual[score];

    public static string MoodysLetters(int score) => Moodys[score];

    /// <summary>On either scale and in any letter case; null if it is not a rating.</summary>
    public static int? Score(string rating)
    {
        var letters = rating.Trim().Replace('\u2212', '-').Replace('\u2013', '-');
        var score = Math.Max(Array.FindIndex(Usual, letters.SameName), Array.FindIndex(Moodys, letters.SameName));
        return score >= 0 ? score : letters.SameName("WD") ? NotRated : null;
    }
}
