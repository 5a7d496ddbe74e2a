using System.Runtime.CompilerServices;

namespace IndexFunctional.Analysis;

/// <summary>The mean and spread of the simple returns of some levels. After a level of zero they are 0.</summary>
/// <param name="Mean">Of the returns.</param>
/// <param name="Variance">Their sample variance.</param>
/// <param name="DownsideVariance">The mean square of the returns, with each gain taken as 0.</param>
internal readonly record struct Moments(double Mean, double Variance, double DownsideVariance)
{
    /// <summary>One pass. The returns are summed as distances from the first, so that steady ones lose no digits.</summary>
    /// <param name="levels">In order of date.</param>
    /// <param name="less">What is taken off the return that ends at each level, if anything is.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Moments Of(ReadOnlySpan<double> levels, ReadOnlySpan<double> less = default)
    {
        var (count, origin) = (levels.Length - 1, levels.Length > 1 ? Growth(levels, 1) : 1);
        var (sum, squares, losses) = (0.0, 0.0, 0.0);
        for (var t = 1; t < levels.Length; t++)
        {
            var growth = less.IsEmpty ? Growth(levels, t) : Growth(levels, t) - less[t];
            var (distance, loss) = (growth - origin, (growth - 1 - Math.Abs(growth - 1)) / 2);
            (sum, squares, losses) = (sum + distance, squares + (distance * distance), losses + (loss * loss));
        }

        return new(origin - 1 + (sum / count), Math.Max(0, squares - (sum * sum / count)) / (count - 1), losses / count);
    }

    public static double Growth(ReadOnlySpan<double> levels, int t) => levels[t - 1] > 0 ? levels[t] / levels[t - 1] : 1;
}
