using System.Diagnostics;
using IndexFunctional.IO.Sweeps;

namespace IndexFunctional.Cli;

/// <summary>Passes variants to a table as they finish, with their warnings, their faults and a progress bar.</summary>
internal sealed class SweepPrinter(Terminal terminal, int total, bool printsRows)
{
    public const int MostFailuresShown = 10;

    // Rows and the bar may share a screen, so both are written in turns.
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(100);

    private readonly List<Variant> waiting = [];

    public int Done { get; private set; }

    public int Failed { get; private set; }

    public bool WasInterrupted { get; private set; }

    /// <summary>Those of the variants that have statistics.</summary>
    public HashSet<DateInterval> Periods { get; } = [];

    public void Print(IEnumerable<Variant> variants, VariantTable table)
    {
        using var bar = new ProgressBar(terminal, total);
        var lastTurn = 0L;
        try
        {
            foreach (var variant in variants)
            {
                Take(variant, table);
                if (Stopwatch.GetElapsedTime(lastTurn) < Turn)
                    continue;

                EndTurn(table, bar);
                if (printsRows && terminal.IsOutClosed())
                    return;
                bar.Show(Done);
                lastTurn = Stopwatch.GetTimestamp();
            }
        }
        catch (OperationCanceledException)
        {
            WasInterrupted = true;
        }

        EndTurn(table, bar);
    }

    private void Take(Variant variant, VariantTable table)
    {
        waiting.Add(variant);
        if (!terminal.IsInteractive)
            WriteWaiting(table);
    }

    private void EndTurn(VariantTable table, ProgressBar bar)
    {
        bar.Clear();
        WriteWaiting(table);
        table.Flush();
    }

    private void WriteWaiting(VariantTable table)
    {
        foreach (var variant in waiting)
        {
            table.Add(variant);
            Done++;
            if (variant.Statistics is { } figures)
                Periods.Add(new(figures.From, figures.To));
            if (variant.Problems.IsEmpty)
                continue;

            table.Flush();
            if (variant.Statistics is not null)
                terminal.Warn(variant.Problems);
            else if (++Failed <= MostFailuresShown)
                terminal.Refuse(variant.Problems.Select(fault => $"with {Settings(variant)}: {Advice.Added(fault)}"));
        }

        waiting.Clear();
    }

    private static string Settings(Variant variant) => variant.Settings.Select(setting => $"{setting.Key}={setting.Value}").Listed();
}
