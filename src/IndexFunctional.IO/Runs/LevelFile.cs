using IndexFunctional.Audit;
using IndexFunctional.IO.Input;

namespace IndexFunctional.IO.Runs;

/// <summary>Reads levels from elsewhere, to compare with a run.</summary>
public static class LevelFile
{
    /// <summary>Reads FILE or FILE:COLUMN, in any form that market data may have, and notes how its levels are rounded.</summary>
    /// <exception cref="IndexException">The file is damaged or ambiguous.</exception>
    public static LevelSeries Read(string file, ReadOptions? options = null) =>
        SeriesFile.Read(file, options ?? new()).Map(read => new LevelSeries(read.Track, read.Decimals)).OrThrow();
}
