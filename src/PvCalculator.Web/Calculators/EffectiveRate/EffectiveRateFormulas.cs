namespace PvCalculator.Web.Calculators;

internal sealed class EffectiveRateFormulas(EffectiveRateCase solved) : SumFormulas(solved.Format)
{
    private readonly SheetRate rate = SheetRate.Given(Fields.Rate, solved.Quoted);

    public override string Formula => rate.EquivalentTo(solved.To);

    public override IEnumerable<SheetPart> Parts() =>
    [
        Gives("equivalentRate", Formula),
        Gives("effectiveAnnualRate", rate.EquivalentTo(Frequency.Annually)),
        Gives("nominalRate", rate.Nominal),
        Gives("periodicRate", rate.Compounding.HasPeriods ? rate.PerPeriod() : null),
        Fills("compounding.equivalentRate", row => rate.EquivalentTo(CompoundingOf(row))),
        Fills("compounding.effectiveAnnualRate", row =>
            (rate with { Compounding = CompoundingOf(row) }).EquivalentTo(Frequency.Annually)),
    ];
}
