using System.Buffers;
using System.Text;
using System.Text.Json;

namespace PvCalculator.Web.Reports;

public enum AxisKind
{
    Number,
    Percent,
    Money,
}

/// <summary>The part a series plays, from which the script chooses its colour, dashes and marks.</summary>
public enum SeriesRole
{
    Main,
    Other,
    Marker,
    Crossing,
    Rule,
    Bar,
    OtherBar,
}

public sealed record Axis(string Title, AxisKind Kind);

public readonly record struct Point(double X, double Y)
{
    public Point(double x, decimal amount)
        : this(x, (double)amount) => Amount = amount;

    /// <summary>Y as money, which is quicker to write than a double.</summary>
    public decimal? Amount { get; }
}

public sealed record Series(string Name, SeriesRole Role, IEnumerable<Point> Points);

/// <summary>Data for a chart, ready to draw: the browser does no finance.</summary>
public sealed record Chart(string Name, string Title, Axis X, Axis Y, IReadOnlyList<Series> Series) : Exhibit(Name, Title)
{
    [ThreadStatic]
    private static ArrayBufferWriter<byte>? scratch;

    /// <summary>Names for evenly spaced places on the x-axis. A point's X is then an index into them.</summary>
    public IReadOnlyList<string>? Labels { get; init; }

    public bool IsStacked { get; init; }

    /// <summary>At most so many items, evenly spread, always with the first and the last.</summary>
    public static IEnumerable<T> Thin<T>(IReadOnlyList<T> items, int most)
    {
        var stride = Math.Max(1, (items.Count - 2 + most - 1) / (most - 1));
        return items.Where((_, index) => index % stride == 0 || index == items.Count - 1);
    }

    /// <summary>The default encoder escapes quotes, angle brackets and ampersands, so this is safe in a single-quoted attribute.</summary>
    public string ToJson(Format format)
    {
        var buffer = scratch ??= new();
        buffer.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(buffer, new() { SkipValidation = true }))
        {
            json.WriteStartObject();
            json.WriteString("locale", format.Locale.Name);
            json.WriteString("moneyPrefix", format.MoneyPrefix);
            json.WriteString("moneySuffix", format.MoneySuffix);
            json.WriteNumber("decimals", format.Decimals);
            json.WriteBoolean("stacked", IsStacked);
            Write(json, "x", X);
            Write(json, "y", Y);
            if (Labels is not null)
            {
                json.WritePropertyName("labels");
                JsonSerializer.Serialize(json, Labels);
            }

            json.WriteStartArray("series");
            foreach (var series in Series)
            {
                Write(json, series);
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static void Write(Utf8JsonWriter json, string name, Axis axis)
    {
        json.WriteStartObject(name);
        json.WriteString("title", axis.Title);
        json.WriteString("kind", axis.Kind.ToString());
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, double number, decimal? exact)
    {
        if (exact is { } quicker)
        {
            json.WriteNumberValue(quicker);
        }
        else
        {
            json.WriteNumberValue(number);
        }
    }

    private static void Write(Utf8JsonWriter json, Series series)
    {
        json.WriteStartObject();
        json.WriteString("name", series.Name);
        json.WriteString("role", series.Role.ToString());
        json.WriteStartArray("points");
        foreach (var point in series.Points.Where(point => double.IsFinite(point.X) && double.IsFinite(point.Y)))
        {
            json.WriteStartArray();
            Write(json, point.X, double.IsInteger(point.X) && Math.Abs(point.X) < 1e9 ? (int)point.X : null);
            Write(json, point.Y, point.Amount);
            json.WriteEndArray();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
