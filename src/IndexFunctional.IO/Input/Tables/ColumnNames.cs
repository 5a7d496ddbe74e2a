namespace IndexFunctional.IO.Input;

/// <summary>Finds the columns of the futures, constituent and bond tables in a header.</summary>
internal static class ColumnNames
{
    /// <summary>A column's position, under one of its own names or else a substitute's; -1 if there is none.</summary>
    public static int Find(string[] header, string column, bool byWords = true) =>
        Own(header, column, byWords) is >= 0 and var at ? at : Substitute(header, column, byWords);

    public static int Own(string[] header, string column, bool byWords = true) =>
        Among(header, $" {Words.Key(column)} {Vocabulary.Synonyms(column)}", byWords ? Vocabulary.NeutralWords(column) : "");

    public static int Substitute(string[] header, string column, bool byWords = true) =>
        Among(header, Vocabulary.Substitutes(column), byWords ? Vocabulary.NeutralWords(column) : "");

    /// <summary>A whole name wins over a word of a longer one, which counts only if no other column has it too.</summary>
    private static int Among(string[] header, string list, string neutralWords)
    {
        var names = list.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var keys = names.Length == 0 ? [] : Array.ConvertAll(header, Words.KeyWithoutUnit);
        if (Array.Find(names, keys.Contains) is { } whole)
            return WithAnyUnit(header, whole);
        if (names.Length == 0 || neutralWords.Length == 0)
            return -1;

        var words = Array.ConvertAll(header, Words.Of);
        foreach (var name in names)
        {
            bool Means(string[] own) => own.Contains(name) && Array.TrueForAll(own, word => word == name || neutralWords.Has(word));
            if (Array.FindIndex(words, Means) is >= 0 and var at)
                return at == Array.FindLastIndex(words, Means) ? at : -1;
        }

        return -1;
    }

    /// <summary>Of "Price (local)" and "Price (USD)" neither is the price, but a plain "Price" beside them is.</summary>
    private static int WithAnyUnit(string[] header, string name)
    {
        var keys = header.Where(each => Words.KeyWithoutUnit(each) == name).Select(Words.Key).Distinct().ToArray();
        var key = keys is [var only] ? only : name;
        return Array.FindIndex(header, each => Words.Key(each) == key);
    }
}
