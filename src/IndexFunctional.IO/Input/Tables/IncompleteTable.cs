using IndexFunctional.Market;

namespace IndexFunctional.IO.Input;

/// <summary>A table that was not read, and that lacks just one column of a kind that the run needs.</summary>
/// <param name="Name">How messages call it.</param>
/// <param name="Header">Its columns.</param>
/// <param name="Kind">What it would be with that column.</param>
/// <param name="Need">What it would serve.</param>
internal sealed record IncompleteTable(string Name, string[] Header, TableKind Kind, DataNeed Need)
{
    /// <summary>Whether the user named its file, and not only its folder.</summary>
    public bool IsAskedFor { get; init; }

    /// <summary>Whether its file is called as the need is, such as ES.csv.</summary>
    public bool IsNamedForNeed { get; init; }

    public Problem Problem => Refusal.Problem(Kind.Misfit(Name, Header), Need.Id).Remedy("rename", $"COLUMN={Lacking}");

    private string Lacking => Kind.Lacking(Header)[0];

    /// <summary>In a folder that also has a whole table of the kind, it may be there for another purpose.</summary>
    public bool IsRefused(bool isKindFound) => Kind.IsMeantBy(Header) && (IsAskedFor || !isKindFound);

    /// <summary>Whether its columns point to this kind, and not only to one of several.</summary>
    public bool IsClearlyOfKind => Kind.IsMeantBy(Header) || HasMisspelling || HasCompanion;

    public bool DeservesWarning(bool isKindFound) => IsClearlyOfKind || HasMostColumns || (!isKindFound && (IsNamedForNeed || HasDatedIds));

    // Among all the kind's columns, so that "id" does not pass for a misspelt "bid".
    private bool HasMisspelling => Array.Exists(Header, name => Spelling.Nearest(name, Kind.Required) == Lacking);

    private bool HasCompanion => Array.Exists(Header, name => Vocabulary.Companions(Lacking).Has(Words.KeyWithoutUnit(name)));

    private bool HasMostColumns => Kind.Required.Count > 3 && Header.Length > 3;

    private bool HasDatedIds => Kind.IsDated && Kind.Required.Contains("id") && Header.Length > 2;
}
