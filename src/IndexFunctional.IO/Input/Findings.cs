using IndexFunctional.Calendars;
using IndexFunctional.Market;
using LanguageExt;

namespace IndexFunctional.IO.Input;

/// <summary>The faults and warnings of all the files of one load, and where their rows came from.</summary>
internal sealed class Findings
{
    public const int MostFaultsOfAFile = 10;
    private const int MostFaults = 30;

    private readonly List<string> faults = [];
    private readonly List<string> warnings = [];
    private readonly List<Origin> origins = [];

    public int FaultCount => faults.Count;

    public ImmutableArray<string> Warnings => [.. warnings.Distinct()];

    /// <summary>Whether a table that was read is marked as a sample.</summary>
    public bool IsMadeUp { get; private set; }

    public void Refuse(string message) => faults.Add(message);

    /// <summary>A fault of the row that had this <see cref="TableRows.Tag"/>.</summary>
    public void Refuse(int tag, string message) => Refuse($"{Where(tag)}: {message}");

    public void Warn(string message) => warnings.Add(message);

    /// <summary>"prices.csv, line 12".</summary>
    public string Where(int tag)
    {
        var origin = origins.FindLast(origin => origin.Offset < tag) ?? origins[0];
        return origin.Grid.Where(tag - origin.Offset);
    }

    /// <summary>Reads, and records whatever stops the reading as a fault.</summary>
    public void Try(string file, Action read)
    {
        try
        {
            read();
        }
        catch (Exception failure) when (Refusal.Messages(file, failure) is { } messages)
        {
            faults.AddRange(messages);
        }
    }

    /// <summary>The panel of rows that were added with their tags. Two rows that disagree are a fault.</summary>
    public Panel Build(PanelBuilder builder)
    {
        var (panel, clashes) = builder.Build();
        for (var i = 0; i < Math.Min(clashes.Length, MostFaultsOfAFile); i++)
            Refuse(clashes[i].SecondTag, Describe(clashes[i], panel));
        return panel;
    }

    public Fin<T> Unless<T>(Func<T> value) => faults.Count > 0 ? Faults.Of(faults.Take(MostFaults)) : value();

    /// <summary>Tables are read one after another, so a row's tag is its line plus all the lines read before its table.</summary>
    internal Origin Begin(Table table)
    {
        IsMadeUp |= table.IsMadeUp;
        origins.Add(new(table.Grid, origins.Count > 0 ? origins[^1].Offset + origins[^1].Lines : 0));
        return origins[^1];
    }

    private string Describe(Clash clash, Panel panel) =>
        $"{Refusal.Shown(clash.Id)} has two values{(panel.Columns.Length > 1 ? $" of {clash.Column}" : "")} on {clash.Day.ToDate().Iso()}: "
        + $"{clash.Second.Text()} here, and {clash.First.Text()} in {Where(clash.FirstTag)}. Keep the right one.";

    internal sealed record Origin(Grid Grid, int Offset)
    {
        public int Lines { get; set; }
    }
}
