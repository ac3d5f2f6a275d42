namespace PvCalculator.Web.Calculators;

/// <summary>
/// No function gives the term of rising payments. So the sheet "unrounded" follows the exact balance, and the term is
/// counted from it.
/// </summary>
/// <param name="rowCount">How many payments the sheet has room for.</param>
/// <remarks>These repeat the rule of Core's RisingTerm. Change both together.</remarks>
internal sealed class RisingTermFormulas(AnnuityCase solved, int rowCount) : Formulas(solved.Format)
{
    private const string RowsShort = "SUM([unrounded.short])";

    private readonly AnnuityQuestion question = solved.Question;
    private readonly string present = FormulaText.Input(AnnuityFields.Pv, solved.Question.Present);

    /// <summary>An error where the balance starts at its goal, or does not reach it within the sheet.</summary>
    public string Periods => Unless($"OR({IsShort(present)}=0,{RowsShort}={rowCount})", $"{RowsShort}+1");

    public override IEnumerable<SheetPart> Parts() =>
    [
        new TablePart("unrounded", Table()),
        Fills("unrounded.balance", row => UntilReached(row, Balance(row))),
        Fills("unrounded.short", row => UntilReached(row, IsShort("[@balance]"))),
    ];

    private static string UntilReached(SheetRow row, string figure) => row.Index == 0 ? figure : $"IF([^short]=1,{figure},0)";

    private string IsShort(string balance) =>
        $"IF({Post(balance)}{(question.IsLoan ? ">" : "<")}{FormulaText.Input(AnnuityFields.Fv, question.Future)},1,0)";

    private string Balance(SheetRow row)
    {
        var before = row.Index == 0 ? present : "[^balance]";
        var growth = FormulaText.Input(AnnuityFields.Growth, question.Annuity.GrowthPercent);
        var payment = $"{(question.IsLoan ? "-" : "+")}{FormulaText.Input(AnnuityFields.Payment, question.Payment)}"
            + $"*(1+{growth})^{row.Index / question.Frequency.PerYear()}";
        return question.PaysFirst ? $"({before}{payment})*(1+[:i])" : $"{before}*(1+[:i]){payment}";
    }

    private Table Table()
    {
        var balances = solved.Solution.UnroundedBalances().ToList();
        var rows = Enumerable.Range(1, rowCount).Select(period => new Row(
            Value.Ordinal(period),
            Value.Number(balances.ElementAtOrDefault(period - 1)),
            Value.Ordinal(period < balances.Count ? 1 : 0)));
        return new(
            "The balance with nothing rounded or cut",
            [new("period", "No."), new("balance", "Balance"), new("short", "Still short of the goal")],
            rows);
    }
}
