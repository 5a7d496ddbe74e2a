using IndexFunctional.Calendars;
using IndexFunctional.Market;

namespace IndexFunctional.Engine;

/// <summary>Applies the rule for gaps to one level input: carry and record, up to a limit, and never in silence.</summary>
internal sealed class GapWatch(string name, Track track, BusinessCalendar calendar, RunOptions options, AlignmentLog log)
{
    private int lastRecorded;
    private bool hasRefused;

    /// <summary>What else there is to do if the data has ended, as a sentence.</summary>
    public string? IfEnded { get; init; }

    /// <summary>The value as of a day is needed, and is taken from the given row.</summary>
    public void Needed(int day, int row)
    {
        var dated = track.Days[row];
        if (dated == day || hasRefused || calendar.CountBetween(dated + 1, day) is not (> 0 and var missed))
            return;

        var gap = calendar.OpenBetween(dated + 1, day);
        if (options.Strict || missed > options.MaxGap)
        {
            log.Refuse(Refusal(row, gap) + (IfEnded is not null && row == track.Count - 1 ? $" {IfEnded}" : ""));
            hasRefused = true;
        }
        else if (gap[^1] != lastRecorded)
        {
            var value = track.Column(0)[row].Text();
            log.Note(day, IndexEvent.Carried, name, $"no value on {gap[^1].Iso()}; {value} of {dated.Iso()} is carried");
            lastRecorded = gap[^1];
        }
    }

    private string Refusal(int row, ReadOnlySpan<int> gap)
    {
        var (first, last, sparse) = (gap[0].Iso(), track.Days[row].Iso(), Plausibility.HintIfSparse(track));
        var wayOut = row == track.Count - 1
            ? $"Its data ends on {last}: supply more, or use --end {last}"
            : $"Its last value before is of {last}: supply the missing ones";
        var allowed = options.MaxGap.Counted($"open {calendar.Name} day");
        return options.Strict
            ? $"{name} has no value on {first}, when {calendar.Name} is open, and --strict allows no gap.{sparse} {wayOut}."
            : $"{name} has no value from {first} to {gap[^1].Iso()}, more than {allowed} in a row.{sparse} {wayOut}, or raise --max-gap.";
    }
}
