namespace PvCalculator.Web.Calculators;

/// <summary>The chart and table of one sum growing over a term.</summary>
public sealed class BalanceExhibits(decimal present, InterestRate rate, QuotedTerm term, Format format)
{
    private readonly IReadOnlyList<Scenario<QuotedTerm, Valuation>> balances = Sensitivity.Try(
        term.Through(rate.Convention), moment => LumpSum.FutureValue(present, rate, moment.Value, format.Decimals));

    /// <summary>Under bank discount each row is a shorter bill at the same price, and not this bill part of the way.</summary>
    public static string TableTitle(Compounding compounding) =>
        compounding.IsBankDiscount ? "Balance if it were due sooner" : "Balance along the way";

    public Chart Chart(decimal? goal = null)
    {
        var curve = balances.Select(row => row.Input.PointAt(row.Answer.FutureValue));
        List<Series> series = [new("Balance", SeriesRole.Main, curve)];
        if (goal is { } level)
        {
            series.Add(new("Goal", SeriesRole.Rule, new Point(0, level), term.PointAt(level)));
        }

        var title = rate.Convention.IsBankDiscount ? "Balance against the time until it is due" : "Balance over time";
        return new(title, term.Axis(), Axis.Money("Balance")) { Series = series };
    }

    public Table Table() => new(
        TableTitle(rate.Convention),
        [term.Column(), new("balance", "Balance")],
        balances.Select(row => new Row(row.Input.Cell(), Value.Money(row.Answer.FutureValue))
        {
            IsYours = row.Input == term,
        }));
}
