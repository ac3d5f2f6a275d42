namespace PvCalculator.Web.Calculators.RateChoice;

public sealed class DiscountRateCalculator : Calculator
{
    private const decimal SampleSum = 10_000;

    private static readonly ChoiceField<bool> UsesWacc = new("method", "the method", (false, new("buildup", "Build up from a safe rate")), (true, new("wacc", "Cost of capital (WACC)")));

    public override string Slug => "discount-rate";

    public override string Name => "Discount rate";

    public override string Question => "Which rate should you discount at?";

    public override string Example => "riskFree=4&premium=3&defaultRisk=1&equity=600000&debt=400000&costOfEquity=11&costOfDebt=6&tax=25";

    public override IReadOnlyList<Field> InputFields { get; } = [UsesWacc, .. BuildUpMethod.InputFields, .. WaccMethod.InputFields];

    public override IReadOnlyList<string> ResultNames { get; } = ["discountRate", "safeRate", "equityWeight", "debtWeight", "costOfDebtAfterTax"];

    public override IReadOnlyList<string> TableNames { get; } = ["parts", "risk"];

    public override Report? Calculate(Inputs inputs)
    {
        if ((inputs.Choice(UsesWacc) == true ? WaccMethod.Choose(inputs) : BuildUpMethod.Choose(inputs)) is not { } chosen)
        {
            return null;
        }

        return new()
        {
            Results = [new("discountRate", "Discount rate", Value.Percent(chosen.Rate.NominalPercent)), .. chosen.Results],
            Formula = chosen.Formula,
            Explain = () => new()
            {
                Sentence = $"{chosen.Basis}, discount at {inputs.Format.Percent(chosen.Rate.NominalPercent)} a year.",
                Assumptions = chosen.Assumptions,
                Working = chosen.Working,
                LeadsOn = true,
                Related = chosen.Rate.AsEntry() is not { } percent ? [] :
                    [inputs.LinkTo("present-value", "Use this rate", (Fields.Fv, SampleSum), (Fields.Rate, percent), (Fields.Term, 5m), (Fields.Compounding, Frequency.Annually))],
            },
            Exhibits = Exhibits(chosen, inputs.Format),
        };
    }

    private static IEnumerable<Exhibit> Exhibits(ChosenRate chosen, Format format)
    {
        yield return new Chart("contributions", "What each part contributes", new("", AxisKind.Number), new("Part of the rate", AxisKind.Percent),
        [
            new("Part", SeriesRole.OtherBar, chosen.Parts.Select((part, index) => new Point(index, part.Points))),
            new("Total", SeriesRole.Bar, [new(chosen.Parts.Count, chosen.Rate.NominalPercent)]),
        ])
        { Labels = [.. chosen.Parts.Select(part => part.Label), "Total"], IsStacked = true };
        yield return new Table("parts", "The parts of the rate", [new("part", "Part"), new("rate", "Contributes")],
        [
            .. chosen.Parts.Select(part => new Row(false, Value.Choice(part.Key, part.Label), Value.Percent(part.Points))),
            new Row(true, Value.Choice("discountRate", "Discount rate"), Value.Percent(chosen.Rate.NominalPercent)),
        ]);

        var costs = DiscountRate.CostOfRisk(SampleSum, chosen.SafeRate, chosen.Rate, format.Decimals);
        string safe = $"At {format.Percent(chosen.SafeRate.NominalPercent, 2)}", risky = $"At {format.Percent(chosen.Rate.NominalPercent, 2)}";
        yield return new Chart("risk-cost", $"What {format.ShortMoney(SampleSum)} is worth with and without the risk", new("Years until it is due", AxisKind.Number), new("Present value", AxisKind.Money),
        [
            new($"{risky}, your rate", SeriesRole.Main, costs.Select(row => new Point(row.Years, row.RiskyValue))),
            new($"{safe}, {chosen.SafeRateName}", SeriesRole.Other, costs.Select(row => new Point(row.Years, row.SafeValue))),
        ]);
        yield return new Table(
            "risk",
            $"What the risk costs on {format.ShortMoney(SampleSum)}",
            [new("term", "Years"), new("safeValue", safe), new("presentValue", risky), new("cost", "Cost of the risk")],
            costs.Select(row => new Row(false, Value.Number(row.Years), Value.Money(row.SafeValue), Value.Money(row.RiskyValue), Value.Money(row.Cost))));
    }
}

/// <summary>A rate chosen by either method, with what the page says of it.</summary>
/// <param name="SafeRate">The rate that the cost of risk is measured against.</param>
internal sealed record ChosenRate(InterestRate Rate, InterestRate SafeRate, string SafeRateName)
{
    /// <summary>The start of the sentence: what the rate stands on.</summary>
    public required string Basis { get; init; }

    public required IReadOnlyList<(string Key, string Label, double Points)> Parts { get; init; }

    public required IReadOnlyList<Result> Results { get; init; }

    public required string Formula { get; init; }

    public required IReadOnlyList<Assumption> Assumptions { get; init; }

    public required IReadOnlyList<WorkingStep> Working { get; init; }
}
