namespace IndexFunctional.IO.Input;

/// <summary>The ids of a long table, read from the whole file when they are first asked for.</summary>
internal sealed class LongIds
{
    private const int MostIds = 100_000;

    private readonly Table table;
    private readonly List<Column> searched;
    private List<RowId>? all;

    public LongIds(Table table, List<Column> columns)
    {
        this.table = table;
        var texts = columns.FindAll(column => column.Holds == CellKind.Text && !IsValueName(column) && !column.IsCalled(" benchmark "));
        Keys = columns.Count < 2 ? [] : columns.FindAll(column => column.IsCalled(Vocabulary.Ids));
        if (Keys.Count == 0 && columns.Count > 1)
            Keys = texts.FindAll(SetsRowsApart);
        searched = Keys.Count > 0 || columns.Count < 2 ? Keys : texts;
    }

    /// <summary>The columns that are named as ids, or that tell rows of one date apart.</summary>
    public List<Column> Keys { get; }

    public IEnumerable<RowId> OfKeys => Keys.Count == 0 ? [] : All;

    private List<RowId> All => all ??= Read();

    /// <summary>The ids of the first key column that has more than one, or null.</summary>
    public List<string>? Several() =>
        Keys.Select(key => All.FindAll(row => row.Column == key).ConvertAll(row => row.Id)).FirstOrDefault(ids => ids.Count > 1);

    public RowId? Find(string id)
    {
        var key = Words.Key(id);
        var alike = searched.Count == 0 ? [] : All.FindAll(row => row.Id.SameName(id) || (key.Length > 0 && IsCalled(row.Key, key)));
        var found = alike.Find(row => row.Id.SameName(id)) ?? alike.FirstOrDefault();
        return found is null ? null : found with { Twin = alike.Find(row => row.Column == found.Column && row.Id != found.Id)?.Id };
    }

    private static bool IsCalled(string id, string key) =>
        id == key || (id.StartsWith(key, StringComparison.Ordinal) && id[key.Length..] is not "index" and var suffix
            && Vocabulary.IdSuffixes.Has(suffix));

    private static bool IsValueName(Column column) => ColumnRanks.Of(column, null) > Rank.Value;

    private bool SetsRowsApart(Column column) =>
        table.Sample.GroupBy(row => row[table.DateColumn]).Any(day => day.DistinctBy(row => row[column.Index]).Count() > 1);

    private List<RowId> Read()
    {
        var found = new List<RowId>();
        var seen = searched.ConvertAll(_ => new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "" });
        using var rows = table.Body();
        while (rows.Read() && found.Count < MostIds)
        {
            for (var i = 0; i < searched.Count; i++)
            {
                var id = rows.Name(searched[i].Index);
                if (!seen[i].Contains(id) && DateText.Read(rows.Text(table.DateColumn)).IsDate && seen[i].Add(id))
                    found.Add(new(searched[i], id));
            }
        }

        return found;
    }
}
