using IndexFunctional.Calendars;
using IndexFunctional.Market;

namespace IndexFunctional.Engine;

/// <summary>What is found while the data of one index is lined up with its days.</summary>
internal sealed class AlignmentLog(string index)
{
    private const int MostFaults = 10;

    public List<string> Faults { get; } = [];

    public List<IndexEvent> Notes { get; } = [];

    public void Refuse(string why)
    {
        if (Faults.Count < MostFaults && !Faults.Contains(why))
            Faults.Add(why);
    }

    public void Note(int day, string kind, string subject, string detail) =>
        Notes.Add(new(kind, detail) { Date = day.ToDate(), Index = index, Subject = subject });

    public void WarnOfImplausible(Track track, DataKind kind, int from, int to)
    {
        foreach (var (date, message) in Plausibility.Warnings(track, kind, from, to))
            Note(date.Number(), IndexEvent.Warning, track.Id, message);
    }
}
