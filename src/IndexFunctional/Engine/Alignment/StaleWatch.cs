using IndexFunctional.Calendars;
using IndexFunctional.Market;

namespace IndexFunctional.Engine;

/// <summary>Rates and exchange rates have no calendar here: they carry in silence, but only for so long.</summary>
internal sealed class StaleWatch(Track track, AlignmentLog log)
{
    private const int LongestCarry = 10;

    private bool hasRefused;

    /// <summary>The value as of a day is needed, and is taken from the given row, or -1.</summary>
    public void Needed(int day, int row)
    {
        if (hasRefused || (row >= 0 && day - track.Days[row] <= LongestCarry))
            return;

        hasRefused = true;
        var sparse = Plausibility.HintIfSparse(track);
        log.Refuse(row < 0
            ? $"{track.Id} is needed on {day.Iso()}, but begins on {track.Days[0].Iso()}. Supply earlier data, or use --start."
            : $"{track.Id} is needed on {day.Iso()}, but its last value is of {track.Days[row].Iso()}, more than "
                + $"{LongestCarry.Text()} days before.{sparse} Supply the missing values, or use --end.");
    }
}
