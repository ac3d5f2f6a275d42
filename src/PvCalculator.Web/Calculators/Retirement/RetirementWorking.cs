namespace PvCalculator.Web.Calculators;

/// <summary>The working. Everything is carried to the day of retirement, where the pot meets the cost of the income.</summary>
internal sealed class RetirementWorking(RetirementCase solved)
{
    private readonly Format format = solved.Format;
    private readonly RetirementQuestion question = solved.Question;
    private readonly RetirementAges ages = solved.Ages;
    private readonly RetirementPlan plan = solved.Plan;
    private readonly RetirementFactors factors = solved.Plan.Factors;

    private string Pot => format.Money(plan.PotAtRetirement);

    private string GrownPot => $"{format.Money(question.Pot)} × {Power(question.Rate)}";

    private string PensionWorth => Times(question.Pension, factors.Pension);

    private string Cost => plan.IsSetByWait ? Times(question.Income, factors.BeforePension)
        : Times(question.Income, factors.Income) + (solved.HasPension ? $" − {PensionWorth}" : "");

    public IEnumerable<WorkingStep> Steps() => question.Unknown switch
    {
        RetirementUnknown.Income => [.. BuildingThePot(), .. CostOfOne(), Income(), .. InTodaysMoney()],
        RetirementUnknown.Saving => [.. CostOfOne(), .. Saving(), .. InTodaysMoney()],
        _ => [.. BuildingThePot(), .. CostOfOne(), Lasting(), .. InTodaysMoney()],
    };

    private WorkingStep[] BuildingThePot() =>
        ages.YearsToSave == 0 ? [PotAtRetirement(Pot)]
        : question.Saving == 0 ? [PotAtRetirement($"{GrownPot} = {Pot}")]
        : [SavingOne(), PotAtRetirement($"{GrownPot} + {Times(question.Saving, factors.Saving)} = {Pot}")];

    private WorkingStep PotAtRetirement(string math) => new($"The pot at {ages.RetireAt}", math);

    private WorkingStep SavingOne() => WorthOfOne("Saving", ages.Now, ages.RetireAt, factors.Saving);

    private WorkingStep[] CostOfOne() =>
        plan.EndAge == ages.RetireAt ? []
        : plan.IsSetByWait ? [WorthOfOne("Spending", ages.RetireAt, ages.PensionAt, factors.BeforePension)]
        :
        [
            WorthOfOne("Spending", ages.RetireAt, plan.EndAge, factors.Income),
            .. solved.HasPension
                ? [WorthOfOne("A pension of", ages.PensionAt, plan.EndAge, factors.Pension)]
                : Array.Empty<WorkingStep>(),
        ];

    private WorkingStep WorthOfOne(string what, int from, double to, double factor)
    {
        var moving = question.Inflation == 0 ? "" : ", moving with prices,";
        return new(
            $"{what} 1 a month",
            $"from age {from} to {format.Age(to)}{moving} is worth {format.Precise(factor)} at {ages.RetireAt}");
    }

    private WorkingStep Income()
    {
        var means = solved.HasPension && !plan.IsSetByWait ? $"({Pot} + {PensionWorth})" : Pot;
        var factor = plan.IsSetByWait ? factors.BeforePension : factors.Income;
        return new("Income", $"{means} ÷ {format.Precise(factor)} = {format.Money(plan.Income)}");
    }

    private WorkingStep[] Saving()
    {
        if (plan.Saving == 0)
        {
            return [PotAtRetirement($"{GrownPot} = {Pot}"), new("Saving", $"none, since that covers {Cost}")];
        }

        // Where the pension pays for everything, the saving has only to clear a debt.
        var needed = plan.PotAtRetirement == 0 ? Pot : $"{Cost} = {Pot}";
        return
        [
            new($"Needed at {ages.RetireAt}", needed),
            SavingOne(),
            new("Saving", $"({Pot} − {GrownPot}) ÷ {format.Precise(factors.Saving)} = {format.Money(plan.Saving)}"),
        ];
    }

    private WorkingStep Lasting() => new(
        "How long",
        plan.EndAge == ages.RetireAt ? "the pot cannot pay the first month"
        : solved.RunsOut ? $"the pot covers {Cost}, but not a month more"
        : $"the pot covers {Cost}, and so every month to age {Retirement.OldestAge}");

    private WorkingStep[] InTodaysMoney() => question.PricesMoveFirst
        ? [new("The pot in today's money", $"{Pot} ÷ {Power(question.Inflation)} = {format.Money(plan.PotInTodaysMoney)}")]
        : [];

    private string Times(decimal amount, double factor) => $"{format.Money(amount)} × {format.Precise(factor)}";

    private string Power(decimal percent) => $"{format.Number(1 + (percent / 100))}^{{{ages.YearsToSave}}}";
}
