namespace PvCalculator.Web.Calculators.FutureValue;

public sealed class FutureValueCalculator : Calculator
{
    public override string Slug => "future-value";

    public override string Name => "Future value";

    public override string Question => "What will a sum grow to with compound interest?";

    public override string Example => "pv=10000&rate=6&term=20&compounding=monthly";

    public override IReadOnlyList<Field> InputFields { get; } = [Fields.Pv, Fields.Rate, Fields.RateUnit, Fields.Term, Fields.TermUnit, Fields.Compounding];

    public override IReadOnlyList<string> ResultNames { get; } = ["futureValue", "interest", .. Compounded.RateResultNames];

    public override IReadOnlyList<string> TableNames { get; } = ["schedule"];

    public override Report? Calculate(Inputs inputs)
    {
        var present = inputs.Amount(Fields.Pv);
        var rate = inputs.RateWithUnit();
        var (term, unit) = inputs.TermWithUnit();
        if (inputs.IsRefused)
        {
            return null;
        }

        var format = inputs.Format;
        var outcome = LumpSum.FutureValue(present, rate.Value, term, format.Decimals);
        if (outcome.Reason is { } reason)
        {
            return inputs.RefuseTooLarge(reason, Fields.Pv);
        }

        var grown = outcome.Value;
        var isContinuous = rate.Compounding == Frequency.Continuously;
        return new()
        {
            Results =
            [
                new("futureValue", "Future value", Value.Money(grown.FutureValue)),
                new("interest", "Interest", Value.Money(grown.Interest)),
                .. Compounded.RateResults(rate.Value, term, grown.Factors),
            ],
            Formula = isContinuous
                ? $"={Sheet.Term(present)}*EXP({Sheet.Nominal(rate)}*{Sheet.Years(term)})"
                : $"=FV({Sheet.PerPeriod(rate, rate.Compounding)},{Sheet.Periods(term, rate.Compounding)},0,{Sheet.Number(-present)})",
            Explain = () => new()
            {
                Sentence = $"{format.ShortMoney(present)} today {(grown.Factors.Growth > 1 ? "grows" : grown.Factors.Growth < 1 ? "shrinks" : "comes")} "
                    + $"to {format.Money(grown.FutureValue)} in {format.Term(term)} at {format.Rate(rate)}.",
                Assumptions = [new("Amount today", format.Money(present)), new("Term", format.Term(term)), .. Compounded.Assumptions(format, rate)],
                Working =
                [
                    new("The formula", isContinuous ? "FV = PV × e^{r × t}" : "FV = PV × (1 + i)^{n}"),
                    .. Compounded.GrowthSteps(format, rate, term, grown.Factors),
                    new("Future value", $"FV = {format.Money(present)} × {format.Precise(grown.Factors.Growth)} = {format.Money(grown.FutureValue)}"),
                    new("Interest", $"{format.Money(grown.FutureValue)} − {format.Money(grown.PresentValue)} = {format.Money(grown.Interest)}"),
                ],
                Related = Related(inputs, grown, rate, term, unit),
            },
            Exhibits = Exhibits(present, rate, term, unit, format),
        };
    }

    private static RelatedLink[] Related(Inputs inputs, Valuation grown, QuotedRate rate, Term term, TimeUnit unit)
    {
        (Field, object?)[] shared =
            [(Fields.Rate, rate.Percent), (Fields.RateUnit, rate.Per), (Fields.Compounding, rate.Compounding)];
        var discount = inputs.LinkTo("present-value", "Discount it back to today", [(Fields.Fv, grown.FutureValue), .. shared, (Fields.Term, term.Length), (Fields.TermUnit, unit)]);
        return grown.PresentValue == 0 || grown.FutureValue == 0
            ? [discount]
            : [discount, inputs.LinkTo("time", "Time to reach another goal", [(Fields.Pv, grown.PresentValue), (Fields.Fv, grown.FutureValue), .. shared])];
    }

    private static IEnumerable<Exhibit> Exhibits(decimal present, QuotedRate rate, Term term, TimeUnit unit, Format format)
    {
        var rows = Sensitivity.FutureValueByTerm(present, rate.Value, Steps.Through(term, unit == TimeUnit.Year && term.Length > 5 ? Frequency.Annually : rate.Compounding), format.Decimals);
        var bars = Chart.Thin(rows, 22).ToList();
        yield return new Chart("growth", "Principal and interest over time", new(Compounded.TermHeading(unit), AxisKind.Number), new("Balance", AxisKind.Money),
        [
            new("Principal", SeriesRole.OtherBar, bars.Select((row, index) => new Point(index, row.Answer.PresentValue))),
            new("Interest", SeriesRole.Bar, bars.Select((row, index) => new Point(index, row.Answer.Interest))),
        ])
        { Labels = [.. bars.Select(row => format.Number(row.Input.In(unit), 2))], IsStacked = true };
        yield return new Table(
            "schedule",
            "Balance along the way",
            [new("term", Compounded.TermHeading(unit)), new("principal", "Principal"), new("interest", "Interest so far"), new("balance", "Balance")],
            rows.Select(row => new Row(
                row.Input == term,
                Value.Number(row.Input.In(unit)),
                Value.Money(row.Answer.PresentValue),
                Value.Money(row.Answer.Interest),
                Value.Money(row.Answer.FutureValue))));
    }
}
