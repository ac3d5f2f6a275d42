namespace PvCalculator.Web.Calculators;

public enum RetirementUnknown
{
    Income,
    Saving,
    Until,
}

/// <summary>The retirement form, read. The unknown's own part is 0.</summary>
/// <param name="Rate">In percent, as are the other two rates.</param>
/// <param name="RateAfter">Null where it is left to follow <paramref name="Rate"/>.</param>
public sealed record RetirementQuestion(
    RetirementUnknown Unknown,
    RetirementAges Ages,
    decimal Pot,
    decimal Saving,
    decimal Income,
    decimal Pension,
    decimal Rate,
    decimal? RateAfter,
    decimal Inflation)
    : IQuestion<RetirementQuestion>
{
    /// <summary>Whether the money of the day at retirement differs from today's.</summary>
    public bool PricesMoveFirst => Inflation != 0 && Ages.YearsToSave > 0;

    public bool HasTwoRates => RateAfter is { } after && after != Rate;

    // The unknown's own field is ignored, since a form sends it even while it is hidden.
    public static Parsed<RetirementQuestion> Read(Form form) =>
        from unknown in form.Choice(RetirementFields.Solve, RetirementUnknown.Income)
        from ages in RetirementAges.Read(form, hasEnd: unknown != RetirementUnknown.Until)
        from pot in form.OptionalAmount(RetirementFields.Pot).Or(0)
        from saving in unknown == RetirementUnknown.Saving ? Parsed.Of(0m) : Monthly(form, RetirementFields.Saving).Or(0)
        from income in unknown == RetirementUnknown.Income
            ? Parsed.Of(0m)
            : Monthly(form, RetirementFields.Income).Required(RetirementFields.Income)
        from rate in form.Rate(RetirementFields.Rate)
        from inflation in form.YearlyPercent(Fields.Inflation)
        from pension in Monthly(form, RetirementFields.Pension).Or(0)
        from rateAfter in form.OptionalRate(RetirementFields.RateAfter, Frequency.Annually)
        select new RetirementQuestion(
            unknown, ages, pot, saving, income, pension, rate.Percent, rateAfter?.Percent, inflation);

    public Outcome<RetirementPlan> Solve(int decimals)
    {
        var retirement = new Retirement(Ages.Now, Ages.RetireAt, InterestRate.FromPercent(Rate))
        {
            Pot = Pot,
            Pension = Pension,
            PensionAt = Ages.PensionAt,
            RateAfter = InterestRate.FromPercent(RateAfter ?? Rate),
            InflationPercent = Inflation,
            Decimals = decimals,
        };
        return Unknown switch
        {
            RetirementUnknown.Income => retirement.SolveIncome(Saving, Ages.Until),
            RetirementUnknown.Saving => retirement.SolveSaving(Income, Ages.Until),
            _ => retirement.SolveUntil(Saving, Income),
        };
    }

    /// <summary>The same question with both returns moved by each of these points, where that leaves them in range.</summary>
    public IEnumerable<RetirementQuestion> WithReturnsMoved(IEnumerable<int> points) =>
        from shift in points
        where InterestRate.IsValid(Rate + shift) && InterestRate.IsValid((RateAfter ?? Rate) + shift)
        select this with { Rate = Rate + shift, RateAfter = RateAfter + shift };

    private static Parsed<decimal?> Monthly(Form form, Field field) =>
        form.OptionalAmount(field with { Per = Frequency.Monthly }, Frequency.Monthly);
}
