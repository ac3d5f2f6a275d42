using ByRate = System.Collections.Generic.IReadOnlyList<
    PvCalculator.Core.Scenario<PvCalculator.Web.Forms.QuotedRate, PvCalculator.Core.Valuation>>;

namespace PvCalculator.Web.Calculators;

internal sealed class PresentValueExhibits(PresentValueCase solved)
{
    private const int PointsOnCurve = 11;

    // A break-even rate beyond this would squeeze the rest of the curve out of sight.
    private const double FarthestBreakEven = 1e5;

    private static readonly Column ValueColumn = new("presentValue", "Present value");
    private static readonly Axis ValueAxis = Axis.Money("Present value");

    private readonly Format format = solved.Format;
    private readonly FutureSum future = solved.Question.Future;
    private readonly QuotedRate yours = solved.Question.Rate;
    private readonly QuotedTerm due = solved.Question.Term;

    private Column RateColumn => new("rate", $"Rate {yours.Each}");

    private ByRate AtRoundRates => field ??= ValuesAt(yours.Neighbours(eachSide: 5));

    private List<QuotedRate> FewRates => field ??= yours.Neighbours(eachSide: 2, stride: 2);

    private List<QuotedTerm> Moments => field ??= due.Through(yours.Compounding);

    public Chart RateChart()
    {
        var breakEven = solved.Comparison?.BreakEvenRate?.NominalPercent / yours.QuotedPer.PerYear();
        var curve = Reaching(breakEven).Select(row => new Point(row.Input.Percent, row.Answer.PresentValue)).ToList();
        List<Series> series =
        [
            new("Present value", SeriesRole.Main, curve),
            new("Your rate", SeriesRole.Marker, new Point(yours.Percent, solved.Valuation.PresentValue)),
        ];
        if (solved.Question.Offer is { } offer)
        {
            var (lowest, highest) = (curve[0].X, curve[^1].X);
            series.Add(new("Offer today", SeriesRole.Rule, new Point(lowest, offer), new Point(highest, offer)));
            if (breakEven >= lowest && breakEven <= highest)
            {
                series.Add(new("Break-even", SeriesRole.Crossing, new Point(breakEven.Value, offer)));
            }
        }

        var rates = Axis.Percent(RateColumn.Label) with { Scale = 1.0 / yours.QuotedPer.PerYear() };
        return new("Value against rate", rates, ValueAxis) { Series = series };
    }

    public Table RateTable() => new(
        "Value at other rates",
        [RateColumn, ValueColumn, new("change", "Change")],
        AtRoundRates.Select(row => new Row(
            Value.Percent(row.Input.Percent),
            Value.Money(row.Answer.PresentValue),
            Value.Money(Money.Round(row.Answer.PresentValue - solved.Valuation.PresentValue, format.Decimals)))
        {
            IsYours = IsYours(row.Input),
        }));

    public Chart TimeChart()
    {
        var terms = Chart.Thin(Moments, PointsOnCurve);
        Series Line(QuotedRate rate) => new(
            format.Percent(rate.Percent) + (IsYours(rate) ? " (yours)" : ""),
            IsYours(rate) ? SeriesRole.Main : SeriesRole.Other,
            ValuesAfter(terms, rate).Select(row => row.Input.PointAt(row.Answer.PresentValue)));

        var title = due.Dates is null ? $"{due.Heading} until the sum is due" : "Date on which the sum is due";
        return new("Value against time", due.Axis(title), ValueAxis)
        {
            Series = FewRates.ConvertAll(Line),
        };
    }

    public Table Schedule() => new(
        "Value if it were due sooner",
        [
            due.Column(),
            new("futureValue", "Amount"),
            new("rate", "Rate"),
            new("discountFactor", "Discount factor"),
            ValueColumn,
        ],
        ValuesAfter(Moments.Count > 1 ? Moments.Skip(1) : Moments, yours).Select(row => new Row(
            row.Input.Cell(),
            Value.Money(row.Answer.FutureValue),
            Value.Percent(yours.Percent),
            Value.Factor(row.Answer.Factors.Discount),
            Value.Money(row.Answer.PresentValue))
        {
            IsYours = row.Input == due,
        }));

    public Table Grid()
    {
        var terms = due.Neighbours(eachSide: 2);
        var cells =
            from rate in FewRates
            from row in ValuesAfter(terms, rate)
            let value = Value.Money(row.Answer.PresentValue)
            let term = due.Dates is null ? Value.Ordinal(row.Input.Value.Length) : row.Input.Cell()
            select new Row(Value.Percent(rate.Percent), term, value)
            {
                IsYours = IsYours(rate) && row.Input == due,
            };
        return new("Rate and time together", [RateColumn, due.Column(), ValueColumn], cells) { IsGrid = true };
    }

    public Table CompoundingTable() => new(
        "Value under other compounding",
        [new("compounding", "Compounding"), new("effectiveAnnualRate", "Effective rate"), ValueColumn],
        ValuesAt(yours.UnderEachCompounding()).Select(row => new Row(
            Value.Choice(row.Input.Compounding),
            Value.Percent(row.Input.Value.EffectiveAnnualPercentOver(due.Value)),
            Value.Money(row.Answer.PresentValue))
        {
            IsYours = row.Input.Compounding == yours.Compounding,
        }));

    private bool IsYours(QuotedRate rate) => rate.Percent == yours.Percent;

    private ByRate ValuesAt(IEnumerable<QuotedRate> rates) =>
        Sensitivity.Try(rates, rate => LumpSum.PresentValue(future, rate.Value, due.Value, format.Decimals));

    private IReadOnlyList<Scenario<QuotedTerm, Valuation>> ValuesAfter(
        IEnumerable<QuotedTerm> terms, QuotedRate rate) =>
        Sensitivity.Try(terms, term => LumpSum.PresentValue(future, rate.Value, term.Value, format.Decimals));

    // The curve runs on to the break-even rate, so that the offer's line crosses it.
    private ByRate Reaching(double? breakEven)
    {
        var isWithin = breakEven > (double)AtRoundRates[0].Input.Percent
            && breakEven < (double)AtRoundRates[^1].Input.Percent;
        if (isWithin || breakEven is not { } turn || Math.Abs(turn) >= FarthestBreakEven)
        {
            return AtRoundRates;
        }

        var spanning = Steps.RatesSpanning(yours.Percent, (decimal)turn, yours.Compounding, yours.Per);
        return ValuesAt(yours.At(spanning.Union([yours.Percent]).Order()));
    }
}
