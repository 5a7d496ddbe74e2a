using IndexFunctional.Calendars;
using IndexFunctional.Engine;
using LanguageExt;
using LanguageExt.Common;

namespace IndexFunctional.Definitions;

/// <summary>Turns settings into a definition and back. Reading is the one place where a definition is checked.</summary>
internal static class DefinitionSettings
{
    public const string Tickers = "tickers";
    public const string Launch = "launch";

    public static Validation<Error, IndexDefinition> Read(Setting.Map settings, IEnumerable<Method> methods, ReadingContext context)
    {
        var definition = new SettingsReader(settings, context).Whole(reader => Read(reader, methods));
        return !context.Faults.IsEmpty || definition is null
            ? Validation<Error, IndexDefinition>.Fail(context.Faults.Select(Faults.Of).ToSeq())
            : Validation<Error, IndexDefinition>.Success(definition);
    }

    public static Fin<IndexDefinition> ToFin(this Validation<Error, IndexDefinition> read) =>
        read.Match(Fin<IndexDefinition>.Succ, faults => Error.Many(faults));

    /// <summary>Puts a definition built in code to the same checks as one written in YAML, and gives the calendars that it names.</summary>
    public static Fin<List<string>> Check(IndexDefinition definition, CalendarSet calendars)
    {
        var context = new ReadingContext(calendars);
        return Read(Write(definition), [definition.Methodology.Method], context).ToFin()
            .Map(_ => context.CalendarsNamed)
            .Reworded(fault => $"{definition.Id}: {fault}");
    }

    /// <summary>Every setting, with the defaults filled in.</summary>
    public static Setting.Map Write(IndexDefinition definition) => SettingsWriter.Map(settings =>
    {
        settings
            .Text("id", definition.Id)
            .Text("name", definition.Name)
            .Text("method", definition.Methodology.Method.Name)
            .Text("currency", definition.Currency)
            .Text("calendar", definition.Calendar)
            .Text("extra-days", definition.ExtraDays == ExtraDays.None ? null : SettingText.Word(definition.ExtraDays))
            .Section("base", first => first.Date("date", definition.BaseDate).Number("value", definition.BaseValue));
        definition.Methodology.Write(settings);
        settings.Changes(definition.Changes);
        settings.Texts(Tickers, definition.Tickers).Date(Launch, definition.Launch);
        settings.Text("rule-book", definition.RuleBook).Texts("rulings", definition.Rulings);
    });

    private static SettingsWriter Texts(this SettingsWriter settings, string key, ImmutableArray<string> texts) =>
        texts.IsEmpty ? settings : settings.List(key, texts, (item, name, text) => item.Text(name, text));

    private static ImmutableArray<string> Texts(SettingsReader settings, string key) =>
        settings.Has(key) ? settings.List(key, (item, name) => item.Text(name)) : [];

    private static IndexDefinition? Read(SettingsReader settings, IEnumerable<Method> methods)
    {
        var id = settings.Text("id");
        if (!SettingText.IsIndexId(id))
            settings.Refuse("id", $"is '{id}', but must be up to 100 letters, digits, hyphens, underscores and points.");

        var (name, currency, ruleBook) = (Optional(settings, "name"), Optional(settings, "currency"), Optional(settings, "rule-book"));
        settings.Context.IndexDays = (settings.Calendar("calendar"), settings.Choice<ExtraDays>("extra-days", ExtraDays.None));
        var (calendar, extraDays) = settings.Context.IndexDays;
        var (baseDate, baseValue) = settings.Has("base") ? settings.Section("base", Base) : (null, IndexDefinition.UsualBaseValue);
        var (rulings, methodology) = (Texts(settings, "rulings"), Rules(settings, methods));

        // A method written for release 1.0.0 may have settings of these names, and keeps them.
        var changes = settings.Takes(ChangeSettings.Key) ? [] : settings.Changes();
        var tickers = settings.Takes(Tickers) ? [] : Texts(settings, Tickers);
        var launch = settings.Takes(Launch) ? null : settings.OptionalDate(Launch);
        return methodology is null ? null : new(id, calendar, methodology)
        {
            Name = name,
            Currency = currency?.ToUpperInvariant(),
            ExtraDays = extraDays,
            BaseDate = baseDate,
            BaseValue = baseValue,
            RuleBook = ruleBook,
            Rulings = rulings,
            Changes = changes,
            Tickers = tickers,
            Launch = launch,
        };
    }

    private static string? Optional(SettingsReader settings, string key) => settings.Has(key) ? settings.Text(key) : null;

    private static (LocalDate? Date, double Value) Base(SettingsReader settings) =>
        (settings.OptionalDate("date"), settings.Number("value", Bounds.Positive, IndexDefinition.UsualBaseValue));

    private static Methodology? Rules(SettingsReader settings, IEnumerable<Method> methods)
    {
        var name = settings.Text("method");
        var names = methods.Select(method => method.Name);
        if (methods.FirstOrDefault(method => method.Name == Setting.Plain(name)) is { } known)
            return known.Read(settings);

        // The method that was probably meant can still find the faults of the other settings.
        var why = $"is '{name}', but must be {names.Listed("or")}.";
        if (methods.FirstOrDefault(method => method.Name == Spelling.Nearest(name, names)) is { } meant)
        {
            settings.Refuse("method", why + Spelling.DidYouMean(name, names));
            meant.Read(settings);
        }
        else
        {
            const string WaysOut = "Any other rule book can be typed with method: formulas. A method of your own must be loaded first.";
            settings.Refuse("method", $"{why} {WaysOut}", [new("methods", "FILE.dll")]);
            settings.PassOverTheRest();
        }

        return null;
    }
}
