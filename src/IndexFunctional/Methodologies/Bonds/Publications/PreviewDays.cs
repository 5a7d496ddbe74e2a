using IndexFunctional.Calendars;

namespace IndexFunctional.Methodologies;

/// <summary>The days of a month on which the next members are announced.</summary>
internal static class PreviewDays
{
    private const int MonthlyPreviewDay = 6;
    private const int TradingDaysBeforeFirstFriday = 3;

    public static ImmutableArray<(LocalDate Date, string Name)> Of(BondIndex rules, BondMarket market, YearMonth month)
    {
        var (first, calendar) = (BondDate.Of(month.OnDayOfMonth(1)), market.Calendar);
        var final = market.BeforeMonthEnd(first, Math.Min(rules.CutOffDays, rules.BroadIndexCutOffDays));
        var fridaysFrom = calendar.Shift(first.Number - 1, TradingDaysBeforeFirstFriday) ?? final;
        (int? Day, string Name) BeforeMonthEnd(int days) => (market.BeforeMonthEnd(first, days), $"T-{days.Text()}");

        // The rule book moves the sixth forward. A closed Friday moves back, as every other scheduled day does.
        var fridays = Enumerable.Range(fridaysFrom, Math.Max(0, first.MonthEnd.Number - fridaysFrom + 1))
            .Where(day => day.ToDate().DayOfWeek == IsoDayOfWeek.Friday)
            .Select(day => (calendar.Shift(day, 0), "friday"));
        (int? Day, string Name)[] previews =
        [
            (calendar.Shift(first.Number + MonthlyPreviewDay - 2, 1), "sixth"), .. fridays,
            BeforeMonthEnd(rules.CutOffDays + 1), BeforeMonthEnd(rules.CutOffDays),
        ];
        return
        [
            .. previews.Where(preview => preview.Day < final).Append((Day: final, Name: "final"))
                .GroupBy(preview => preview.Day.GetValueOrDefault(), preview => preview.Name)
                .OrderBy(names => names.Key)
                .Select(names => (names.Key.ToDate(), string.Join('|', names))),
        ];
    }
}
