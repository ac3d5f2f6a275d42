namespace PvCalculator.Web.Calculators;

internal static class EffectiveRateExhibits
{
    public static Chart Chart(QuotedRate quoted)
    {
        var equivalents = Equivalents(quoted);
        var place = equivalents.FindIndex(rate => rate.Convention == quoted.Compounding);
        var times = Axis.Number("Times compounded a year");
        return new("The equivalent rate at every frequency", times, Axis.Percent("Nominal rate"))
        {
            Labels = [.. Fields.Compounding.Choices.Select(choice => choice.Alias ?? "∞")],
            Series =
            [
                Series.Of("Equivalent rate", SeriesRole.Main, equivalents.Select(rate => rate.NominalPercent)),
                new("As quoted", SeriesRole.Marker, new Point(place, quoted.Value.NominalPercent)),
            ],
        };
    }

    public static Table Table(QuotedRate quoted)
    {
        var yields = quoted.UnderEachCompounding()
            .ToDictionary(rate => rate.Compounding, double? (rate) => rate.Value.EffectiveAnnualPercent);
        Column[] columns =
        [
            new("compounding", "Compounding"),
            new("equivalentRate", "Equivalent rate"),
            new("effectiveAnnualRate", "APY of your figure"),
        ];
        var rows = Equivalents(quoted).Select(rate => new Row(
            Value.Choice(rate.Convention),
            Value.Percent(rate.NominalPercent),
            Value.Percent(yields.GetValueOrDefault(rate.Convention)))
        {
            IsYours = rate.Convention == quoted.Compounding,
        });
        return new("Every frequency", columns, rows)
        {
            Caption = "The equivalent rates all grow money alike. "
                + "The last column compounds your quoted figure at each frequency instead.",
        };
    }

    private static List<InterestRate> Equivalents(QuotedRate quoted) =>
        [.. Fields.Compounding.Options.Select(option => quoted.Value.EquivalentTo(option.Value))];
}
