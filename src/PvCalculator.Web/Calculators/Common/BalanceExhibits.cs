using PvCalculator.Core;
using PvCalculator.Text;
using PvCalculator.Web.Forms;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

/// <summary>The chart and table of one sum growing over a term.</summary>
public sealed class BalanceExhibits(decimal present, InterestRate rate, QuotedTerm term, Format format)
{
    private readonly IReadOnlyList<Scenario<Term, Valuation>> balances =
        Sensitivity.FutureValueByTerm(present, rate, Steps.Through(term.Value, rate.Compounding), format.Decimals);

    public Chart Chart(decimal? goal = null)
    {
        var curve = balances.Select(row => new Point(row.Input.In(term.Unit), row.Answer.FutureValue));
        List<Series> series = [new("Balance", SeriesRole.Main, curve)];
        if (goal is { } level)
        {
            series.Add(new("Goal", SeriesRole.Rule, new Point(0, level), new Point(term.Value.In(term.Unit), level)));
        }

        return new("Balance over time", Axis.Number(term.Heading), Axis.Money("Balance")) { Series = series };
    }

    public Table Table() => new(
        "Balance along the way",
        [new("term", term.Heading), new("balance", "Balance")],
        balances.Select(row => new Row(Value.Number(row.Input.In(term.Unit)), Value.Money(row.Answer.FutureValue))
        {
            IsYours = row.Input == term.Value,
        }));
}
