using System.Runtime.CompilerServices;
using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>Discounts a series flow by flow, at full precision.</summary>
internal static class Discounting
{
    public static Outcome<Appraisal> Appraise(CashFlowSeries series, InterestRate rate, int decimals)
    {
        var walk = Walk(series, rate);
        RunningTotal plain = new(series), discounted = new(series);
        var times = series.Times;
        for (var k = 0; k < times.Length; k++)
        {
            DoubleDouble amount = series.Amounts[k];
            var endsMoment = k + 1 == times.Length || times[k + 1] != times[k];
            plain.Add(amount, times[k], endsMoment);
            discounted.Add(amount.IsZero ? 0 : amount * walk.At(times[k]), times[k], endsMoment);
        }

        if (Money.Round(discounted.Total, decimals, discounted.Size) is not { } npv)
        {
            return NoAnswer.AmountTooLarge;
        }

        var index = discounted.Inflows / discounted.Outflows;
        return new Appraisal(npv, double.IsFinite(index) ? index : null, plain.PaybackYears, discounted.PaybackYears);
    }

    public static IEnumerable<DiscountedFlow> Rows(CashFlowSeries series, InterestRate rate, int decimals)
    {
        var walk = Walk(series, rate);
        DoubleDouble total = 0;
        var size = 0.0;
        decimal? before = 0;
        for (var k = 0; k < series.Count; k++)
        {
            var (amount, factor) = (series.Amounts[k], walk.At(series.Times[k]));
            var value = amount == 0 ? 0 : factor * amount;
            total += value;
            size += Math.Abs(value.Hi);
            var after = Money.Round(total, decimals, size);
            if (after is { } running && running - before is { } step && Math.Abs(step) <= Limits.MaxAmount
                && factor.Hi <= Limits.MaxFactor)
            {
                yield return new(
                    series.GivenIndex(k), series.Times[k], amount, factor.ToDouble(), Money.Unsigned(step), running);
            }

            before = after;
        }
    }

    private static DiscountWalk Walk(CashFlowSeries series, InterestRate rate) =>
        new(rate.Force / series.TicksPerYear, series.Lead);

    /// <summary>Adds up flows in time order, and remembers when the total last came up from below zero.</summary>
    private struct RunningTotal(CashFlowSeries series)
    {
        private double lastTime;
        private double shortfall;
        private double? recoveredAt;

        public DoubleDouble Total { get; private set; }

        public double Inflows { get; private set; }

        public double Outflows { get; private set; }

        public readonly double Size => Inflows + Outflows;

        public readonly double? PaybackYears => shortfall > 0 ? null : recoveredAt / series.TicksPerYear;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(DoubleDouble value, double time, bool endsMoment)
        {
            Total += value;
            Inflows += double.MaxNative(value.Hi, 0);
            Outflows -= double.MinNative(value.Hi, 0);
            if (!endsMoment)
            {
                return;
            }

            var isShort = Total.Hi < -1e-26 * Size;
            if (shortfall > 0 && !isShort)
            {
                var surplus = Math.Max(Total.Hi, 0);
                recoveredAt = series.IsDated
                    ? time
                    : time - (Math.Min(1, time - lastTime) * surplus / (surplus + shortfall));
            }

            (shortfall, lastTime) = (isShort ? -Total.Hi : 0, time);
        }
    }
}
