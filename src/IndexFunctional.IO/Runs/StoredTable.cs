using System.Buffers.Text;
using CsvHelper;
using IndexFunctional.Calendars;
using IndexFunctional.IO.Input;
using IndexFunctional.IO.Output;
using IndexFunctional.Market;

namespace IndexFunctional.IO.Runs;

/// <summary>Reads a table of a run folder. Its form is fixed, so nothing is detected, and nothing is forgiven.</summary>
internal sealed class StoredTable : IDisposable
{
    private readonly string name;
    private readonly CsvReader reader;
    private readonly byte[] lastDate = new byte[10];
    private int? lastDay;

    public StoredTable(string name, StoredFile file)
    {
        this.name = name;
        reader = CsvReader.Create(file.Open(), new CsvReaderOptions { HasHeader = false });
        if (file.Bytes is [(byte)'#', ..])
            Next();
        Header = Next() ? [.. Enumerable.Range(0, reader.FieldCount).Select(Text)] : [];
    }

    public string[] Header { get; } = [];

    /// <summary>The date in the first column. Thousands of rows in turn may have the same.</summary>
    public int Day()
    {
        if (lastDay is { } same && reader.GetSpan(0).SequenceEqual(lastDate))
            return same;

        var day = Date(0).Number();
        lastDay = reader.GetSpan(0).TryCopyTo(lastDate) ? day : null;
        return day;
    }

    public LocalDate Date(int column) => Formats.ParseIsoDate(Text(column)) ?? throw Damage($"'{Text(column)}' is not a date");

    /// <summary>An empty cell is NaN.</summary>
    public double Number(int column) => reader.GetSpan(column) is var cell && cell.IsEmpty ? double.NaN
        : Utf8Parser.TryParse(cell, out double value, out var length) && length == cell.Length && double.IsFinite(value) ? value
        : throw Damage($"'{Text(column)}' is not a number");

    /// <summary>A column for each series, in one or more files.</summary>
    public static Panel Wide(Snapshot folder, IEnumerable<string> names) => Read(folder, names, Panel.NoSeries, (table, builder) =>
    {
        var series = table.Header.Skip(1).Select(id => builder.For(id)).ToArray();
        while (table.Next())
        {
            var day = table.Day();
            for (var at = 0; at < series.Length; at++)
            {
                if (table.Number(at + 1) is var value and not double.NaN)
                    series[at].Add(day, [value]);
            }
        }
    });

    /// <summary>A date, some columns that make the id, and the panel's own columns.</summary>
    public static Panel Long(Snapshot folder, IEnumerable<string> names, Panel shape, int keys, Func<StoredTable, string> id) =>
        Read(folder, names, shape, (table, builder) =>
        {
            if (!table.Header.Skip(1 + keys).SequenceEqual(shape.Columns))
                throw table.Damage($"the header does not end with {string.Join(',', shape.Columns)}");

            var values = new double[shape.Columns.Length];
            while (table.Next())
            {
                for (var at = 0; at < values.Length; at++)
                    values[at] = table.Number(1 + keys + at);
                builder.For(id(table)).Add(table.Day(), values);
            }
        });

    public bool Next()
    {
        try
        {
            if (!reader.Read())
                return false;
            return Header.Length == 0 || reader.FieldCount == Header.Length ? true : throw Damage("the row does not fit the header");
        }
        catch (CsvFormatException fault)
        {
            throw Damage(fault.Message);
        }
    }

    public string Text(int column) => CsvOutput.Unguarded(reader.GetString(column));

    public IndexException Damage(string what) => FolderFault.Exception($"{name}, line {((int)reader.LineNumber).Text()}: {what}.");

    public void Dispose() => reader.Dispose();

    private static Panel Read(Snapshot folder, IEnumerable<string> names, Panel shape, Action<StoredTable, PanelBuilder> read)
    {
        var builder = new ThreadedPanelBuilder(shape);
        foreach (var name in names)
        {
            using var table = folder.Table(name);
            read(table, builder);
        }

        var (panel, clashes) = builder.Build();
        return clashes.IsEmpty ? panel : throw FolderFault.Exception($"{names.Listed()}: {clashes[0].Message}");
    }
}
