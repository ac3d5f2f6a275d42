namespace PvCalculator.Web.Calculators;

internal sealed class RetirementFormulas(RetirementCase solved) : Formulas(solved.Format)
{
    private const string Found = "[:found]", PotToday = "[:potToday]";

    private readonly RetirementEquation equation = RetirementEquation.AsGiven(solved.Question);
    private readonly int yearsToSave = solved.Ages.YearsToSave;

    public override string? Formula => equation.Found;

    private string Saving => solved.Finds(RetirementUnknown.Saving) ? Found : equation.GivenSaving;

    private string Income => solved.Finds(RetirementUnknown.Income) ? Found : equation.GivenIncome;

    public override IEnumerable<SheetPart> Parts()
    {
        var prices = equation.Prices($"{yearsToSave}");
        var inRow = equation with { Rate = "[@rate]", RateAfter = solved.Question.RateAfter is null ? "[@rate]" : "[@rateAfter]" };
        var potToday = Value.Money(solved.Plan.PotInTodaysMoney);
        return
        [
            new StepPart("potToday", "The pot in today's money, unrounded", potToday, equation.PotInTodaysMoney()),
            .. FoundAmount(inRow),
            Gives("lastSaving", Post($"{Saving}*{equation.Prices($"{Math.Max(0, yearsToSave - 1)}")}")),
            Gives("firstIncome", Post($"{Income}*{prices}")),
            Gives("potAtRetirement", Post($"{PotToday}*{prices}")),
            Gives("potInTodaysMoney", Post(PotToday)),
            Fills("sensitivity.potInTodaysMoney", Post(inRow.PotInTodaysMoney())),
            .. new RetirementYearFormulas(solved, equation, Saving, Income).Parts(),
        ];
    }

    private SheetPart[] FoundAmount(RetirementEquation inRow)
    {
        if (Checked(equation) is not { } amount)
        {
            return [];
        }

        var name = RetirementFields.Solve[solved.Question.Unknown].Key;
        return
        [
            new StepPart("found", $"The {name}, unrounded", solved.Found, amount),
            Gives(name, Post(Found)),
            Fills($"sensitivity.{name}", Post(Checked(inRow)!)),
        ];
    }

    // A pot in debt pays no income.
    private string? Checked(RetirementEquation at) => solved.Finds(RetirementUnknown.Income)
        ? Unless($"{Cleared($"MIN({at.PotInTodaysMoney()},{at.Found})")}<0", at.Found)
        : at.Found;
}
