namespace PvCalculator.Web.Calculators;

internal static class DiscountRateExhibits
{
    public const decimal SampleSum = 10_000;

    public static Chart PartsChart(ChosenRate chosen) =>
        new("What each part contributes", Axis.Number(""), Axis.Percent("Part of the rate"))
        {
            Labels = [.. chosen.Parts.Select(part => part.Label), "Total"],
            Series =
            [
                Series.Of("Part", SeriesRole.OtherBar, chosen.Parts.Select(part => part.Points)),
                new("Total", SeriesRole.Bar, new Point(chosen.Parts.Count, chosen.Rate.NominalPercent)),
            ],
            IsStacked = true,
        };

    public static Table PartsTable(ChosenRate chosen)
    {
        var parts = chosen.Parts.Select(part =>
            new Row(Value.Choice(part.Field.Name, part.Label), Value.Percent(part.Points).AsQuoted()));
        var total = new Row(Value.Choice("discountRate", "Discount rate"), Value.Percent(chosen.Rate.NominalPercent).AsQuoted());
        return new(
            "The parts of the rate",
            [new("part", "Part"), new("rate", "Contributes")],
            [.. parts, total with { IsYours = true }]);
    }

    public static Chart RiskChart(ChosenRate chosen)
    {
        var costs = Costs(chosen);
        var risky = costs.Select(row => new Point(row.Years, row.RiskyValue));
        var safe = costs.Select(row => new Point(row.Years, row.SafeValue));
        var title = $"What {chosen.Format.ShortMoney(SampleSum)} is worth with and without the risk";
        return new(title, Axis.Number("Years until it is due"), Axis.Money("Present value"))
        {
            Series =
            [
                new($"{At(chosen.Rate, chosen.Format)}, your rate", SeriesRole.Main, risky),
                new($"{At(chosen.SafeRate, chosen.Format)}, {chosen.SafeRateName}", SeriesRole.Other, safe),
            ],
        };
    }

    public static Table RiskTable(ChosenRate chosen) => new(
        $"What the risk costs on {chosen.Format.ShortMoney(SampleSum)}",
        [
            new("term", "Years"),
            new("safeValue", At(chosen.SafeRate, chosen.Format)),
            new("presentValue", At(chosen.Rate, chosen.Format)),
            new("cost", "Cost of the risk"),
        ],
        Costs(chosen).Select(row => new Row(
            Value.Number(row.Years), Value.Money(row.SafeValue), Value.Money(row.RiskyValue), Value.Money(row.Cost))));

    private static IReadOnlyList<RiskCostRow> Costs(ChosenRate chosen) =>
        DiscountRate.CostOfRisk(SampleSum, chosen.SafeRate, chosen.Rate, chosen.Format.Decimals);

    private static string At(InterestRate rate, Format format) => $"At {format.Percent(rate.NominalPercent, decimals: 2)}";
}
