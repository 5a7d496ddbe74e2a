namespace IndexFunctional.IO.Input;

/// <summary>A table that is known by the columns that it must have.</summary>
internal sealed class TableKind(string name, params string[] required)
{
    public string Name => name;

    public IReadOnlyList<string> Required => required;

    /// <summary>Whether each row has a "date".</summary>
    public bool IsDated => required.Contains("date");

    /// <summary>The position of a column, by its name in any case and punctuation, or else by a synonym; -1 if there is none.</summary>
    public static int Find(string[] header, string column)
    {
        var (key, synonyms) = (Words.Key(column), Vocabulary.Synonyms(column));
        var keys = Array.ConvertAll(header, Words.KeyWithoutUnit);
        var exact = Array.IndexOf(keys, key);
        return exact >= 0 || synonyms.Length == 0
            ? exact
            : synonyms.Trim().Split(' ').Where(other => other.Length > 0).Select(other => Array.IndexOf(keys, other))
                .FirstOrDefault(at => at >= 0, -1);
    }

    public IEnumerable<string> Lacking(string[] header) => required.Where(column => Find(header, column) < 0);

    /// <summary>One column is lacking, and either most are there or one is spelt much like it.</summary>
    public bool NearlyFits(string[] header) =>
        Lacking(header).ToArray() is [_] lacking
        && ((required.Length > 3 && header.Length > 3) || Array.Exists(header, other => Spelling.Nearest(other, lacking) is not null));

    public string Misfit(Table table) =>
        $"{table.Name} is not read as a table of {name}: its header lacks {Refusal.Choices(Lacking(table.Header))}. "
        + $"Such a table has the columns {required.Listed()}.";

    /// <summary>The last columns are the telling ones, so they are tried first.</summary>
    public bool Fits(HeadRow row) =>
        row.Width >= required.Length && Array.FindLast(required, column => Find(row.Cells, column) < 0) is null;
}
