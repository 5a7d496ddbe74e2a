using System.Text;

namespace IndexFunctional.IO.Input;

/// <summary>Rows of cells that can be read again and again: a text file, a sheet or a Parquet table.</summary>
/// <param name="Name">How messages call it.</param>
/// <param name="Title">Its file name without the extension, or the name of its sheet.</param>
/// <param name="Form">What it came as, in words.</param>
/// <param name="Content">Its rows as delimited text.</param>
internal sealed record Grid(string Name, string Title, string Form, Content Content)
{
    /// <summary>Stands before a number that was stored as one, and so has a decimal point whatever the text cells have.</summary>
    public const byte NumberFlag = 1;

    public char Separator { get; init; } = '\t';

    /// <summary>Null unless it came as text.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Whether it came as cells, which no stray separator can shift.</summary>
    public bool IsSheet { get; init; }

    public bool HasQuotes { get; init; }

    /// <summary>Whether its content has been written again, in UTF-8.</summary>
    public bool IsRewritten { get; init; }

    /// <summary>Whether its columns were set apart by spaces.</summary>
    public bool IsSpaced { get; init; }

    /// <summary>Days to add to a serial number, in a workbook that counts from 1904.</summary>
    public int SerialShift { get; init; }

    public IReadOnlyList<HeadRow> Head { get; init; } = [];

    public string LineWord => IsSheet ? "row" : "line";

    public string Where(int line) => $"{Name}, {LineWord} {line.Text()}";

    public Grid WithHead() => this with { Head = HeadRow.Read(this) };
}
