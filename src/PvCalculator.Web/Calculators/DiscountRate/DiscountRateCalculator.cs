namespace PvCalculator.Web.Calculators;

public sealed class DiscountRateCalculator : Calculator<DiscountRateQuestion, ChosenRate>
{
    public override string Slug => "discount-rate";

    public override string Name => "Discount rate";

    public override string Subtitle => "Which rate should you discount at?";

    public override string Keywords => "WACC, CAPM, cost of capital, hurdle rate, risk premium, required return";

    public override string Example =>
        "riskFree=4&premium=3&defaultRisk=1&equity=600000&debt=400000&costOfEquity=11&costOfDebt=6&tax=25";

    public override IReadOnlyList<Field> InputFields { get; } =
        [DiscountRateQuestion.UsesWacc, .. BuildUpMethod.InputFields, .. WaccMethod.InputFields];

    protected override Outputs<ChosenRate> Outputs { get; } = new Outputs<ChosenRate>()
        .Result("discountRate", chosen => new("Discount rate", Value.Percent(chosen.Rate.NominalPercent).AsQuoted()))
        .Result("safeRate", chosen => chosen.Wacc is null
            ? new("Safe rate", Value.Percent(chosen.SafeRate.NominalPercent).AsQuoted(), "with inflation, before risk")
            : null)
        .Result("equityWeight", chosen => OfWacc("Share of equity", chosen.Wacc?.EquityPercent))
        .Result("debtWeight", chosen => OfWacc("Share of debt", chosen.Wacc?.DebtPercent))
        .Result("costOfDebtAfterTax", chosen =>
            OfWacc("Cost of debt after tax", chosen.Wacc?.DebtAfterTax.NominalPercent))
        .Chart("contributions", DiscountRateExhibits.PartsChart)
        .Table("parts", DiscountRateExhibits.PartsTable)
        .Chart("risk-cost", DiscountRateExhibits.RiskChart)
        .Table("risk", DiscountRateExhibits.RiskTable);

    protected override Solution<ChosenRate> Solve(DiscountRateQuestion question, Format format) => question.Method.Choose(format);

    protected override Formulas Formulas(ChosenRate solved) => new DiscountRateFormulas(solved);

    protected override Explanation Explain(ChosenRate solved) => new()
    {
        Sentence = $"{solved.Basis}, discount at {solved.Format.Rate(solved.Rate, solved.SafeRate.NominalPercent)}.",
        Assumptions = solved.Assumptions,
        Working = solved.Working,
        NextStep = solved.Rate.AsEntry() is { } percent ? UseRate(percent) : null,
    };

    private static Result? OfWacc(string label, double? percent) =>
        percent is null ? null : new(label, Value.Percent(percent).AsQuoted());

    private static RelatedLink UseRate(decimal percent) => new(
        "Use this rate",
        "present-value",
        Fields.Fv.With(DiscountRateExhibits.SampleSum),
        Fields.Rate.With(percent),
        Fields.Term.With(5),
        Fields.Compounding.With(Frequency.Annually));
}
