using Parquet;
using Parquet.Schema;

namespace IndexFunctional.IO.Input;

/// <summary>Reads the flat columns of a Parquet file. Their names are row 1.</summary>
internal static class ParquetFiles
{
    public static Grid Read(Grid file) =>
        Containers.Unpacking(file, "Parquet", () => Task.Run(() => ReadAsync(file)).GetAwaiter().GetResult());

    private static async Task<Grid> ReadAsync(Grid file)
    {
        using var stream = new MemoryStream(file.Content.Whole(file.Name));
        await using var reader = await ParquetReader.CreateAsync(stream);
        var fields = reader.Schema.Fields.OfType<DataField>().Where(field => !field.IsArray).ToArray();
        if (reader.RowGroups.Sum(group => Math.Abs((double)group.RowCount)) * fields.Length > Limits.Cells)
            throw Limits.Passed(file.Name, $"{Limits.Cells} cells");
        var chunks = reader.RowGroups.SelectMany(group => group.RowGroup.Columns);
        if (chunks.Sum(chunk => (double)(chunk.MetaData?.TotalUncompressedSize ?? 0)) > Limits.UnpackedBytes)
            throw Limits.Passed($"{file.Name}, unpacked,", Limits.UnpackedBytes);

        using var writer = new GridWriter(file with { Form = $"Parquet{file.Form}" });

        // An index without a name, as pandas stores it.
        foreach (var field in fields)
            writer.Cell(field.Name.StartsWith("__index_level_", StringComparison.Ordinal) ? "" : field.Name);
        writer.EndRow();
        foreach (var group in reader.RowGroups)
        {
            var columns = new List<Func<int, object?>>();
            foreach (var field in fields)
                columns.Add(await Column(group, field));
            for (var row = 0; row < group.RowCount; row++)
            {
                foreach (var column in columns)
                    writer.Cell(column(row));
                writer.EndRow();
            }
        }

        return writer.Done();
    }

    private static Task<Func<int, object?>> Column(ParquetRowGroupReader group, DataField field) => field.ClrType switch
    {
        var type when type == typeof(double) => Column<double>(group, field),
        var type when type == typeof(float) => Column<float>(group, field),
        var type when type == typeof(decimal) => Column<decimal>(group, field),
        var type when type == typeof(long) => Column<long>(group, field),
        var type when type == typeof(int) => Column<int>(group, field),
        var type when type == typeof(short) => Column<short>(group, field),
        var type when type == typeof(sbyte) => Column<sbyte>(group, field),
        var type when type == typeof(ulong) => Column<ulong>(group, field),
        var type when type == typeof(uint) => Column<uint>(group, field),
        var type when type == typeof(ushort) => Column<ushort>(group, field),
        var type when type == typeof(byte) => Column<byte>(group, field),
        var type when type == typeof(bool) => Column<bool>(group, field),
        var type when type == typeof(DateTime) => Column<DateTime>(group, field),
        var type when type == typeof(DateOnly) => Column<DateOnly>(group, field),
        var type when type == typeof(string) || type == typeof(ReadOnlyMemory<char>) => Texts(group, field),
        var type => Task.FromResult<Func<int, object?>>(_ => $"({type.Name})"),
    };

    private static async Task<Func<int, object?>> Column<T>(ParquetRowGroupReader group, DataField field)
        where T : struct
    {
        if (field.IsNullable)
        {
            var optional = new T?[group.RowCount];
            await group.ReadAsync<T>(field, optional.AsMemory());
            return row => optional[row];
        }

        var values = new T[group.RowCount];
        await group.ReadAsync<T>(field, values.AsMemory());
        return row => values[row];
    }

    private static async Task<Func<int, object?>> Texts(ParquetRowGroupReader group, DataField field)
    {
        var texts = new string?[group.RowCount];
        await group.ReadAsync(field, texts.AsMemory());
        return row => texts[row];
    }
}
