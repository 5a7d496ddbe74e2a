namespace IndexFunctional.Calendars;

/// <summary>A calendar that is known by name at once, and built when it is first used.</summary>
internal sealed class NamedCalendar(string name, Func<BusinessCalendar> build)
{
    private readonly Lazy<BusinessCalendar> calendar = new(build);

    public string Name => name;

    public BusinessCalendar Calendar => calendar.Value;
}
