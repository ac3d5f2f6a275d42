namespace PvCalculator.Web.Calculators;

/// <summary>The payment under each method other than the level one.</summary>
/// <remarks>These repeat the rules of Core's LoanMethods. Change both together.</remarks>
internal sealed class LoanMethodFormulas(LoanCase solved, string principal) : Formulas(solved.Format)
{
    private readonly LoanQuestion question = solved.Question;

    /// <summary>The one payment, unrounded; null where it follows the balance, or the method is the level one.</summary>
    public override string? Formula => question.Method switch
    {
        LoanMethod.Flat => $"{principal}*(1+{Rate}*{question.Count}/{PerYear})/{question.Count}",
        LoanMethod.Accelerated => $"{Monthly}/{(question.Frequency == Frequency.Weekly ? 4 : 2)}",
        LoanMethod.InitialShare => $"{principal}*({Rate}+{Share})/{PerYear}",
        _ => null,
    };

    /// <summary>What is due in a row, where that follows the balance.</summary>
    public string DueInRow => question.Method switch
    {
        LoanMethod.EqualPrincipal => AtMostOwed($"[@interest]+{Post($"{principal}/{question.Count}")}"),
        LoanMethod.Minimum => AtLeastFloor(Post($"{Share}*([^balance]+[@interest])")),
        _ => AtLeastFloor($"[@interest]+{Post($"{Share}*[^balance]")}"),
    };

    private string Rate => FormulaText.Input(Fields.Rate, question.Rate.Percent);

    private string Share => FormulaText.Input(LoanFields.Share, question.Share);

    private int PerYear => question.Frequency.PerYear();

    private string Monthly =>
        Round($"-PMT({new SheetRate(Rate, question.MonthlyCompounding).PerPeriod(Frequency.Monthly)},{question.Count},{principal})");

    // The saving on the monthly loan stays fixed, since it needs that loan's whole schedule.
    public override IEnumerable<SheetPart> Parts() =>
        question.Method == LoanMethod.Accelerated ? [Gives("monthlyPayment", Monthly)] : [];

    private string AtLeastFloor(string due) => AtMostOwed($"MAX({FormulaText.Input(LoanFields.Floor, question.Floor)},{due})");

    private string AtMostOwed(string due) => Round($"MIN({due},[^balance]+[@interest])");
}
