using IndexFunctional.IO.Output;

namespace IndexFunctional.IO.Sweeps;

/// <summary>Variants as CSV, each setting as it would be typed.</summary>
internal sealed class CsvVariants(TextWriter to, ImmutableArray<Axis> axes) : VariantTable
{
    private readonly CsvOutput table = new(to, [.. axes.Select(axis => axis.Name), .. Figures.Select(figure => figure.Name)]);

    public override void Add(Variant variant)
    {
        foreach (var (_, value) in variant.Settings)
            table.Typed(value);
        foreach (var (_, figureOf) in Figures)
            table.Number(variant.Statistics is { } statistics ? figureOf(statistics) : null);
        table.EndRow();
    }

    public override void Flush()
    {
        table.Flush();
        to.Flush();
    }

    public override void Dispose()
    {
        table.Dispose();
        to.Flush();
    }
}
