namespace PvCalculator.Core;

/// <summary>The modified internal rate of return, worked in logarithms so that long series cannot overflow.</summary>
internal static class ModifiedReturn
{
    public static double? Percent(CashFlowSeries series, InterestRate financeRate, InterestRate reinvestRate)
    {
        double finance = financeRate.Force.Hi / series.TicksPerYear, reinvest = reinvestRate.Force.Hi / series.TicksPerYear;
        var end = series.Times[^1];
        LogSum inflows = new(), outflows = new();
        for (var k = 0; k < series.Count; k++)
        {
            var amount = (double)series.Amounts[k];
            if (amount > 0)
            {
                inflows.Add(amount, reinvest * (end - series.Times[k]));
            }
            else if (amount < 0)
            {
                outflows.Add(-amount, -finance * series.Times[k]);
            }
        }

        var logGrowth = inflows.Exponent - outflows.Exponent + Math.Log(inflows.Sum / outflows.Sum);
        var percent = series.ToPercent(logGrowth / end);
        return end > 0 && double.IsFinite(logGrowth) && double.IsFinite(percent) ? percent : null;
    }

    /// <summary>Σ amount × e^exponent, held as Sum × e^Exponent.</summary>
    private struct LogSum()
    {
        public double Sum { get; private set; }

        public double Exponent { get; private set; } = double.NegativeInfinity;

        public void Add(double amount, double exponent)
        {
            if (exponent > Exponent)
            {
                (Sum, Exponent) = ((Sum * Math.Exp(Exponent - exponent)) + amount, exponent);
            }
            else
            {
                Sum += amount * Math.Exp(exponent - Exponent);
            }
        }
    }
}
