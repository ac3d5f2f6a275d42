using PvCalculator.Core.Numerics;

namespace PvCalculator.Core;

/// <summary>A retirement with its unknown found. Each amount is exact, and rounded once.</summary>
public sealed class RetirementPlan
{
    private readonly RetirementBook book;

    private RetirementPlan(RetirementBook book) => this.book = book;

    /// <summary>Paid in each month before retirement, in today's money.</summary>
    public decimal Saving { get; private init; }

    /// <summary>Spent each month from retirement on, in today's money.</summary>
    public decimal Income { get; private init; }

    /// <summary>The pot before the first month's income, in the money of that day.</summary>
    public decimal PotAtRetirement { get; private init; }

    /// <summary>The same pot in today's money.</summary>
    public decimal PotInTodaysMoney { get; private init; }

    /// <summary>The first month's income in the money of that day; null past the limit.</summary>
    public decimal? FirstIncome { get; private init; }

    /// <summary>The last month's saving in the money of that day; null past the limit, or with no time to save.</summary>
    public decimal? LastSaving { get; private init; }

    /// <summary>The age at the start of the first month that is not paid, or else the age at which the plan ends.</summary>
    public double EndAge { get; private init; }

    /// <summary>Whether the answer is set by the years before the pension, so that money is left over after them.</summary>
    public bool IsSetByWait { get; private init; }

    /// <summary>What 1 a month is worth at retirement, for each part of the plan.</summary>
    /// <remarks>For the site's working. Use <see cref="Years"/>.</remarks>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public RetirementFactors Factors { get; private init; }

    /// <summary>Each year up to <see cref="EndAge"/>. One that would pass a limit is left out.</summary>
    public IReadOnlyList<RetirementYear> Years => field ??= [.. book.Years()];

    internal static Outcome<RetirementPlan> Of(
        RetirementMonths months, RetirementAmounts exact, int end, IncomeCosts costs, bool isSetByWait = false)
    {
        var (retirement, decimals) = (months.Retirement, months.Retirement.Decimals);
        var retiring = months.MonthAt(retirement.RetireAt);
        var prices = months.Prices(retiring);
        if (prices.Hi < 1 / Limits.MaxFactor)
        {
            return NoAnswer.FactorTooLarge;
        }

        if (exact.Saving.Round(decimals) is not { } saving
            || exact.Income.Round(decimals) is not { } income
            || exact.Pot.Round(decimals) is not { } pot
            || (exact.Pot * (1 / prices)).Round(decimals) is not { } potToday)
        {
            return NoAnswer.AmountTooLarge;
        }

        return new RetirementPlan(new(months, exact, end))
        {
            Saving = saving,
            Income = income,
            PotAtRetirement = pot,
            PotInTodaysMoney = potToday,
            FirstIncome = (exact.Income * prices).Round(decimals),
            LastSaving = retiring == 0 ? null : (exact.Saving * months.Prices(retiring - 1)).Round(decimals),
            EndAge = (retirement.Age + ((DoubleDouble)end / RetirementMonths.InYear)).ToDouble(),
            IsSetByWait = isSetByWait,
            Factors = new(months.SavingFactor.Size, costs.All.Size, costs.BeforePension.Size, costs.FromPension.Size),
        };
    }
}

/// <summary>What 1 a month of today's money is worth at retirement, in the money of that day.</summary>
/// <param name="Saving">Paid in each month before retirement.</param>
/// <param name="Income">Paid in each month from retirement to the plan's end.</param>
/// <param name="BeforePension">Paid in those of them before the pension starts.</param>
/// <param name="Pension">Paid in the rest of them.</param>
public readonly record struct RetirementFactors(double Saving, double Income, double BeforePension, double Pension);

/// <summary>A plan's monthly amounts and its pot at retirement, unrounded.</summary>
internal readonly record struct RetirementAmounts(Tally Saving, Tally Income, Tally Pot);
