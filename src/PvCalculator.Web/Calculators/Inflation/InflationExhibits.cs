namespace PvCalculator.Web.Calculators;

internal sealed class InflationExhibits(InflationQuestion question, Format format)
{
    private readonly QuotedTerm term = question.Term;

    private readonly IReadOnlyList<Scenario<QuotedTerm, InflationEffect>> effects = Sensitivity.Try(
        Moments(question.Term),
        moment => Inflation.Effect(question.Amount, question.Inflation, moment.Value, format.Decimals));

    public Chart Chart() => new("Cost and purchasing power over time", term.Axis(), Axis.Money("Amount"))
    {
        Series =
        [
            new("Future cost", SeriesRole.Main, Curve(effect => effect.FutureCost)),
            new("Purchasing power", SeriesRole.Other, Curve(effect => effect.PurchasingPower)),
        ],
    };

    public Table Schedule() => new(
        "Prices along the way",
        [term.Column(), new("futureCost", "Future cost"), new("purchasingPower", "Purchasing power")],
        effects.Select(row => new Row(
            row.Input.Cell(),
            Value.Money(row.Answer.FutureCost),
            Value.Money(row.Answer.PurchasingPower))
        {
            IsYours = row.Input == term,
        }));

    private static List<QuotedTerm> Moments(QuotedTerm term) =>
        term.Through(term.Value.TotalYears > 5 ? Frequency.Annually : term.Unit.ToFrequency());

    private IEnumerable<Point> Curve(Func<InflationEffect, decimal> amount) =>
        effects.Select(row => row.Input.PointAt(amount(row.Answer)));
}
