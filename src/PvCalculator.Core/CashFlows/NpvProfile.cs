namespace PvCalculator.Core;

/// <summary>Chooses the rates at which to show a series' NPV.</summary>
internal static class NpvProfile
{
    // Rates of return further out would squeeze the rest of the curve into a sliver.
    private const double FarthestPercent = 2_000;

    public static IReadOnlyList<Scenario<decimal, decimal>> Of(
        CashFlowSeries series, decimal ratePercent, RatesOfReturn returns, int decimals, CancellationToken cancellation)
    {
        decimal[] landmarks = [0, ratePercent, .. returns.Percents.Where(percent => Math.Abs(percent) <= FarthestPercent).Select(percent => (decimal)percent)];
        decimal lowest = landmarks.Min(), highest = landmarks.Max(), span = Math.Max(highest - lowest, 5);
        decimal from = lowest < 0 ? lowest - (span / 25) : 0, to = highest + (span / (lowest < 0 ? 6 : 2));
        var rates = Steps.RatesBetween(from, to, ratePercent, series.Compounding, TimeUnit.Year);
        return Sensitivity.Try<decimal, decimal>(rates, rate =>
        {
            cancellation.ThrowIfCancellationRequested();
            var appraisal = series.Appraise(InterestRate.FromPercent(rate, series.Compounding), decimals);
            return appraisal.Reason is { } reason ? reason : appraisal.Value.NetPresentValue;
        });
    }
}
