namespace IndexFunctional.IO.Input;

/// <summary>Opens each file once, and finds the tables in it.</summary>
internal sealed class TableFiles(ReadOptions options, IReadOnlyList<TableKind> kinds)
{
    private readonly Dictionary<string, Contents> opened = [];

    /// <summary>A reader for each kind of need that is not a series.</summary>
    public static ITableReader[] Readers(ISet<string> seenIds) => [new FuturesTables(seenIds), new ConstituentTables(), new BondTables()];

    public static IndexException WhichSheet(string path, IEnumerable<Table> tables) => Refusal.Of(
        $"{Containers.NameOf(path)} holds several tables: {Refusal.Choices(tables.Select(table => table.Grid.Title))}. Choose one with --sheet.");

    /// <summary>The tables of a file that must have one. Sheets of notes or charts beside them are passed over.</summary>
    public IReadOnlyList<Table> Tables(string path) => Open(path) switch
    {
        { Tables.Count: 0 } none => throw new IndexException([.. none.Failures.SelectMany(failure => failure.Messages)]),
        var some => some.Tables,
    };

    public Contents Open(string path)
    {
        if (opened.TryGetValue(path, out var known))
            return known;

        var contents = opened[path] = new([], []);
        Attempt(contents, Containers.NameOf(path), Containers.TitleOf(path), () => null, () =>
        {
            foreach (var part in Containers.Open(path, options))
            {
                Grid? grid = null;
                Attempt(contents, part.Name, part.Title, () => grid, () => contents.Tables.Add(TableSearch.Find(grid = part.Open(), kinds)));
            }
        });

        // A sheet that only says when the workbook was made is no rival to the data.
        static bool IsData(Table table) => table.Kind is not null || table.Sample.Any(row => row.Has(CellKind.Number, table.DateColumn));
        if (contents.Tables.Exists(IsData))
            contents.Tables.RemoveAll(table => !IsData(table) && table.Header.Length == 0);
        return contents;
    }

    private static void Attempt(Contents contents, string name, string title, Func<Grid?> grid, Action open)
    {
        try
        {
            open();
        }
        catch (Exception failure) when (Refusal.Messages(name, failure) is { } messages)
        {
            contents.Failures.Add(new(title, grid(), messages));
        }
    }

    internal sealed record Contents(List<Table> Tables, List<Failure> Failures);

    /// <summary>A file or sheet in which no table was found. Its grid is null if not even its rows could be read.</summary>
    internal sealed record Failure(string Title, Grid? Grid, ImmutableArray<string> Messages);
}
