namespace PvCalculator.Web.Calculators;

/// <summary>The pot year by year in a workbook, and from that how long it lasts. The pot is carried unrounded.</summary>
/// <param name="saving">What stands for the monthly saving, unrounded.</param>
/// <param name="income">The same for the income.</param>
/// <remarks>These repeat the rules of Core's RetirementBook. Change both together.</remarks>
internal sealed class RetirementYearFormulas(RetirementCase solved, RetirementEquation equation, string saving, string income)
    : Formulas(solved.Format)
{
    // A pot that is exactly used up has paid in full, whichever way a double's noise falls.
    private const string JustUnderZero = "-1E-7";

    private readonly RetirementAges ages = solved.Ages;
    private readonly IReadOnlyList<RetirementYear> years = solved.Plan.Years;

    private bool FindsAge => solved.Finds(RetirementUnknown.Until);

    public override IEnumerable<SheetPart> Parts()
    {
        if (years.Count < Math.Ceiling(solved.Plan.EndAge) - ages.Now)
        {
            // A year past the limit has no row, so the next could not follow from it.
            return [];
        }

        var growth = $"{Post("[@closing]")}-{Post("[@opening]")}-[@saved]-[@pension]+[@spent]";
        return
        [
            .. FindsAge ? Lasting() : [],
            Fills("years.opening", row => row.Index == 0 ? equation.Pot : "[^closing]"),
            Fills("years.saved", row => InYear(row, IsRetired(row) ? null : saving)),
            Fills("years.pension", row => InYear(row, PensionIn(row))),
            Fills("years.spent", row => InYear(row, IsRetired(row) ? income : null)),
            Fills("years.growth", Round(growth)),
            Fills("years.closing", row => row.IsLast ? Post(PotAfter(row, "[@months]")) : PotAfter(row, "[@months]")),
            Fills("years.closingInTodaysMoney", row => Post($"{PotAfter(row, "[@months]")}/{PricesAtEnd(row)}")),
        ];
    }

    // After a change the money may last longer, so the sheet has a row for every age.
    private SheetPart[] Lasting()
    {
        var pot = Money.Round(solved.Question.Pot, solved.Format.Decimals);
        var (left, leftToday) = years is [.., var last] ? (last.Closing, last.ClosingInTodaysMoney) : (pot, pot);
        var unpaid = Enumerable.Range(ages.Now + years.Count, Retirement.OldestAge - ages.Now - years.Count)
            .Select(age => new RetirementYear { Age = age, Opening = left, Closing = left, ClosingInTodaysMoney = leftToday });
        var end = $"{ages.Now}+SUM([years.months])/12";
        var never = RetirementCase.NeverRunsOut.Show(solved.Format);
        return
        [
            new TablePart("years", new RetirementExhibits(solved).YearByYear([.. years, .. unpaid])),
            Fills("years.months", row => IsRetired(row) ? MonthsPaid(row) : null),
            Gives("lastsUntil", $"IF({end}<{Retirement.OldestAge},{end},\"{never}\")"),
        ];
    }

    private string MonthsPaid(SheetRow row)
    {
        var hasRunOut = row.Index == 0 ? "" : "[^months]<12,";
        var months = $"INT(NPER({MonthlyRate(row)},{NetEachMonth(row)},[@opening],0,1)+1E-9)";
        return $"IF(OR({hasRunOut}[@opening]+{NetEachMonth(row)}<{JustUnderZero}),0,"
            + $"IF({PotAfter(row, "12")}<{JustUnderZero},{months},12))";
    }

    private bool IsRetired(SheetRow row) => row.Index >= ages.YearsToSave;

    private string? PensionIn(SheetRow row) =>
        solved.Question.Pension != 0 && ages.Now + row.Index >= ages.PensionAt ? equation.Pension : null;

    private string InYear(SheetRow row, string? monthly) =>
        monthly is null ? "0" : Post($"{monthly}*{equation.Prices($"{row.Index}")}*[@months]");

    private string NetEachMonth(SheetRow row) =>
        $"{(IsRetired(row) ? $"({PensionIn(row)}-{income})" : saving)}*{equation.Prices($"{row.Index}")}";

    private string MonthlyRate(SheetRow row) => RetirementEquation.Monthly(IsRetired(row) ? equation.RateAfter : equation.Rate);

    // FV is not defined for no periods in every spreadsheet.
    private string PotAfter(SheetRow row, string months)
    {
        var grown = $"-FV({MonthlyRate(row)},{months},{NetEachMonth(row)},[@opening],1)";
        return FindsAge && months != "12" ? $"IF({months}=0,[@opening],{grown})" : grown;
    }

    private string PricesAtEnd(SheetRow row) =>
        equation.Prices(FindsAge ? $"INT(SUM([years.months#0..{row.Index}])/12)" : $"{row.Index + 1}");
}
