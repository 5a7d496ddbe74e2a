using System.Buffers.Text;
using CsvHelper;
using IndexFunctional.Calendars;
using IndexFunctional.IO.Output;
using IndexFunctional.Market;

namespace IndexFunctional.IO.Runs;

/// <summary>Reads a table of a run folder. Its form is fixed, so nothing is detected, and nothing is forgiven.</summary>
internal sealed class StoredTable : IDisposable
{
    private readonly string name;
    private readonly CsvReader reader;

    public StoredTable(string folder, string name)
    {
        this.name = name;
        reader = CsvReader.Create(File.OpenRead(Path.Combine(folder, name)), new CsvReaderOptions { HasHeader = false });
        Header = Next() ? [.. Enumerable.Range(0, reader.FieldCount).Select(Text)] : [];
    }

    public string[] Header { get; } = [];

    public int Day => Formats.ParseIsoDate(Text(0))?.Number() ?? throw Damage($"'{Text(0)}' is not a date");

    /// <summary>A column for each series, in one or more files.</summary>
    public static Panel Wide(string folder, IEnumerable<string> names) => Read(folder, names, Panel.NoSeries, (table, builder) =>
    {
        var series = table.Header.Skip(1).Select(id => builder.For(id)).ToArray();
        while (table.Next())
        {
            var day = table.Day;
            for (var at = 0; at < series.Length; at++)
            {
                if (table.Number(at + 1) is var value and not double.NaN)
                    series[at].Add(day, [value]);
            }
        }
    });

    /// <summary>A date, some columns that make the id, and the panel's own columns.</summary>
    public static Panel Long(string folder, IEnumerable<string> names, Panel shape, int keys, Func<StoredTable, string> id) =>
        Read(folder, names, shape, (table, builder) =>
        {
            if (!table.Header.Skip(1 + keys).SequenceEqual(shape.Columns))
                throw table.Damage($"the header does not end with {string.Join(',', shape.Columns)}");

            var values = new double[shape.Columns.Length];
            while (table.Next())
            {
                for (var at = 0; at < values.Length; at++)
                    values[at] = table.Number(1 + keys + at);
                builder.For(id(table)).Add(table.Day, values);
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

    public IndexException Damage(string what) => new([$"{name}, line {((int)reader.LineNumber).Text()}: {what}."]);

    public void Dispose() => reader.Dispose();

    private static Panel Read(string folder, IEnumerable<string> names, Panel shape, Action<StoredTable, PanelBuilder> read)
    {
        var builder = new PanelBuilder(shape);
        foreach (var name in names)
        {
            using var table = new StoredTable(folder, name);
            read(table, builder);
        }

        var (panel, clashes) = builder.Build();
        return clashes.IsEmpty ? panel : throw new IndexException([$"{names.Listed()}: {clashes[0].Message}"]);
    }

    /// <summary>An empty cell is NaN.</summary>
    private double Number(int column) => reader.GetSpan(column) is var cell && cell.IsEmpty ? double.NaN
        : Utf8Parser.TryParse(cell, out double value, out var length) && length == cell.Length && double.IsFinite(value) ? value
        : throw Damage($"'{Text(column)}' is not a number");
}
