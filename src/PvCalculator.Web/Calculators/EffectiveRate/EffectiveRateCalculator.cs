namespace PvCalculator.Web.Calculators.EffectiveRate;

public sealed class EffectiveRateCalculator : Calculator
{
    private static readonly ChoiceField<Frequency> To = new("to", "the compounding to convert to", Fields.Compounding.Options);

    public override string Slug => "effective-rate";

    public override string Name => "Effective rate";

    public override string Question => "What does a quoted rate really come to in a year?";

    public override string Example => "rate=18&compounding=monthly";

    public override IReadOnlyList<Field> InputFields { get; } = [Fields.Rate, Fields.RateUnit, Fields.Compounding, To];

    public override IReadOnlyList<string> ResultNames { get; } = ["effectiveAnnualRate", "equivalentRate", "nominalRate", "periodicRate"];

    public override IReadOnlyList<string> TableNames { get; } = ["compounding"];

    public override Report? Calculate(Inputs inputs)
    {
        var rate = inputs.RateWithUnit();
        var to = inputs.Choice(To) ?? Frequency.Annually;
        if (inputs.IsRefused)
        {
            return null;
        }

        var equivalent = rate.Value.EquivalentTo(to);
        Result effectiveResult = Compounded.Effective(rate.Value),
            equivalentResult = new("equivalentRate", $"Equivalent rate, compounded {to.Adverb()}", Value.Percent(equivalent.NominalPercent));
        return new()
        {
            Results =
            [
                .. to == Frequency.Annually ? [effectiveResult, equivalentResult] : (Result[])[equivalentResult, effectiveResult],
                Compounded.Nominal(rate.Value) with { Hint = "as quoted" },
                new("periodicRate", "Rate per period", Value.Percent(rate.Value.PeriodicPercent), "as quoted"),
            ],
            Formula = to == Frequency.Continuously ? $"={Sheet.Force(rate)}" : $"={Sheet.PerPeriod(rate, to)}{Sheet.Times((int)to)}",
            Explain = () => Explain(rate, equivalent, inputs),
            Exhibits = Exhibits(rate),
        };
    }

    private static Explanation Explain(QuotedRate rate, InterestRate equivalent, Inputs inputs)
    {
        var (format, to) = (inputs.Format, equivalent.Compounding);
        var quoted = $"{format.Percent(rate.Percent)} {rate.Per.ToFrequency().Each()}, compounded {rate.Compounding.Adverb()},";
        return new()
        {
            Sentence = to == Frequency.Annually
                ? $"{quoted} comes to {format.Percent(equivalent.NominalPercent)} over a year."
                : $"{quoted} grows money just as {format.Rate(equivalent)}, does.",
            Assumptions = [.. Compounded.Assumptions(format, rate, "Quoted rate"), new("Converted to compounding", to.Adverb())],
            Working = [.. Working(rate, equivalent, format)],
            Related = equivalent.AsEntry() is not { } percent ? [] :
            [
                inputs.LinkTo("effective-rate", "Convert it back", (Fields.Rate, percent), (Fields.Compounding, to), (To, rate.Compounding)),
                inputs.LinkTo("future-value", "What a year at this rate does to a sum", (Fields.Pv, 1_000m), (Fields.Term, 1m),
                    (Fields.Rate, rate.Percent), (Fields.RateUnit, rate.Per), (Fields.Compounding, rate.Compounding)),
            ],
        };
    }

    private static IEnumerable<WorkingStep> Working(QuotedRate rate, InterestRate equivalent, Format format)
    {
        var effective = rate.Value.EffectiveAnnualPercent;
        if (rate.Value.PeriodicPercent is { } periodic)
        {
            yield return new("The formula", "EAR = (1 + r ÷ m)^{m} − 1");
            yield return Compounded.PeriodicRateStep(format, rate);
            yield return new("Effective yearly rate", $"EAR = (1 + {Compounded.Fraction(format, periodic)})^{{{(int)rate.Compounding}}} − 1 = {format.Percent(effective)}");
        }
        else
        {
            yield return new("The formula", "EAR = e^{r} − 1");
            yield return new("Effective yearly rate", $"EAR = e^{{{Compounded.Fraction(format, rate.Value.NominalPercent)}}} − 1 = {format.Percent(effective)}");
        }

        var (perYear, growth) = ((int)equivalent.Compounding, $"(1 + {Compounded.Fraction(format, effective)})");
        if (equivalent.Compounding != Frequency.Annually)
        {
            var conversion = equivalent.Compounding == Frequency.Continuously ? $"ln{growth}" : $"{perYear} × ({growth}^{{1 ÷ {perYear}}} − 1)";
            yield return new($"Compounded {equivalent.Compounding.Adverb()}", $"{conversion} = {format.Percent(equivalent.NominalPercent)}");
        }
    }

    private static IEnumerable<Exhibit> Exhibits(QuotedRate rate)
    {
        var sameFigure = rate.UnderEachCompounding().ToDictionary(other => other.Compounding, other => (double?)other.Value.EffectiveAnnualPercent);
        var equivalents = Fields.Compounding.Options.Select(option => rate.Value.EquivalentTo(option.Value)).ToList();
        yield return new Chart("by-frequency", "The equivalent rate at every frequency", new("Times compounded a year", AxisKind.Number), new("Nominal rate", AxisKind.Percent),
        [
            new("Equivalent rate", SeriesRole.Main, equivalents.Select((other, index) => new Point(index, other.NominalPercent))),
            new("As quoted", SeriesRole.Marker, [new(equivalents.FindIndex(other => other.Compounding == rate.Compounding), rate.Value.NominalPercent)]),
        ])
        { Labels = [.. Fields.Compounding.Choices.Select(choice => choice.Alias ?? "∞")] };
        yield return new Table(
            "compounding",
            "Every frequency",
            [new("compounding", "Compounding"), new("equivalentRate", "Equivalent rate"), new("effectiveAnnualRate", "Your figure would yield")],
            equivalents.Select(other => new Row(
                other.Compounding == rate.Compounding,
                Value.Choice(other.Compounding),
                Value.Percent(other.NominalPercent),
                Value.Percent(sameFigure.GetValueOrDefault(other.Compounding)))))
        { Caption = "The equivalent rates all grow money alike. The last column compounds your quoted figure at each frequency instead." };
    }
}
