using LanguageExt;

namespace IndexFunctional.Cli;

/// <summary>
/// What "last" stands for in the flags that shape a run. That is the run's last day, which such a flag can move. So the flags are read
/// without those that say "last", to find the day, and then again as though it had been typed.
/// </summary>
internal sealed class LastDate
{
    private LocalDate? found;
    private bool isAsked;

    /// <summary>The date that was given. Null, which leaves the flag out, while that is "last" and has not been found.</summary>
    public LocalDate? Resolved(LocalDate? given)
    {
        isAsked |= given.IsLast();
        return given.WithLast(found);
    }

    /// <param name="read">Reads the flags. It is called a second time only if one says "last".</param>
    /// <param name="lastOf">Finds the day from the first reading.</param>
    public Fin<T> Settle<T>(Func<Fin<T>> read, Func<T, Fin<LocalDate>> lastOf) =>
        read().Bind(without => !isAsked ? without : lastOf(without).Bind(day =>
        {
            found = day;
            return read();
        }));

    /// <summary>For a command that runs nothing.</summary>
    public Fin<T> Refusing<T>(Func<Fin<T>> read) =>
        Settle(read, _ => Faults.Of("In that flag, 'last' stands for the last day of a run, and this command makes none. Give a date."));
}
