using System.Collections.Concurrent;
using System.Diagnostics;

namespace IndexFunctional.IO.Sweeps;

/// <summary>Does numbered jobs on threads, and gives their results in order. It keeps a few batches ahead of its reader.</summary>
internal sealed class OrderedWork<T> : IDisposable
{
    private const int BatchesAheadPerThread = 4;
    private const int LargestBatch = 256;

    // Long enough that handing a batch over costs nothing, and short enough that rows stream and threads end together.
    private static readonly TimeSpan BatchTime = TimeSpan.FromMilliseconds(2);

    private readonly BlockingCollection<Task<T[]>> batches;
    private readonly CancellationTokenSource stop;
    private readonly Task[] workers;
    private readonly Lock turn = new();
    private readonly long end;
    private long next;

    private OrderedWork(long first, long end, IReadOnlyList<Func<long, T>> jobs, CancellationToken cancellation)
    {
        (next, this.end) = (first, end);
        batches = new(BatchesAheadPerThread * jobs.Count);
        stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        workers = [.. jobs.Select(job => Task.Factory.StartNew(() => Work(job), TaskCreationOptions.LongRunning))];
    }

    /// <summary>Each job gets a thread, and rising numbers. Once cancelled, it gives the results that have no gap before them.</summary>
    public static IEnumerable<T> Results(long first, long end, IReadOnlyList<Func<long, T>> jobs, CancellationToken cancellation)
    {
        using var work = new OrderedWork<T>(first, end, jobs, cancellation);
        for (var given = first; given < end;)
        {
            var batch = work.batches.TryTake(out var ready) ? ready : work.batches.Take(cancellation);
            foreach (var result in batch.GetAwaiter().GetResult())
            {
                given++;
                yield return result;
            }
        }
    }

    public void Dispose()
    {
        stop.Cancel();
        Task.WaitAll(workers);
        stop.Dispose();
        batches.Dispose();
    }

    private void Work(Func<long, T> job)
    {
        for (var size = 1; Claim(job, size) is { } batch;)
        {
            var began = Stopwatch.GetTimestamp();
            batch.RunSynchronously();
            size = Stopwatch.GetElapsedTime(began) < BatchTime ? Math.Min(2 * size, LargestBatch) : Math.Max(size / 2, 1);
        }
    }

    /// <summary>Takes the next numbers and their place in the queue together, which keeps the order.</summary>
    private Task<T[]>? Claim(Func<long, T> job, int size)
    {
        lock (turn)
        {
            var (first, count) = (next, (int)Math.Min(size, end - next));
            if (count == 0)
                return null;

            var batch = new Task<T[]>(() => [.. Enumerable.Range(0, count).Select(offset => job(first + offset))]);
            try
            {
                batches.Add(batch, stop.Token);
            }
            catch (OperationCanceledException)
            {
                return null;
            }

            next += count;
            return batch;
        }
    }
}
