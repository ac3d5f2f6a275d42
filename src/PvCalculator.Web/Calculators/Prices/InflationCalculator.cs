namespace PvCalculator.Web.Calculators.Prices;

public sealed class InflationCalculator : Calculator
{
    internal static readonly Field Amount = Field.Amount("amount", "the amount");
    private static readonly Field Return = Field.Percent("rate", "the return", "6");

    public override string Slug => "inflation";

    public override string Name => "Inflation";

    public override string Question => "What will things cost, and what will your money buy?";

    public override string Example => "amount=10000&inflation=3&term=20&rate=6";

    public override IReadOnlyList<Field> InputFields { get; } = [Amount, Fields.Inflation, Fields.Term, Fields.TermUnit, Return];

    public override IReadOnlyList<string> ResultNames { get; } = ["futureCost", "purchasingPower", "realRate"];

    public override IReadOnlyList<string> TableNames { get; } = ["schedule"];

    public override Report? Calculate(Inputs inputs)
    {
        var amount = inputs.Amount(Amount);
        var inflation = inputs.Rate(Fields.Inflation).Percent;
        var (term, unit) = inputs.TermWithUnit();
        var earned = inputs.OptionalRate(Return)?.Percent;
        if (inputs.IsRefused)
        {
            return null;
        }

        var effect = Inflation.Effect(amount, inflation, term, inputs.Format.Decimals);
        if (effect.Reason is { } reason)
        {
            return inputs.RefuseTooLarge(reason, Amount);
        }

        var real = earned is { } percent ? Inflation.RealRate(percent, inflation).NominalPercent : (double?)null;
        var solved = new Solved(amount, inflation, term, unit, effect.Value, earned, real);
        return new()
        {
            Results =
            [
                new("futureCost", "Future cost", Value.Money(effect.Value.FutureCost)),
                new("purchasingPower", "Purchasing power", Value.Money(effect.Value.PurchasingPower), "in today's prices"),
                .. real is null ? [] : (Result[])[new("realRate", "Real return", Value.Percent(real), "a year, after inflation")],
            ],
            Formula = $"=FV({Sheet.Fraction(inflation)},{Sheet.Years(term)},0,{Sheet.Number(-amount)})",
            Explain = () => Explain(solved, inputs),
            Exhibits = Exhibits(solved, inputs.Format),
        };
    }

    private static Explanation Explain(Solved solved, Inputs inputs)
    {
        var (format, (amount, inflation, term, unit, effect, _, _)) = (inputs.Format, solved);
        var (factor, rise) = (format.Precise(effect.PriceFactor), Compounded.Fraction(format, (double)inflation));
        List<Assumption> assumptions = [new("Amount", format.Money(amount)), new("Inflation", $"{format.Percent(inflation)} a year"), new("Term", format.Term(term))];
        List<WorkingStep> working =
        [
            new("The formula", "future cost = amount × (1 + inflation)^{t}"),
            new("Rise in prices", $"(1 + {rise})^{{{Compounded.Years(format, term)}}} = {factor}"),
            new("Future cost", $"{format.Money(amount)} × {factor} = {format.Money(effect.FutureCost)}"),
            new("Purchasing power", $"{format.Money(amount)} ÷ {factor} = {format.Money(effect.PurchasingPower)}"),
        ];
        (Field, object?)[] timing = [(Fields.Term, term.Length), (Fields.TermUnit, unit)];
        List<RelatedLink> related =
        [
            inputs.LinkTo("present-value", "What to set aside today for this cost",
                [(Fields.Fv, amount), (Fields.Inflation, inflation), (Fields.Rate, solved.Earned ?? inflation), .. timing]),
        ];

        string? verdict = null;
        if (solved is { Earned: { } earned, Real: { } real })
        {
            assumptions.Add(new("Return", $"{format.Percent(earned)} a year, effective"));
            working.Add(new("Real return", $"(1 + {Compounded.Fraction(format, (double)earned)}) ÷ (1 + {rise}) − 1 = {format.Percent(real)}"));
            related.Add(inputs.LinkTo("future-value", "Grow the amount at your return", [(Fields.Pv, amount), (Fields.Rate, earned), .. timing]));
            verdict = $"A return of {format.Percent(earned)} " + (real == 0 ? "just keeps pace with prices."
                : $"{(real > 0 ? "beats" : "trails")} prices: buying power {(real > 0 ? "grows" : "falls")} by {format.Percent(Math.Abs(real), 2)} a year.");
        }

        return new()
        {
            Sentence = $"What costs {format.ShortMoney(amount)} today will cost {format.Money(effect.FutureCost)} in {format.Term(term)} with inflation at {format.Percent(inflation)} a year.",
            Verdict = verdict,
            Assumptions = assumptions,
            Working = working,
            Related = related,
        };
    }

    private static IEnumerable<Exhibit> Exhibits(Solved solved, Format format)
    {
        var unit = solved.Unit;
        var steps = Steps.Through(solved.Term, solved.Term.TotalYears > 5 ? Frequency.Annually : unit.ToFrequency());
        var rows = Sensitivity.Try(steps, term => Inflation.Effect(solved.Amount, solved.Inflation, term, format.Decimals));
        yield return new Chart("prices", "Cost and purchasing power over time", new(Compounded.TermHeading(unit), AxisKind.Number), new("Amount", AxisKind.Money),
        [
            new("Future cost", SeriesRole.Main, rows.Select(row => new Point(row.Input.In(unit), row.Answer.FutureCost))),
            new("Purchasing power", SeriesRole.Other, rows.Select(row => new Point(row.Input.In(unit), row.Answer.PurchasingPower))),
        ]);
        yield return new Table(
            "schedule",
            "Prices along the way",
            [new("term", Compounded.TermHeading(unit)), new("futureCost", "Future cost"), new("purchasingPower", "Purchasing power")],
            rows.Select(row => new Row(row.Input == solved.Term, Value.Number(row.Input.In(unit)), Value.Money(row.Answer.FutureCost), Value.Money(row.Answer.PurchasingPower))));
    }

    private sealed record Solved(decimal Amount, decimal Inflation, Term Term, TimeUnit Unit, InflationEffect Effect, decimal? Earned, double? Real);
}
