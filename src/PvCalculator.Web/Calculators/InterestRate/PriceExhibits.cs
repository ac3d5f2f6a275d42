namespace PvCalculator.Web.Calculators;

/// <summary>The rate that other prices today would earn.</summary>
internal sealed class PriceExhibits(InterestRateCase solved)
{
    private readonly decimal yours = solved.Question.Present;
    private readonly List<Scenario<decimal, InterestRate>> rates = RatesByPrice(solved.Question, solved.Format);

    private string RateLabel => solved.Question.Compounding.IsBankDiscount ? "Bank discount a year" : "Rate a year";

    public Chart Chart() => new("Rate against present value", Axis.Money("Amount today"), Axis.Percent(RateLabel))
    {
        Series =
        [
            new("Rate", SeriesRole.Main, rates.Select(row => new Point((double)row.Input, row.Answer.NominalPercent))),
            new("Your amount", SeriesRole.Marker, new Point((double)yours, solved.Growth.Rate.NominalPercent)),
        ],
    };

    public Table Table() => new(
        "The rate at other prices today",
        [new("presentValue", "Amount today"), new("rate", RateLabel)],
        rates.Select(row => new Row(
            Value.Money(Money.Round(row.Input, solved.Format.Decimals)),
            Value.Percent(row.Answer.NominalPercent))
        {
            IsYours = row.Input == yours,
        }));

    private static List<Scenario<decimal, InterestRate>> RatesByPrice(InterestRateQuestion question, Format format)
    {
        var prices = Steps.AmountsAround(question.Present, eachSide: 5, format.Decimals);
        var (future, term) = (question.Future, question.Term.Value);
        return
        [
            .. from row in Sensitivity.Try(prices, price => LumpSum.ImpliedRate(price, future, term, question.Compounding))
               where row.Input == question.Present || row.Answer.NominalPercent <= (double)Limits.MaxRatePercent
               select row,
        ];
    }
}
