using IndexFunctional.Definitions;
using Parquet;
using Parquet.Schema;

namespace IndexFunctional.IO.Sweeps;

/// <summary>Variants as Parquet. A setting whose values are all numbers is a column of doubles, with 5% as 0.05.</summary>
internal sealed class ParquetVariants : VariantTable
{
    private const int GroupRows = 20_000;

    private readonly List<Variant> rows = [];
    private readonly ImmutableArray<Axis> axes;
    private readonly DataField[] fields;
    private readonly ParquetWriter writer;

    public ParquetVariants(Stream to, ImmutableArray<Axis> axes, bool isMadeUp)
    {
        this.axes = axes;
        fields =
        [
            .. axes.Select(axis => axis.IsNumeric ? new DataField<double?>(axis.Name) : (DataField)new DataField<string>(axis.Name)),
            .. Figures.Select(figure => new DataField<double?>(figure.Name)),
        ];
        writer = ParquetWriter.CreateAsync(new ParquetSchema(fields), to).GetAwaiter().GetResult();
        if (isMadeUp)
            writer.CustomMetadata = new Dictionary<string, string> { ["data"] = "made-up" };
    }

    public override void Add(Variant variant)
    {
        rows.Add(variant);
        if (rows.Count == GroupRows)
            Task.Run(WriteGroup).GetAwaiter().GetResult();
    }

    public override void Dispose() => Task.Run(Complete).GetAwaiter().GetResult();

    private async Task Complete()
    {
        if (rows.Count > 0)
            await WriteGroup();
        await writer.DisposeAsync();
    }

    private async Task WriteGroup()
    {
        using var group = writer.CreateRowGroup();
        Task Numbers(int column, Func<Variant, double?> of) =>
            group.WriteAsync<double>(fields[column], rows.Select(of).ToArray().AsMemory());

        foreach (var (at, axis) in axes.Index())
        {
            await (axis.IsNumeric
                ? Numbers(at, row => SettingText.Number(row.Settings[at].Value))
                : group.WriteAsync(fields[at], rows.ConvertAll(row => row.Settings[at].Value)));
        }

        foreach (var (at, figure) in Figures.Index())
            await Numbers(axes.Length + at, row => row.Statistics is { } statistics ? figure.Of(statistics) : null);
        rows.Clear();
    }
}
