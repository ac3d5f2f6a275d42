namespace PvCalculator.Web.Calculators;

/// <summary>The chart and table of one sum growing over a term.</summary>
public static class BalanceExhibits
{
    public static Exhibit[] Of(IReadOnlyList<Scenario<Term, Valuation>> balances, Term end, TimeUnit unit, decimal? goal = null)
    {
        List<Series> series = [new("Balance", SeriesRole.Main, balances.Select(row => new Point(row.Input.In(unit), row.Answer.FutureValue)))];
        if (goal is { } level)
        {
            series.Add(new("Goal", SeriesRole.Rule, [new(0, level), new(end.In(unit), level)]));
        }

        return
        [
            new Chart("balance", "Balance over time", new(Compounded.TermHeading(unit), AxisKind.Number), new("Balance", AxisKind.Money), series),
            new Table(
                "schedule",
                "Balance along the way",
                [new("term", Compounded.TermHeading(unit)), new("balance", "Balance")],
                balances.Select(row => new Row(row.Input == end, Value.Number(row.Input.In(unit)), Value.Money(row.Answer.FutureValue)))),
        ];
    }
}
