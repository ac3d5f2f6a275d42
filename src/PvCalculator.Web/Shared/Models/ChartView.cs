using System.Text.Json;
using System.Text.Json.Serialization;

namespace PvCalculator.Web.Shared;

/// <summary>A chart as the page hands it to chart-config.js.</summary>
public sealed record ChartView(string Name, Chart Chart, Format Format)
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter() },
    };

    public string Json => JsonSerializer.Serialize(
        new
        {
            Locale = Format.Locale.Name,
            Format.MoneyPrefix,
            Format.MoneySuffix,
            Format.Decimals,
            Stacked = Chart.IsStacked,
            Chart.X,
            Chart.Y,
            Chart.Labels,
            Series =
                Chart.Series.Select(series => new { series.Name, series.Role, series.Shape, Points = Pairs(series) }),
        },
        Options);

    // Adding zero turns -0 into 0.
    private static IEnumerable<double[]> Pairs(Series series) =>
        from point in series.Points
        where double.IsFinite(point.X) && double.IsFinite(point.Y)
        select new[] { point.X + 0.0, point.Y + 0.0 };
}
