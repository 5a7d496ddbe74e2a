using System.Globalization;
using CsvHelper;

// One pass over a table date,id,bid,ask that keeps nothing. "split" only finds the rows and their fields. "parse" also reads
// each row's date and two numbers with .NET's parsers, straight from the bytes.
using var reader = CsvReader.Create(File.OpenRead(args[1]), new CsvReaderOptions { HasHeader = false });
var (parses, fields, sum) = (args[0] == "parse", 0L, 0.0);
Span<char> date = stackalloc char[10];
reader.Read();
while (reader.Read())
{
    fields += reader.FieldCount;
    if (!parses)
        continue;

    System.Text.Encoding.UTF8.GetChars(reader.GetSpan(0), date);
    sum += DateOnly.ParseExact(date, "O", CultureInfo.InvariantCulture).DayNumber + reader.GetSpan(1).Length;
    sum += double.Parse(reader.GetSpan(2), CultureInfo.InvariantCulture) + double.Parse(reader.GetSpan(3), CultureInfo.InvariantCulture);
}

Console.WriteLine($"{fields} fields, sum {sum}");
