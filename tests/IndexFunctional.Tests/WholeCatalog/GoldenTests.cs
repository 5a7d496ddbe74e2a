using IndexFunctional.Engine;
using IndexFunctional.IO;
using IndexFunctional.IO.Output;

namespace IndexFunctional.Tests.WholeCatalog;

public class GoldenTests
{
    private static readonly string Golden = Path.Combine(Repository, "golden");

    static GoldenTests() => DiffEngine.DiffRunner.Disabled = true;

    public static TheoryData<string> Indices => [.. Catalog.BuiltIn.Ids];

    [Theory]
    [MemberData(nameof(Indices))]
    public Task The_full_history_on_sample_data_is_unchanged(string id)
    {
        var stack = Catalog.BuiltIn.Load(id);
        return Verify(Table(stack.Run(stack.Sample(), new() { Strict = true }).Main), "csv").UseDirectory(Golden).UseFileName(id);
    }

    [Fact]
    public void Each_catalog_index_has_a_snapshot_and_each_snapshot_an_index() => Assert.Equal(
        Catalog.BuiltIn.Ids.Select(id => $"{id}.verified.csv").Order(),
        Directory.GetFiles(Golden, "*.verified.*").Select(Path.GetFileName).Order());

    // The level has every bit. Weights follow from the same numbers, and eight decimals keep the files small.
    private static string Table(IndexHistory history)
    {
        static bool IsShown(string name) =>
            name.StartsWith("weight[", StringComparison.Ordinal) || name is "exposure" or "members" or "divisor";

        var states = history.States().Where(state => state.IsPublished).ToArray();
        using var text = new StringWriter();
        using (var table = new CsvOutput(text, ["date", "level", .. states[0].Columns().Select(column => column.Name).Where(IsShown)]))
        {
            foreach (var state in states)
            {
                table.Date(state.Date).Number(state.Level);
                foreach (var (_, value) in state.Columns().Where(column => IsShown(column.Name)))
                    table.Number(Math.Round(value, 8));
                table.EndRow();
            }
        }

        return text.ToString();
    }
}
