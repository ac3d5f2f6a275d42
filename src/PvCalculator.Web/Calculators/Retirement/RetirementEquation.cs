namespace PvCalculator.Web.Calculators;

/// <summary>A retirement in closed form. Sums are in today's money, and are valued on the day of retirement.</summary>
/// <param name="Rate">What stands for the return before retirement.</param>
/// <param name="RateAfter">What stands for the return from then on.</param>
/// <remarks>These repeat the rules of Core's Retirement and RetirementMonths. Change both together.</remarks>
internal sealed record RetirementEquation(RetirementQuestion Question, string Rate, string RateAfter)
{
    public string Pot => FormulaText.Input(RetirementFields.Pot, Question.Pot);

    public string GivenSaving => FormulaText.Input(RetirementFields.Saving, Question.Saving);

    public string GivenIncome => FormulaText.Input(RetirementFields.Income, Question.Income);

    public string Pension => FormulaText.Input(RetirementFields.Pension, Question.Pension);

    /// <summary>The unknown; null where that is an age, which only a table can find.</summary>
    public string? Found => Question.Unknown switch
    {
        RetirementUnknown.Income => Income(),
        RetirementUnknown.Saving => $"MAX(0,{Needed()}/{RealGrowth}-{Pot})/{Worth(Rate, Ages.YearsToSave)}",
        _ => null,
    };

    private RetirementAges Ages => Question.Ages;

    private string Inflation => FormulaText.Input(Fields.Inflation, Question.Inflation);

    private string RealGrowth => $"((1+{Rate})/(1+{Inflation}))^{Ages.YearsToSave}";

    private string Whole => Worth(RateAfter, Ages.Until - Ages.RetireAt);

    private string Wait => Worth(RateAfter, Ages.YearsOfWait);

    private bool HasPension => Question.Pension != 0 && Ages.PensionAt < Ages.Until;

    public static RetirementEquation AsGiven(RetirementQuestion question)
    {
        var rate = FormulaText.Input(RetirementFields.Rate, question.Rate);
        return new(question, rate, question.RateAfter is { } after ? FormulaText.Input(RetirementFields.RateAfter, after) : rate);
    }

    public static string Monthly(string rate) => $"(1+{rate})^(1/12)-1";

    /// <summary>What 1 of today's money is after so many years.</summary>
    public string Prices(string years) => $"(1+{Inflation})^{years}";

    public string PotInTodaysMoney() =>
        Question.Unknown == RetirementUnknown.Saving ? $"MAX({Pot}*{RealGrowth},{Needed()})"
        : Ages.YearsToSave == 0 ? Pot
        : $"({Pot}+{GivenSaving}*{Worth(Rate, Ages.YearsToSave)})*{RealGrowth}";

    // Twelve level months are one annuity, and the years are a second one at the return above inflation.
    private string Worth(string rate, int years) =>
        $"PV({FormulaText.WithoutNoise($"(1+{rate})/(1+{Inflation})-1")},{years},PV({Monthly(rate)},12,1,0,1),0,1)";

    // With a wait for the pension, the pot alone must last until it starts.
    private string Income()
    {
        var pot = PotInTodaysMoney();
        return !HasPension ? $"{pot}/{Whole}"
            : Ages.YearsOfWait == 0 ? $"{Pension}+{pot}/{Whole}"
            : $"MIN({pot}/{Wait},{Pension}+({pot}-{Pension}*{Wait})/{Whole})";
    }

    private string Needed() =>
        !HasPension ? $"MAX(0,{GivenIncome}*{Whole})"
        : Ages.YearsOfWait == 0 ? $"MAX(0,({GivenIncome}-{Pension})*{Whole})"
        : $"MAX(0,{GivenIncome}*{Wait},({GivenIncome}-{Pension})*{Whole}+{Pension}*{Wait})";
}
