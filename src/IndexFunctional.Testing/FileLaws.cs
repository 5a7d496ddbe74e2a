using System.Text.Json;
using IndexFunctional.IO;
using IndexFunctional.IO.Input;
using IndexFunctional.IO.Output;
using IndexFunctional.IO.Samples;

namespace IndexFunctional.Testing;

/// <summary>The laws that pass through files.</summary>
internal static class FileLaws
{
    public static IEnumerable<string> AnyOrder(Scenario scenario)
    {
        var folder = Directory.CreateTempSubdirectory("indexfn-law-").FullName;
        try
        {
            foreach (var file in MarketFiles.Of(scenario.Run.Data))
                File.WriteAllLines(Path.Combine(folder, file.Name), Shuffled(file.Text(), new(file.Name, scenario.Seed)));
            var data = scenario.Run.Stack.Read(new DataFiles(folder) { Options = new() { Decimal = DecimalMark.Point } });
            return FoldLaws.Differences(scenario.History.States(), scenario.On(data).States());
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    public static IEnumerable<string> RoundTrip(Scenario scenario)
    {
        var (run, index) = (scenario.Run, scenario.History.Definition);
        var withMethod = Catalog.BuiltIn.With(run.Stack.Calendars).With(index.Methodology.Method);
        var catalog = run.Stack.Definitions.Aggregate(withMethod, (all, one) => all.With(one));
        var read = catalog.Parse(index.ToYaml());
        return read[index.Id].ToYaml() == index.ToYaml()
            ? FoldLaws.Differences(scenario.History.States(), read.Run(run.Data, run.Options).Main.States())
            : [$"this:\n{index.ToYaml()}was read back as:\n{read[index.Id].ToYaml()}"];
    }

    public static IEnumerable<string> SavedState(Scenario scenario)
    {
        var state = scenario.History.States().First(each => each.Date == scenario.Split);
        var (type, value) = state.Typed;
        state = state.With(JsonSerializer.Deserialize(JsonSerializer.Serialize(value, type, StateJson.Options), type, StateJson.Options));
        var rest = scenario.History.Days().Where(day => day.Date > scenario.Split).Select(day => state = state.Step(day)).Prepend(state);
        return FoldLaws.Differences(scenario.History.States().Where(each => each.Date >= scenario.Split), rest);
    }

    private static IEnumerable<string> Shuffled(string table, SeededRandom random)
    {
        var lines = table.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var rows = lines.Take(1).Concat(lines.Skip(1).OrderBy(_ => random.Uniform()));

        // Only a table without quoted cells can be split at every comma.
        var order = Enumerable.Range(0, lines[0].Split(',').Length).OrderBy(_ => random.Uniform()).ToArray();
        string Reordered(string[] cells) => string.Join(',', order.Select(at => cells[at]));
        return table.Contains('"', StringComparison.Ordinal) ? rows : rows.Select(row => Reordered(row.Split(',')));
    }
}
