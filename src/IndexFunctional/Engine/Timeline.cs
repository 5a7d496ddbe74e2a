using IndexFunctional.Calendars;
using IndexFunctional.Definitions;
using LanguageExt;

namespace IndexFunctional.Engine;

/// <summary>The days of one fold: those of the warm-up, then the base date, and on to the last.</summary>
/// <param name="Days">As day numbers.</param>
/// <param name="BaseDay">The position of the base date.</param>
/// <param name="UpTo">The day up to which it was asked to go.</param>
internal sealed record Timeline(int[] Days, int BaseDay, int UpTo)
{
    public int[] PublishedDays { get; } = BaseDay == 0 ? Days : Days[BaseDay..];

    public static Fin<Timeline> Of(Sources sources, IndexDefinition index, int upTo, ImmutableArray<IndexHistory> below)
    {
        var (start, rules, calendar) = (sources.Options.Start?.Number(), index.Methodology, sources.CalendarOf(index));
        var firsts = FirstDays.Of(sources, index, below);
        var wanted = new[] { start, index.BaseDate?.Number() }.Max();
        var stateBegins = rules.StateBegins is { } date ? Math.Max(date.Number(), start ?? 0) : (int?)null;
        var isFixed = start is null && index.BaseDate is not null;
        if (new[] { wanted, firsts.Max(first => (int?)first.Day) }.Max() is not { } earliest)
            return Faults.Of("no input says where to begin. Give a base date, or --start.");
        if (isFixed && LateInputs(firsts, wanted!.Value, stateBegins) is [_, ..] late)
            return Faults.Of(late);
        if (earliest > upTo)
            return Faults.Of($"it would begin on {earliest.ToDate().Iso()}, but {WhatEnds(sources)} on {upTo.ToDate().Iso()}.");

        var known = calendar.First.Number();
        var inputsBegin = firsts.Where(first => first.IsNeededInWarmUp).Max(first => (int?)first.Day) ?? known;
        var foldBegins = Math.Min(earliest, Math.Max(stateBegins ?? earliest, inputsBegin));
        if (foldBegins < known)
            return Faults.Of($"it would begin on {foldBegins.ToDate().Iso()}, but the {calendar.Name} calendar is known from {calendar.First.Iso()}. Use --start {calendar.First.Iso()} or later.");
        if (!calendar.Knows(upTo))
            return Faults.Of(calendar.Unknown(upTo.ToDate()));

        var days = sources.CalculationDays(index, rules.WarmUpDays > 0 ? Math.Max(known, inputsBegin) : foldBegins, upTo);
        var firstPossible = DayNumber.LastUpTo(days, earliest - 1) + 1;
        if (firstPossible < rules.WarmUpDays && inputsBegin < known)
            return Faults.Of($"its warm-up reaches back too far. {calendar.Unknown(calendar.First.PlusDays(-1))}");

        var baseDay = Math.Max(firstPossible, rules.WarmUpDays);
        while (baseDay < days.Length && !CanBeBaseDate(days[baseDay], rules, calendar))
            baseDay++;
        if (baseDay >= days.Length || (isFixed && days[baseDay] != earliest))
            return Faults.Of(WhyNotOn(earliest, days, baseDay, sources, index));

        var first = rules.WarmUpDays > 0 || stateBegins is null ? baseDay - rules.WarmUpDays : 0;
        return new Timeline(first == 0 ? days : days[first..], baseDay - first, upTo);
    }

    private static string WhatEnds(Sources sources) => sources.Options.End is null ? "its data ends" : "the run ends";

    private static bool CanBeBaseDate(int day, Methodology rules, BusinessCalendar calendar) =>
        rules.BaseDays is not { } schedule || schedule.DaysBetween(calendar, day, day).Any();

    private static string[] LateInputs(ImmutableArray<FirstDay> firsts, int baseDate, int? stateBegins)
    {
        var start = firsts.Max(first => (int?)first.Day)?.ToDate().Iso();
        return
        [
            .. from first in firsts
               let needed = first.IsNeededInWarmUp ? Math.Min(baseDate, stateBegins ?? baseDate) : baseDate
               where first.Day > needed
               select $"{first.Name} begins on {first.Day.ToDate().Iso()}, after {(needed == baseDate ? "the base date" : "the first day,")} "
                   + $"{needed.ToDate().Iso()}. Supply earlier data, or begin later with --start {start}.",
        ];
    }

    private static string WhyNotOn(int wanted, int[] days, int baseDay, Sources sources, IndexDefinition index)
    {
        var (rules, position) = (index.Methodology, days.BinarySearch(wanted));
        var before = position >= 0 ? position : ~position;
        var why = before < rules.WarmUpDays ? $"the warm-up needs {rules.WarmUpDays.Counted("calculation day")} of data before it, and there are {before.Text()}"
            : position < 0 ? $"that is not a calculation day ({index.Calendar})"
            : $"a base date must be a month's {rules.BaseDays?.Day}";
        var wayOut = baseDay < days.Length
            ? $"The first date that would work is {days[baseDay].ToDate().Iso()}: make it the base date, or use --start {days[baseDay].ToDate().Iso()}."
            : $"No later date would work before {WhatEnds(sources)}.";
        return $"it cannot begin on {wanted.ToDate().Iso()}: {why}. {wayOut}";
    }
}
