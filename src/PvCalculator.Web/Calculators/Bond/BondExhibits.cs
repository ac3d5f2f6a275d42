namespace PvCalculator.Web.Calculators;

internal sealed class BondExhibits(BondCase solved)
{
    private readonly Bond bond = solved.Bond;

    private IReadOnlyList<Scenario<decimal, BondQuote>> Quotes => field ??= Sensitivity.Try(
        solved.YieldPercent is { } yield ? Steps.RatesAround(yield, bond.Frequency, TimeUnit.Year, eachSide: 5) : [],
        bond.PriceAt);

    public Chart PriceChart()
    {
        var yours = new Point(solved.Quote.Yield.NominalPercent, solved.Quote.Price);
        var curve = Quotes.Select(row => new Point((double)row.Input, row.Answer.Price)).DefaultIfEmpty(yours).ToList();
        Point[] par = [new(curve[0].X, bond.Redemption), new(curve[^1].X, bond.Redemption)];
        return new("Price against yield", Axis.Percent("Yield"), Axis.Number("Price per 100"))
        {
            Series =
            [
                new("Price", SeriesRole.Main, curve),
                new("This bond", SeriesRole.Marker, yours),
                new("Redemption", SeriesRole.Rule, par),
            ],
        };
    }

    public Table PriceTable() => new(
        "Price at other yields",
        [new("yield", "Yield"), new("price", "Price per 100"), new("cost", "Cost")],
        Quotes.Select(row =>
            new Row(Value.Percent((double)row.Input), Value.Number(row.Answer.Price).ShownTo(BondCalculator.PriceDecimals), Value.Money(row.Answer.Cost))
            {
                IsYours = row.Input == solved.YieldPercent,
            }));

    public Table Payments()
    {
        Column[] columns =
        [
            new("date", "Date") { IsUnused = bond.Life is null },
            new("years", "Years"),
            new("amount", "Payment"),
            new("discountFactor", "Discount factor"),
            new("presentValue", "Present value"),
        ];
        var rows = solved.Quote.Payments.Select(payment => new Row(
            Value.Date(payment.Date),
            Value.Number(payment.Years),
            Value.Money(payment.Amount),
            Value.Factor(payment.Factor),
            Value.Money(payment.PresentValue)));
        return new("The payments to come", columns, rows)
        {
            IsWide = true,
            Caption = FlowWords.Caption(bond.Period.Remaining, solved.Format, "The present values add up to the cost."),
        };
    }
}
