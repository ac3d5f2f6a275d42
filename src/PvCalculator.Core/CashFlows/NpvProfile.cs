namespace PvCalculator.Core;

/// <summary>A series' NPV at round rates.</summary>
internal static class NpvProfile
{
    public static IReadOnlyList<Scenario<decimal, decimal>> Of(
        CashFlowSeries series, decimal ratePercent, RatesOfReturn returns, int decimals, CancellationToken cancellation)
    {
        var rates = Steps.RatesFromZero(ratePercent, returns.Percents, series.Compounding);
        return Sensitivity.Try<decimal, decimal>(rates, rate =>
        {
            cancellation.ThrowIfCancellationRequested();
            var appraisal = series.Appraise(InterestRate.FromPercent(rate, series.Compounding), decimals);
            return appraisal.Reason is { } reason ? reason : appraisal.Value.NetPresentValue;
        });
    }
}
