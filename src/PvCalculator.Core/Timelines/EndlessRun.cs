using System.Numerics;
using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>
/// A series that never ends. Its pattern of rises repeats after a cycle of payments, so at any one rate each cycle
/// is worth a fixed multiple of the one before, and together they are a geometric series.
/// </summary>
internal sealed class EndlessRun
{
    private readonly Run run;

    public EndlessRun(Run run)
    {
        this.run = run;
        var every = run.Series.Every;
        var perYear = (int)every.Unit.ToFrequency();
        var risesYearly = run.Series.Rise.IsYearly && !run.LogRise.IsZero;
        CycleCount = risesYearly ? perYear / (int)BigInteger.GreatestCommonDivisor(perYear, every.Count) : 1;
    }

    public int CycleCount { get; }

    public DoubleDouble CycleYears => run.Gap * CycleCount;

    public DoubleDouble CycleLogRise => run.LogRise * (double)run.Series.RisesBefore(CycleCount);

    public bool PaysNothing => run[0].Amount.IsZero;

    /// <summary>Whether the last rate outruns the rises.</summary>
    public bool IsFiniteUnder(Accrual accrual) => PaysNothing || CycleLogRatio(accrual.Stretches[^1].PerYear).Hi < 0;

    public Tally ValueAt(DoubleDouble years, Accrual accrual)
    {
        Tally total = default;
        var stretches = accrual.Stretches;
        for (var k = 0; k < stretches.Count && !PaysNothing; k++)
        {
            var first = FirstFrom(stretches[k].From);
            int? count = k + 1 < stretches.Count ? FirstFrom(stretches[k + 1].From) - first : null;
            if (count != 0)
            {
                total += run[first].ValueAt(years, accrual) * MultipleOfFirst(first, count, stretches[k].PerYear);
            }
        }

        return total;
    }

    private int FirstFrom(DoubleDouble years) =>
        (int)Math.Max(0, Math.Ceiling(((years - run.FirstYears) / run.Gap).Hi));

    private DoubleDouble CycleLogRatio(DoubleDouble force) => DoubleDouble.Difference(CycleLogRise, force * CycleYears);

    /// <summary>What so many payments are worth against the first of them. A null count is all that follow.</summary>
    private DoubleDouble MultipleOfFirst(int first, int? count, DoubleDouble force)
    {
        var logRatio = CycleLogRatio(force);
        var cycle = AddUp(first, CycleCount, force);
        if (count is not { } payments)
        {
            return cycle / -Precise.ExpM1(logRatio);
        }

        var (cycles, rest) = Math.DivRem(payments, CycleCount);
        var wholeCycles = cycle * Precise.GeometricSum(logRatio, cycles);
        return wholeCycles + (Precise.Exp(logRatio * cycles) * AddUp(first, rest, force));
    }

    private DoubleDouble AddUp(int first, int count, DoubleDouble force)
    {
        var discount = Precise.Exp(-force * run.Gap);
        DoubleDouble sum = 0, term = 1;
        for (var number = first; number < first + count; number++)
        {
            sum += term;
            var rises = run.Series.RisesBefore(number + 1) - run.Series.RisesBefore(number);
            term *= rises == 0 ? discount : discount * Precise.Exp(run.LogRise * (double)rises);
        }

        return sum;
    }
}
