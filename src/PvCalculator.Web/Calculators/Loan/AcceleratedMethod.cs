namespace PvCalculator.Web.Calculators;

/// <summary>Half of the monthly payment every two weeks, or a quarter of it every week.</summary>
internal sealed record AcceleratedMethod() : LoanMethod("accelerated", "Accelerated fortnightly or weekly")
{
    public override string Brings => $"{FindPayment}&frequency=biweekly";

    public override bool TakesTerm => true;

    public override Frequency? TermFrequency => Frequency.Monthly;

    public override bool PaymentFalls => false;

    public override Refusal? Check(LoanQuestion question, Format format) =>
        Parts(question) is null ? Fields.PaymentFrequency.Refuse(
            "Accelerated payments come every two weeks, or weekly. Choose one of those.")
        : !InterestRate.IsValid(question.Rate.Percent, MonthlyCompounding(question)) ? Fields.Rate.Refuse(
            "At this negative rate the monthly loan would lose everything. Enter a rate nearer zero.")
        : null;

    public override Outcome<LoanPlan> Solve(LoanQuestion question)
    {
        var monthlyRate = InterestRate.FromPercent(question.Rate.Percent, MonthlyCompounding(question));
        return question.Loan.RepayAccelerated(question.Rate.Value, monthlyRate, question.Count!.Value);
    }

    public override Refusal WhyUnsolved(LoanQuestion question, LoanRefusals refusals) =>
        refusals.RateToBlame() ?? Fields.Term.Refuse(
            $"Over so long a term the payments hardly pass the interest, so {LoanRefusals.Never}. Shorten the term.");

    public override string Sentence(LoanCase solved, LoanPhrases say) =>
        $"Paying {say.FirstPayment}, which is {(Parts(solved.Question) == 2 ? "half" : "a quarter of")} "
        + $"the monthly payment, clears {say.Amount} {say.AtRates} {say.Ending}.";

    public override string? Verdict(LoanCase solved) => solved.Plan.SavedOnMonthly is > 0 and var saved
        ? $"That is 13 monthly payments a year. Against {MonthlyPayment(solved)} a month for "
            + $"{solved.Format.Term(solved.Question.Term.Value)}, it saves {solved.Format.Money(saved)} of interest"
            + $"{(solved.HasSaving ? " by itself" : "")}."
        : null;

    public override string Working(LoanCase solved) =>
        $"the monthly payment, {MonthlyPayment(solved)}, ÷ {Parts(solved.Question)} = {solved.Phrases.First}";

    public override string Formula(LoanQuestion question, LoanFormulas sheet) =>
        $"{MonthlyFormula(question, sheet)}/{Parts(question)}";

    // The saving on the monthly loan stays fixed, since it needs that loan's whole schedule.
    public override SheetPart[] OwnFormulas(LoanQuestion question, LoanFormulas sheet) =>
        [new ResultPart("monthlyPayment", MonthlyFormula(question, sheet))];

    private static int? Parts(LoanQuestion question) => LoanMethods.AcceleratedParts(question.Frequency);

    private static Compounding MonthlyCompounding(LoanQuestion question) =>
        question.ChosenCompounding ?? Frequency.Monthly;

    private static string MonthlyPayment(LoanCase solved) => solved.Format.Money(solved.Plan.Monthly!.Payment!.Value);

    private static string MonthlyFormula(LoanQuestion question, LoanFormulas sheet)
    {
        var perMonth = new SheetRate(sheet.Rate, MonthlyCompounding(question)).PerPeriod(Frequency.Monthly);
        return sheet.Round($"-PMT({perMonth},{question.Count},{sheet.Principal})");
    }
}
