namespace PvCalculator.Web.Calculators;

internal sealed class FutureValueExhibits(FutureValueQuestion question, Format format)
{
    private const int MostBars = 22;

    private readonly QuotedTerm term = question.Term;

    private readonly IReadOnlyList<Scenario<QuotedTerm, Valuation>> balances = Sensitivity.Try(
        Moments(question),
        moment => LumpSum.FutureValue(question.Present, question.Rate.Value, moment.Value, format.Decimals));

    private bool IsBill => question.Rate.Compounding.IsBankDiscount;

    public Chart Chart()
    {
        var bars = Reports.Chart.Thin(balances, MostBars);
        var title = IsBill ? "Principal and interest, if it were due sooner" : "Principal and interest over time";
        return new(title, term.Axis(), Axis.Money("Balance"))
        {
            Places = [.. bars.Select(bar => bar.Input.Position())],
            Labels = [.. bars.Select(bar => Label(bar.Input))],
            Series =
            [
                Series.Of("Principal", SeriesRole.OtherBar, bars.Select(bar => bar.Answer.PresentValue)),
                Series.Of("Interest", SeriesRole.Bar, bars.Select(bar => bar.Answer.Interest)),
            ],
            IsStacked = true,
        };
    }

    public Table Schedule() => new(
        BalanceExhibits.TableTitle(question.Rate.Compounding),
        [
            term.Column(),
            new("principal", "Principal"),
            new("interest", IsBill ? "Interest" : "Interest so far"),
            new("balance", "Balance"),
        ],
        balances.Select(row => new Row(
            row.Input.Cell(),
            Value.Money(row.Answer.PresentValue),
            Value.Money(row.Answer.Interest),
            Value.Money(row.Answer.FutureValue))
        {
            IsYours = row.Input == term,
        }));

    private string Label(QuotedTerm moment) =>
        moment.Dates is { } span ? Phrases.ShortDate(span.End) : format.Number(moment.Length, decimals: 2);

    // A term of many years is read year by year, however often it compounds.
    private static List<QuotedTerm> Moments(FutureValueQuestion question)
    {
        var isManyYears = question.Term is { Unit: TimeUnit.Year, Value.Length: > 5 };
        return question.Term.Through(isManyYears ? Frequency.Annually : question.Rate.Compounding);
    }
}
