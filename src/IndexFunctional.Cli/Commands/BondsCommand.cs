using System.CommandLine;
using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using IndexFunctional.Inputs;
using IndexFunctional.IO.Output;
using IndexFunctional.Market;
using IndexFunctional.Methodologies;
using LanguageExt;
using DateOption = System.CommandLine.Option<NodaTime.LocalDate?>;
using Flag = System.CommandLine.Option<bool>;

namespace IndexFunctional.Cli.Commands;

internal sealed class BondsCommand(Terminal terminal, LastDate last)
{
    private readonly Argument<string> index = DefinitionOptions.Index();
    private readonly Argument<LocalDate?> date = Dates.Argument("The day at whose close the bonds are described.");
    private readonly Flag members = new("--members") { Description = "Only the bonds chosen at the last month-end up to DATE." };
    private readonly Flag preview =
        new("--preview") { Description = "Who would stay, enter and leave at this month's end, as known on DATE." };
    private readonly Flag previewDates =
        new("--preview-dates") { Description = "The days of DATE's month on which a preview is due." };
    private readonly Flag analytics =
        new("--analytics") { Description = "The index's average yield, duration and more, by day up to DATE." };
    private readonly DateOption from = Dates.Option("--from", "The first day of --analytics. Without it, the index's first day.");
    private readonly DateOption start = Dates.Option("--start", "Choose the first members here, in place of an earlier base date.");
    private readonly DataOptions data = new(terminal);
    private readonly DefinitionOptions definitions = new(terminal, last);

    public static Command Create(Terminal terminal) => new BondsCommand(terminal, new()).Create();

    private Command Create()
    {
        var command = new ExampleCommand(
            "bonds",
            "Print the bonds of a bond index on a day, with their analytics and why any is left out.",
            "indexfn bonds ID 2026-06-15 --sample",
            "indexfn bonds ID 2026-05-31 --data tables --members",
            "indexfn bonds ID 2026-06-25 --data tables --preview",
            "indexfn bonds ID 2026-06-30 --data tables --analytics --from 2026-01-01")
        {
            index, date, members, preview, previewDates, analytics, from, start,
        };
        data.AddTo(command);
        definitions.AddTo(command);
        command.SetAction(parsed => Misuse(parsed) is { } fault
            ? terminal.Refuse([fault])
            : terminal.Finish(
                last.Settle(() => Read(parsed), asked => Day(parsed, asked.Stack)), asked => Run(parsed, asked.Stack, asked.Start)));
        return command;
    }

    private string? Misuse(ParseResult parsed)
    {
        var lists = new[] { members, preview, previewDates, analytics }.Where(parsed.GetValue).Select(option => option.Name).ToList();
        return lists.Count > 1 ? $"{lists.Listed()} are different tables. Ask for one at a time."
            : parsed.GetValue(from) is not { } first ? null
            : !parsed.GetValue(analytics) ? "--from goes with --analytics. Add that, or leave it out."
            : first > parsed.GetValue(date).WithLast(null)
                ? $"--from {first.Iso()} is after {parsed.GetValue(date)?.Iso()}. Give the earlier date to --from."
            : null;
    }

    private Fin<(IndexStack Stack, LocalDate? Start)> Read(ParseResult parsed) =>
        definitions.Load(parsed, [parsed.GetRequiredValue(index)], data.Reading(parsed))
            .Map(stack => (stack, last.Resolved(parsed.GetValue(start))));

    /// <summary>DATE, which is the last day for the flags too.</summary>
    private Fin<LocalDate> Day(ParseResult parsed, IndexStack stack) =>
        parsed.GetValue(date).WithLast(null) is { } given ? given : data.Read(parsed, stack).Bind(market => Day(parsed, market));

    private Fin<LocalDate> Day(ParseResult parsed, MarketData market) =>
        !market.Bonds.IsEmpty && parsed.GetValue(date).WithLast(market.Bonds.Prices.LastDay?.ToDate()) is { } day
            ? day
            : Faults.Of(MissingData.Of(market, [new BondTable().Need]));

    private int Run(ParseResult parsed, IndexStack stack, LocalDate? begin)
    {
        // This also refuses an index of another method before any file is read.
        var withoutData = BondPublications.Of(stack, MarketData.Empty);
        definitions.NoteUnusedCalendars(parsed, stack);
        if (parsed.GetValue(previewDates) && parsed.GetValue(date).WithLast(null) is { } given)
            return PrintPreviewDates(withoutData, given);

        return terminal.Finish(data.Read(parsed, stack), market => terminal.Finish(Day(parsed, market), day =>
            parsed.GetValue(previewDates)
                ? PrintPreviewDates(withoutData, day)
                : Print(parsed, BondPublications.Of(stack, market, begin), market, day)));
    }

    private int PrintPreviewDates(BondPublications publications, LocalDate day)
    {
        BondLists.PreviewDates(terminal.Out, publications.PreviewDates(day.ToYearMonth()));
        return ExitCode.Done;
    }

    private int Print(ParseResult parsed, BondPublications publications, MarketData market, LocalDate day)
    {
        var first = parsed.GetValue(from).WithLast(day) ?? publications.FirstDate;
        var averages = parsed.GetValue(analytics) ? publications.Analytics(first, day).ToList() : [];
        var pricedFrom = parsed.GetValue(analytics) ? first : day.PlusMonths(-1);
        Problem[] warnings =
        [
            .. market.Warnings,
            .. Shortfalls(market.Bonds, day),
            .. Anomaly.Warnings(BondPriceChecks.Of(market.Bonds, pricedFrom.Number(), day.Number())),
            .. BondIndexAnalytics.WarningOf(averages) is { } distorted ? [distorted] : Array.Empty<Problem>(),
        ];
        terminal.WarnAfter(warnings, () =>
        {
            if (parsed.GetValue(analytics))
                BondLists.IndexAnalytics(terminal.Out, averages);
            else if (parsed.GetValue(members))
                BondLists.Bonds(terminal.Out, publications.Members(day));
            else
                BondLists.Bonds(terminal.Out, parsed.GetValue(preview) ? publications.Preview(day) : publications.Bonds(day));
        });
        terminal.MarkIfMadeUp(market.IsMadeUp);
        return ExitCode.Done;
    }

    private static IEnumerable<Problem> Shortfalls(BondData tables, LocalDate day)
    {
        const int LongWeekend = 4;
        static Problem Missing(string text, LocalDate? date = null) => new(ProblemKind.MissingData, text) { Date = date };

        if (tables.Events.IsEmpty)
            yield return Missing("There is no table of events, so no bond has an amount or a rating, and none is eligible.");
        if (!(tables.Prices.FirstDay <= day.Number()))
            yield return Missing($"No bond has a price by {day.Iso()}.", day);
        else if (tables.Prices.LastDay is { } last && last + LongWeekend <= day.Number())
            yield return Missing($"The prices end on {last.Iso()}, and the last ones are used.", last.ToDate());
    }
}
