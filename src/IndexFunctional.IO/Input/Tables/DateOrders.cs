using IndexFunctional.Calendars;

namespace IndexFunctional.IO.Input;

/// <summary>Decides from all the dates of a table whether the day, the month or the year comes first.</summary>
internal sealed class DateOrders
{
    private const int EnoughProof = 200;
    private const int LongestMonth = 31;

    private static readonly DateOrder[] All = [DateOrder.DayFirst, DateOrder.MonthFirst, DateOrder.YearFirst];

    private readonly int[] misfits = new int[3];

    /// <summary>The days between one row and the next, added up.</summary>
    private readonly long[] daysApart = new long[3];

    private readonly List<(int Line, string Text, WrittenDate Date)> examples = [];
    private WrittenDate previous;
    private int changes;

    // A spreadsheet that reads in the wrong order makes date cells of all that fit either order, and leaves the others as text.
    private bool hasCellsUpToThe12th;
    private bool rulesOutSwapping;

    public static string InWords(DateOrder? order) =>
        order switch { DateOrder.DayFirst => "day first", DateOrder.MonthFirst => "month first", _ => "year first" };

    public static DateOrder Decide(Table table, int column, ReadOptions options, ReadLog log)
    {
        var evidence = new DateOrders();
        evidence.Gather(table, column);
        if (table.Grid.IsSheet && evidence is { hasCellsUpToThe12th: true, rulesOutSwapping: false })
        {
            throw Refusal.Of($"{table.Name}: dates after the 12th of a month are text, and the others are date cells. A spreadsheet has "
                + "probably swapped their days and months. Use the original file, or import it again with the right date order.");
        }

        var fitting = evidence.Fitting(options.DateFormat);
        if (options.DateFormat is { } given && fitting.Contains(given))
            return given;

        var open = evidence.examples.FindIndex(example => fitting.Exists(order => example.Date.In(order) != example.Date.In(fitting[0])));
        if (open >= 0 && evidence.misfits.Min() == 0)
            throw Refusal.Of(Question(table, evidence.examples[open], fitting));

        if (options.DateFormat is not null)
            log.Warn($"{table.Name} is read with the {InWords(fitting[0])}, because its dates do not fit the given order.");
        return fitting[0];
    }

    private static Problem Question(Table table, (int Line, string Text, WrittenDate Date) example, List<DateOrder> fitting)
    {
        var readings = fitting.Select(order => $"{example.Date.In(order).Iso()} with the {InWords(order)}").Listed();
        var question = Refusal.Problem($"{table.Grid.Where(example.Line)}: the date {Refusal.Quoted(example.Text)} is ambiguous, "
            + $"and no other row settles it. It is {readings}.");
        return fitting.Aggregate(question, (problem, order) => problem.Remedy("date-format", Letters(order)));
    }

    private static string Letters(DateOrder order) =>
        order switch { DateOrder.DayFirst => "dmy", DateOrder.MonthFirst => "mdy", _ => "ymd" };

    private void Gather(Table table, int column)
    {
        var columns = table.Columns.Where(other => other.Index == column || other.Holds == CellKind.Date).ToList();
        using var rows = table.Body();
        var last = "";
        while (misfits.Count(count => count >= EnoughProof) < 2 && rows.Read())
        {
            foreach (var other in columns)
            {
                var text = rows.Shown(other.Index);
                if (text != last)
                    Add(rows.Line, last = text, isOwn: other.Index == column);
            }
        }
    }

    private void Add(int line, string text, bool isOwn)
    {
        var date = DateText.Read(text);
        if (isOwn && date is { IsDate: true, Form: DateForm.YearFirst })
        {
            var couldBeMonth = date.YearFirst.ToDate().Day <= 12;
            hasCellsUpToThe12th |= couldBeMonth;
            rulesOutSwapping |= !couldBeMonth;
        }

        if (date is not { IsDate: true, Form: DateForm.AnyOrder })
            return;

        rulesOutSwapping |= date is { DayFirst: > 0, MonthFirst: > 0 };
        foreach (var order in All)
        {
            misfits[(int)order] += date.In(order) == 0 ? 1 : 0;
            daysApart[(int)order] += isOwn && previous.IsDate ? Math.Abs(date.In(order) - previous.In(order)) : 0;
        }

        if (examples.Count == 0 || (examples.Count < EnoughProof && examples[^1].Date != date))
            examples.Add((line, text, date));
        if (isOwn)
            (previous, changes) = (date, changes + (date == previous ? 0 : 1));
    }

    /// <summary>The orders that fit most rows. A row that fits none of them is refused when it is read.</summary>
    private List<DateOrder> Fitting(DateOrder? given)
    {
        var fitting = All.Where(order => misfits[(int)order] == misfits.Min()).ToList();
        if (fitting is not [var yearLast, DateOrder.YearFirst])
            return fitting;

        // 22/05/20 can always be 2022-05-20 too, but then each new day is a new year.
        var (asYearLast, asYearFirst) = (daysApart[(int)yearLast], daysApart[(int)DateOrder.YearFirst]);
        var isLong = changes > LongestMonth;
        return asYearFirst > 4 * asYearLast && (isLong || given != DateOrder.YearFirst) ? [yearLast]
            : asYearLast > 4 * asYearFirst && isLong ? [DateOrder.YearFirst]
            : fitting;
    }
}
