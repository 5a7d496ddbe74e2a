using System.CommandLine;
using IndexFunctional.Engine;
using IndexFunctional.IO;
using IndexFunctional.IO.Input;
using IndexFunctional.Market;
using LanguageExt;
using Flag = System.CommandLine.Option<bool>;
using Repeated = System.CommandLine.Option<string[]>;

namespace IndexFunctional.Cli;

/// <summary>The flags that say where market data is.</summary>
internal sealed class DataOptions(Terminal terminal)
{
    private readonly Repeated data = new("--data")
    {
        Description = "A file or folder of market data. Repeatable.",
        HelpName = "FILE-or-FOLDER",
    };

    private readonly Repeated map = new("--map")
    {
        Description = "The file that holds one input, or stands in for an index further down. Repeatable.",
        HelpName = "ID=FILE[:COLUMN]",
    };

    private readonly Flag sample = new("--sample") { Description = "Use made-up data." };
    private readonly ReadingOptions reading = new();

    private (ImmutableArray<DataNeed> Needs, Fin<MarketData> Data)? latest;

    public void AddTo(Command command)
    {
        command.Add(data);
        command.Add(map);
        command.Add(sample);
        reading.AddTo(command);
    }

    public ReadOptions Reading(ParseResult parsed) => reading.Read(parsed, terminal);

    public bool IsGiven(ParseResult parsed) => parsed.GetValue(sample) || NamesFiles(parsed);

    /// <summary>The stack with a series in the place of each index that is mapped.</summary>
    public Fin<IndexStack> StandIn(ParseResult parsed, IndexStack stack) => Files(parsed).Bind(files => files.StandIn(stack));

    /// <summary>New data for a run is read knowing the data that it has.</summary>
    public Fin<MarketData> Read(ParseResult parsed, IndexStack stack, IndexRun? known = null) =>
        !parsed.GetValue(sample) ? ReadFiles(parsed, known?.Supplies ?? stack.Needs, known?.Data)
        : NamesFiles(parsed)
            ? Faults.Of("--sample cannot stand beside --data or --map. To mix the two, write files with 'indexfn sample DIR'.")
        : stack.Sample();

    /// <summary>Files may be large, or pipes, so they are read again only for other needs.</summary>
    private Fin<MarketData> ReadFiles(ParseResult parsed, ImmutableArray<DataNeed> needs, MarketData? known)
    {
        if (latest?.Needs.SequenceEqual(needs) is not true)
            latest = (needs, Files(parsed).Bind(files => files.Read(needs, known)));
        return latest.Value.Data;
    }

    private bool NamesFiles(ParseResult parsed) => parsed.GetValue(data) is [_, ..] || parsed.GetValue(map) is [_, ..];

    private Fin<DataFiles> Files(ParseResult parsed) =>
        from maps in Pairs.Of(map, parsed)
        let paths = new DataFiles(parsed.GetValue(data) ?? []) { Options = Reading(parsed) }
        select maps.Aggregate(paths, (files, pair) => files.Map(pair.Key, pair.Value));
}
