using IndexFunctional.Market;

namespace IndexFunctional.IO.Input;

/// <summary>Memory is slow when it is first touched, so a large table leaves that to the other cores. The panel is the same.</summary>
internal sealed class ThreadedPanelBuilder(Panel shape) : PanelBuilder(shape)
{
    private Task<long[]>? nextSlab;

    protected override long[] NewSlab(int length)
    {
        var slab = nextSlab?.GetAwaiter().GetResult() ?? base.NewSlab(length);
        nextSlab = IsLarge ? Task.Run(() => Touched(base.NewSlab(length))) : null;
        return slab;
    }

    protected override void ForEach(int count, Action<int> job)
    {
        if (IsLarge)
            InParallel(count, job);
        else
            base.ForEach(count, job);
    }

    // A method of its own, so that a small table does not load the assembly.
    private static void InParallel(int count, Action<int> job) => Parallel.For(0, count, job);

    private static long[] Touched(long[] slab)
    {
        Array.Clear(slab);
        return slab;
    }
}
