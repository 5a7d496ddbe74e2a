using IndexFunctional.IO.Output;

namespace IndexFunctional.Benchmarks;

/// <summary>The inputs of the whole-process figures.</summary>
internal static class MadeUpFiles
{
    public static void Write(string folder)
    {
        Directory.CreateDirectory(Path.Combine(folder, "bonds"));

        // In the forms of a download from Yahoo Finance and one from FRED.
        var stocks = MadeUpMarket.Walk("stocks", MadeUpMarket.Days("NYSE", new(1990, 1, 2), 9150))
            .Select(row => $"{row.Date.Iso()},{string.Join(',', Enumerable.Repeat(row.Value.Text(), 5))},0");
        var bonds = MadeUpMarket.Walk("bonds", MadeUpMarket.Days("Weekdays", new(1992, 6, 30), 8850), move: 0.002)
            .Select(row => $"{row.Date.Iso()},{row.Value.Text("0.000")}");
        File.WriteAllLines(Path.Combine(folder, "stocks.csv"), stocks.Prepend("Date,Adj Close,Close,High,Low,Open,Volume"));
        File.WriteAllLines(Path.Combine(folder, "bonds.csv"), bonds.Prepend("observation_date,TOTALRETURN"));

        foreach (var file in MarketFiles.Of(MadeUpMarket.Bonds(2000)))
        {
            using var writer = new StreamWriter(Path.Combine(folder, "bonds", file.Name));
            file.Write(writer);
        }
    }
}
