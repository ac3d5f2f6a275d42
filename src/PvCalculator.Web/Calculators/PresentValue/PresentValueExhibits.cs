namespace PvCalculator.Web.Calculators.PresentValue;

internal sealed class PresentValueExhibits(PresentValueCase solved, Format format)
{
    private const int PointsOnCurve = 11;

    private static readonly Column PresentValueColumn = new("presentValue", "Present value");
    private static readonly Axis ValueAxis = new("Present value", AxisKind.Money);

    private readonly QuotedRate yours = solved.Rate;

    private Column RateColumn => new("rate", $"Rate {yours.Per.ToFrequency().Each()}");

    private Column TermColumn => new("term", Compounded.TermHeading(solved.Unit));

    public IEnumerable<Exhibit> All()
    {
        var byRate = ByRate(yours.Neighbours(eachSide: 5));
        yield return RateChart(byRate);
        yield return new Table(
            "sensitivity",
            "Value at other rates",
            [RateColumn, PresentValueColumn, new("change", "Change")],
            byRate.Select(row => new Row(
                row.Input.Percent == yours.Percent,
                Value.Percent(row.Input.Percent),
                Value.Money(row.Answer.PresentValue),
                Value.Money(Money.Round(row.Answer.PresentValue - solved.Valuation.PresentValue, format.Decimals)))));

        var terms = Steps.Through(solved.Term, yours.Compounding);
        var nearbyRates = yours.Neighbours(eachSide: 2, stride: 2);
        yield return TimeChart([.. Chart.Thin(terms, PointsOnCurve)], nearbyRates);
        yield return Schedule(terms.Count > 1 ? terms.Skip(1) : terms);
        yield return Grid(nearbyRates);
        yield return CompoundingTable();
    }

    private IReadOnlyList<Scenario<QuotedRate, Valuation>> ByRate(IEnumerable<QuotedRate> rates) =>
        Sensitivity.Try(rates, rate => LumpSum.PresentValue(solved.Future, rate.Value, solved.Term, format.Decimals));

    private IReadOnlyList<Scenario<Term, Valuation>> ByTerm(QuotedRate rate, IEnumerable<Term> terms) =>
        Sensitivity.PresentValueByTerm(solved.Future, rate.Value, terms, format.Decimals);

    private Chart RateChart(IReadOnlyList<Scenario<QuotedRate, Valuation>> rows)
    {
        // The curve runs on to the break-even rate, so that the offer's line crosses it.
        var breakEven = solved.Comparison?.BreakEvenRate?.PercentPer(yours.Per);
        if (breakEven is { } turn && Math.Abs(turn) < 1e5 && (turn <= (double)rows[0].Input.Percent || turn >= (double)rows[^1].Input.Percent))
        {
            var rates = Steps.RatesSpanning(yours.Percent, (decimal)turn, yours.Compounding, yours.Per);
            rows = ByRate(rates.Select(percent => QuotedRate.Of(percent, yours.Compounding, yours.Per)));
        }

        Point[] curve = [.. rows.Select(row => new Point((double)row.Input.Percent, row.Answer.PresentValue))];
        List<Series> series = [new("Present value", SeriesRole.Main, curve), new("Your rate", SeriesRole.Marker, [new((double)yours.Percent, solved.Valuation.PresentValue)])];
        if (solved.Offer is { } offer)
        {
            series.Add(new("Offer today", SeriesRole.Rule, [new(curve[0].X, offer), new(curve[^1].X, offer)]));
            if (breakEven is { } crossing && crossing >= curve[0].X && crossing <= curve[^1].X)
            {
                series.Add(new("Break-even", SeriesRole.Crossing, [new(crossing, offer)]));
            }
        }

        return new("by-rate", "Value against rate", new(RateColumn.Label, AxisKind.Percent), ValueAxis, series);
    }

    private Chart TimeChart(Term[] terms, List<QuotedRate> rates) => new(
        "by-time",
        "Value against time",
        new($"{TermColumn.Label} until the sum is due", AxisKind.Number),
        ValueAxis,
        [
            .. rates.Select(rate => new Series(
                format.Percent(rate.Percent) + (rate.Percent == yours.Percent ? " (yours)" : ""),
                rate.Percent == yours.Percent ? SeriesRole.Main : SeriesRole.Other,
                ByTerm(rate, terms).Select(row => new Point(row.Input.In(solved.Unit), row.Answer.PresentValue)))),
        ]);

    private Table Schedule(IEnumerable<Term> terms) => new(
        "schedule",
        "Value if it were due sooner",
        [TermColumn, new("futureValue", "Amount"), new("rate", "Rate"), new("discountFactor", "Discount factor"), PresentValueColumn],
        ByTerm(yours, terms).Select(row => new Row(
            row.Input == solved.Term,
            Value.Number(row.Input.In(solved.Unit)),
            Value.Money(row.Answer.FutureValue),
            Value.Percent(yours.Percent),
            Value.Factor(row.Answer.Factors.Discount),
            Value.Money(row.Answer.PresentValue))));

    private Table Grid(List<QuotedRate> rates)
    {
        var terms = Steps.TermsAround(solved.Term, eachSide: 2);
        var cells = new List<Row>(rates.Count * terms.Count);
        foreach (var rate in rates)
        {
            foreach (var (term, valuation) in ByTerm(rate, terms))
            {
                var isYours = rate.Percent == yours.Percent && term == solved.Term;
                cells.Add(new(isYours, Value.Percent(rate.Percent), Value.Ordinal(term.Length), Value.Money(valuation.PresentValue)));
            }
        }

        return new("grid", "Rate and time together", [RateColumn, TermColumn, PresentValueColumn], cells) { IsGrid = true };
    }

    private Table CompoundingTable() => new(
        "compounding",
        "Value under other compounding",
        [new("compounding", "Compounding"), new("effectiveAnnualRate", "Effective rate"), PresentValueColumn],
        ByRate(yours.UnderEachCompounding()).Select(row => new Row(
            row.Input.Compounding == yours.Compounding,
            Value.Choice(row.Input.Compounding),
            Value.Percent(row.Input.Value.EffectiveAnnualPercent),
            Value.Money(row.Answer.PresentValue))));
}
