namespace PvCalculator.Web.Calculators;

internal sealed class FutureValueWords(FutureValueCase solved)
{
    private readonly Format format = solved.Format;
    private readonly Valuation grown = solved.Grown;
    private readonly decimal present = solved.Question.Present;
    private readonly QuotedRate rate = solved.Question.Rate;
    private readonly QuotedTerm term = solved.Question.Term;

    private string Verb => grown.Factors.Growth switch
    {
        > 1 => "grows",
        < 1 => "shrinks",
        _ => "comes",
    };

    public Explanation Explain() => new()
    {
        Sentence = $"{format.ShortMoney(present)} {term.Start()} {Verb} to {format.Money(grown.FutureValue)} "
            + $"{format.End(term)} at {format.Rate(rate)}.",
        Assumptions =
        [
            new("Amount today", format.Money(present)),
            .. RateWords.Assumptions(format, term),
            .. RateWords.Assumptions(format, rate),
        ],
        Working = [.. Working(), InterestStep(), .. BillWords.YieldSteps(format, solved.Growth)],
        Related = [.. Related()],
    };

    private WorkingStep[] Working() => rate.Compounding.IsBankDiscount
        ?
        [
            new("The formula", "FV = PV ÷ (1 − r × t)"),
            .. RateWords.PriceSteps(format, solved.Growth),
            ValueStep($"÷ {format.Precise(grown.Factors.Discount)}"),
        ]
        :
        [
            new("The formula", $"FV = PV × {RateWords.GrowthSymbols(rate.Compounding)}"),
            .. RateWords.GrowthSteps(format, solved.Growth),
            ValueStep($"× {format.Precise(grown.Factors.Growth)}"),
        ];

    private WorkingStep ValueStep(string byFactor) =>
        new("Future value", $"FV = {format.Money(present)} {byFactor} = {format.Money(grown.FutureValue)}");

    private WorkingStep InterestStep() => new(
        "Interest",
        $"{format.Money(grown.FutureValue)} − {format.Money(grown.PresentValue)} = {format.Money(grown.Interest)}");

    private IEnumerable<RelatedLink> Related()
    {
        Parameter[] futureAtRate = [Fields.Fv.With(grown.FutureValue), .. rate.Parameters];
        yield return new("Discount it back to today", "present-value", [.. futureAtRate, .. term.Parameters]);
        if (grown.PresentValue != 0 && grown.FutureValue != 0 && !rate.Compounding.IsBankDiscount)
        {
            yield return new("Time to reach another goal", "time", [Fields.Pv.With(grown.PresentValue), .. futureAtRate]);
        }
    }
}
