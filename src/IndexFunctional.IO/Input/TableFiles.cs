namespace IndexFunctional.IO.Input;

/// <summary>Opens each file once, and finds the tables in it.</summary>
internal sealed class TableFiles(ReadOptions options, IReadOnlyList<TableKind> kinds)
{
    private readonly Dictionary<string, Contents> opened = [];

    public Renaming Renaming { get; } = new(options.Renames);

    /// <summary>Set where several files are read, so that the chosen sheet may be meant for another of them.</summary>
    public Action<string>? Warn { get; init; }

    public static IndexException WhichSheet(string path, IEnumerable<Table> tables)
    {
        var titles = Refusal.Choices(tables.Select(table => table.Grid.Title));
        var fault = Refusal.Problem($"{Containers.NameOf(path)} holds several tables: {titles}. Choose one.");
        return Refusal.Of(fault.Remedy("sheet", "NAME"));
    }

    /// <summary>The tables of a file that must have one. Sheets of notes or charts beside them are passed over.</summary>
    public IReadOnlyList<Table> Tables(string path) => Open(path) switch
    {
        { Tables.Count: 0 } none => throw IndexException.Of(none.Failures.SelectMany(failure => failure.Problems)),
        var some => some.Tables,
    };

    public Contents Open(string path)
    {
        if (opened.TryGetValue(path, out var known))
            return known;

        var contents = Open(path, options);
        if (Warn is not null && options.Sheet is { } sheet && contents.Tables.Count == 0 && path != Containers.StandardInput
            && Open(path, options with { Sheet = null }) is { Tables: [var only] } whole)
        {
            Warn($"{path} has no table in a sheet {Refusal.Quoted(sheet)}, so its one table, {Refusal.Quoted(only.Grid.Title)}, is read.");
            contents = whole;
        }

        return opened[path] = contents;
    }

    private Contents Open(string path, ReadOptions chosen)
    {
        var contents = new Contents([], []);
        try
        {
            foreach (var part in Containers.Open(path, chosen))
                Search(part, contents);
        }
        catch (Exception failure) when (Refusal.Problems(Containers.NameOf(path), failure) is { } problems)
        {
            contents.Failures.Add(new(Containers.TitleOf(path), null, problems));
        }

        // A sheet that only says when the workbook was made is no rival to the data.
        static bool IsData(Table table) => table.Kind is not null || table.Sample.Any(row => row.Has(CellKind.Number, table.DateColumn));
        if (contents.Tables.Exists(IsData))
            contents.Tables.RemoveAll(table => !IsData(table) && table.Header.Length == 0);
        string[] ofFile = contents.Tables.Count == 1 ? [Containers.TitleOf(path)] : [];
        return contents with { Tables = contents.Tables.ConvertAll(table => Placed(table, path, [.. ofFile, table.Grid.Title])) };
    }

    private Table Placed(Table table, string path, string[] titles) =>
        table with { Path = path, Titles = Array.ConvertAll(titles, Renaming.Of), Renaming = Renaming };

    private void Search(Part part, Contents contents)
    {
        Grid? grid = null;
        try
        {
            grid = Renaming.OfHeaders(part.Open());
            contents.Tables.Add(TableSearch.Find(grid, kinds));
        }
        catch (Exception failure) when (Refusal.Problems(part.Name, failure) is { } problems)
        {
            contents.Failures.Add(new(part.Title, grid, problems));
        }
    }

    internal sealed record Contents(List<Table> Tables, List<Failure> Failures);

    /// <summary>A file or sheet in which no table was found. Its grid is null if not even its rows could be read.</summary>
    internal sealed record Failure(string Title, Grid? Grid, ImmutableArray<Problem> Problems)
    {
        public bool HasRows => Grid is { Head.Count: > 0 };

        /// <summary>The first row that could name columns.</summary>
        public string[] Header => Grid?.Head.FirstOrDefault(row => row.Width > 1 && !row.Has(CellKind.Number))?.Cells ?? [];

        public bool MayHoldData => Grid is null || Grid.Head.Count(row => row.Has(CellKind.Number)) > 1;

        /// <summary>By its title, or by a cell if it also has numbers: a list of sources names ids too.</summary>
        public bool Names(string id) =>
            DataFolders.IsNamedFor(Title, id)
            || (Grid is not null && Grid.Head.Any(row => row.Width > 1 && row.Cells.Any(id.SameName))
                && Grid.Head.Any(row => row.Has(CellKind.Number)));
    }
}
