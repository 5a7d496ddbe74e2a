namespace IndexFunctional.Market;

/// <summary>A row of the table of bond events. Nothing is used before the date on which it became known.</summary>
public sealed record BondEvent
{
    internal BondEvent(LocalDate date, string id, BondEventKind kind, double number, LocalDate? effective = null) =>
        (Date, Id, Kind, Number, Effective) = (date, id, kind, number, effective);

    /// <summary>The day on which it became known.</summary>
    public LocalDate Date { get; }

    /// <summary>The bond.</summary>
    public string Id { get; internal init; }

    /// <summary>What it is about.</summary>
    public BondEventKind Kind { get; }

    /// <summary>The value as the table has it: a number, a rating, yes or no.</summary>
    public string Value => Kind switch
    {
        BondEventKind.Sp or BondEventKind.Fitch => RatingScale.Letters((int)Number),
        BondEventKind.Moodys => RatingScale.MoodysLetters((int)Number),
        BondEventKind.Regulated or BondEventKind.Flat => BondWords.Of(Number != 0),
        _ => Number.Text(),
    };

    /// <summary>The day from which a coupon, a sinking payment or a redemption applies. Other events apply from their date.</summary>
    public LocalDate? Effective { get; }

    /// <summary>A rating is its score, yes is 1 and no is 0.</summary>
    internal double Number { get; }

    /// <summary>Two events with one key must agree. A day can bring a whole schedule of coupons or sinking payments.</summary>
    internal string Key => $"the {BondWords.Of(Kind)} event of {Id} on {Date.Iso()}" + (Kind == BondEventKind.Redeem ? "" : From);

    /// <summary>What it says under its <see cref="Key"/>.</summary>
    internal string Text => Value + (Kind == BondEventKind.Redeem ? From : "");

    private string From => Effective is { } day ? $", effective {day.Iso()}" : "";

    /// <summary>The face outstanding in the bond's currency, before any sinking.</summary>
    public static BondEvent Amount(LocalDate date, string id, double face) => new(date, id, BondEventKind.Amount, face);

    /// <summary>A rating by S&amp;P, such as BBB-, or NR once it is withdrawn.</summary>
    /// <exception cref="IndexException">It is not a rating.</exception>
    public static BondEvent Sp(LocalDate date, string id, string rating) => Rated(date, id, BondEventKind.Sp, rating);

    /// <summary>A rating by Moody's, such as Baa3, or WR once it is withdrawn.</summary>
    /// <exception cref="IndexException">It is not a rating.</exception>
    public static BondEvent Moodys(LocalDate date, string id, string rating) => Rated(date, id, BondEventKind.Moodys, rating);

    /// <summary>A rating by Fitch, such as BBB-, or NR once it is withdrawn.</summary>
    /// <exception cref="IndexException">It is not a rating.</exception>
    public static BondEvent Fitch(LocalDate date, string id, string rating) => Rated(date, id, BondEventKind.Fitch, rating);

    /// <summary>The issuer becomes a regulated one, or ceases to be.</summary>
    public static BondEvent Regulated(LocalDate date, string id, bool isRegulated) =>
        new(date, id, BondEventKind.Regulated, isRegulated ? 1 : 0);

    /// <summary>The bond begins to trade without accrued interest, or ceases to.</summary>
    public static BondEvent Flat(LocalDate date, string id, bool isFlat) => new(date, id, BondEventKind.Flat, isFlat ? 1 : 0);

    /// <summary>A new rate, in percent a year.</summary>
    public static BondEvent Coupon(LocalDate date, string id, double rate, LocalDate effective) =>
        new(date, id, BondEventKind.Coupon, rate, effective);

    /// <summary>A percentage of the original face is repaid at par.</summary>
    public static BondEvent Sink(LocalDate date, string id, double percent, LocalDate effective) =>
        new(date, id, BondEventKind.Sink, percent, effective);

    /// <summary>All that is left is repaid, at a clean price per 100.</summary>
    public static BondEvent Redeem(LocalDate date, string id, double price, LocalDate effective) =>
        new(date, id, BondEventKind.Redeem, price, effective);

    internal static bool TakesEffectLater(BondEventKind kind) => kind is BondEventKind.Coupon or BondEventKind.Sink or BondEventKind.Redeem;

    private static BondEvent Rated(LocalDate date, string id, BondEventKind agency, string rating) =>
        RatingScale.Score(rating) is { } score
            ? new(date, id, agency, score)
            : throw new IndexException([$"{id} on {date.Iso()}: '{rating}' {RatingScale.Unknown}"]);
}
