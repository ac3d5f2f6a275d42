namespace PvCalculator.Web.Calculators.ImpliedRate;

public sealed class InterestRateCalculator : Calculator
{
    public override string Slug => "interest-rate";

    public override string Name => "Interest rate";

    public override string Question => "What rate turns one sum into another?";

    public override string Example => "pv=5000&fv=7500&term=4&compounding=quarterly";

    public override IReadOnlyList<Field> InputFields { get; } = [Fields.Pv, Fields.Fv, Fields.Term, Fields.TermUnit, Fields.Compounding];

    public override IReadOnlyList<string> ResultNames => Compounded.RateResultNames;

    public override IReadOnlyList<string> TableNames { get; } = ["sensitivity", "schedule"];

    public override Report? Calculate(Inputs inputs)
    {
        decimal present = inputs.Amount(Fields.Pv), future = inputs.Amount(Fields.Fv);
        var (term, unit) = inputs.TermWithUnit();
        var compounding = inputs.Choice(Fields.Compounding) ?? Frequency.Annually;
        if (inputs.IsRefused)
        {
            return null;
        }

        var rate = LumpSum.ImpliedRate(present, future, term, compounding);
        switch (rate.Reason)
        {
            case NoAnswer.ZeroTerm:
                return inputs.Refuse(Fields.Term, "With no time between the two sums, no rate links them. Enter a term above 0.");
            case NoAnswer.RateTooLarge:
                return inputs.Refuse(Fields.Term, "Growth this fast would multiply money by more than 10^300 in a year. Enter a longer term, or amounts closer together.");
            case { } reason:
                return inputs.RefuseUnlinked(reason);
        }

        if (rate.Value.NominalPercent > (double)Limits.MaxRatePercent)
        {
            inputs.Notes.Add("This rate is above 10,000% a year, more than the other calculators take. Check the term and its unit.");
        }

        var solved = new Solved(present, future, term, unit, rate.Value, rate.Value.FactorsOver(term).Value);
        var ratio = $"{Sheet.Term(future)}/{Sheet.Term(present)}";
        return new()
        {
            Results = Compounded.RateResults(solved.Rate, term, solved.Factors),
            Formula = compounding == Frequency.Continuously
                ? $"=LN({ratio})/({Sheet.Years(term)})"
                : $"=(({ratio})^(1/({Sheet.Periods(term, compounding)}))-1){Sheet.Times((int)compounding)}",
            Explain = () => Explain(solved, inputs),
            Exhibits = Exhibits(solved, inputs.Format),
        };
    }

    private static Explanation Explain(Solved solved, Inputs inputs)
    {
        var (format, (present, future, term, unit, rate, _)) = (inputs.Format, solved);
        (Field, object?)[] quoted = [(Fields.Rate, rate.AsEntry()), (Fields.Compounding, rate.Compounding)];
        return new()
        {
            Sentence = $"{format.ShortMoney(present)} becomes {format.ShortMoney(future)} in {format.Term(term)} at {format.Rate(rate)}.",
            Assumptions =
                [new("Amount today", format.Money(present)), new("Future amount", format.Money(future)), new("Term", format.Term(term)), Compounded.Assume(rate.Compounding)],
            Working = Working(solved, format),
            Related = rate.AsEntry() is null ? [] :
            [
                inputs.LinkTo("present-value", "Discount at this rate", [(Fields.Fv, future), .. quoted, (Fields.Term, term.Length), (Fields.TermUnit, unit)]),
                inputs.LinkTo("effective-rate", "This rate at other frequencies", quoted),
            ],
        };
    }

    private static WorkingStep[] Working(Solved solved, Format format)
    {
        var (rate, growth, years) = (solved.Rate, format.Precise(solved.Factors.Growth), Compounded.Years(format, solved.Term));
        WorkingStep growthStep = new("Growth factor", $"FV ÷ PV = {format.Money(solved.Future)} ÷ {format.Money(solved.Present)} = {growth}");
        if (rate.PeriodicPercent is not { } periodic)
        {
            return [new("The formula", "r = ln(FV ÷ PV) ÷ t"), growthStep, new("Yearly rate", $"r = ln({growth}) ÷ {years} = {format.Percent(rate.NominalPercent)}")];
        }

        var (perYear, periods) = ((int)rate.Compounding, format.Precise(solved.Term.PeriodsAt(rate.Compounding)!.Value));
        return
        [
            new("The formula", "r = m × ((FV ÷ PV)^{1 ÷ n} − 1)"),
            growthStep,
            new("Number of periods", $"n = t × m = {years} × {perYear} = {periods}"),
            new($"Rate per {rate.Compounding.PeriodNoun()}", $"i = {growth}^{{1 ÷ {periods}}} − 1 = {format.Precise(periodic / 100)}"),
            new("Nominal yearly rate", $"r = {perYear} × {Compounded.Fraction(format, periodic)} = {format.Percent(rate.NominalPercent)}"),
            new("Effective yearly rate", $"(1 + {Compounded.Fraction(format, periodic)})^{{{perYear}}} − 1 = {format.Percent(rate.EffectiveAnnualPercent)}"),
        ];
    }

    private static IEnumerable<Exhibit> Exhibits(Solved solved, Format format)
    {
        var prices = Steps.AmountsAround(solved.Present, eachSide: 5, format.Decimals);
        var byPrice = Sensitivity.RateByPrice(prices, solved.Future, solved.Term, solved.Rate.Compounding)
            .Where(row => row.Input == solved.Present || row.Answer.NominalPercent <= (double)Limits.MaxRatePercent).ToList();
        yield return new Chart("by-price", "Rate against present value", new("Amount today", AxisKind.Money), new("Rate a year", AxisKind.Percent),
        [
            new("Rate", SeriesRole.Main, byPrice.Select(row => new Point((double)row.Input, row.Answer.NominalPercent))),
            new("Your amount", SeriesRole.Marker, [new((double)solved.Present, solved.Rate.NominalPercent)]),
        ]);
        yield return new Table(
            "sensitivity",
            "The rate at other prices today",
            [new("presentValue", "Amount today"), new("rate", "Rate a year")],
            byPrice.Select(row => new Row(row.Input == solved.Present, Value.Money(Money.Round(row.Input, format.Decimals)), Value.Percent(row.Answer.NominalPercent))));

        var balances = Sensitivity.FutureValueByTerm(solved.Present, solved.Rate, Steps.Through(solved.Term, solved.Rate.Compounding), format.Decimals);
        foreach (var exhibit in BalanceExhibits.Of(balances, solved.Term, solved.Unit))
        {
            yield return exhibit;
        }
    }

    private sealed record Solved(decimal Present, decimal Future, Term Term, TimeUnit Unit, InterestRate Rate, Factors Factors);
}
