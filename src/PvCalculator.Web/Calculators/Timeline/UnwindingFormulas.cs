namespace PvCalculator.Web.Calculators;

/// <summary>The unwinding in a workbook, worked back from the last year on the rows of the sheet "payments".</summary>
/// <remarks>These repeat the rules of Core's UnwindingBook. Change both together.</remarks>
internal sealed class UnwindingFormulas(TimelineCase solved, PaymentFormulas payments, IReadOnlyList<TimelineEntry> entries)
    : Formulas(solved.Format)
{
    private readonly Unwinding unwinding = solved.Valuation!.Unwinding!;

    private ILookup<int?, int> RowsByYear =>
        field ??= Enumerable.Range(0, entries.Count).ToLookup(row => unwinding.YearOf(entries[row]));

    public override IEnumerable<SheetPart> Parts()
    {
        // Working back needs the last payment, and every year up to it.
        if (unwinding.StopsEarly || unwinding.Years.Count == 0 || RowsByYear.Max(year => year.Key) != unwinding.Years.Count
            || unwinding.Years[^1].Number != unwinding.Years.Count)
        {
            return [];
        }

        List<string> openings = [.. unwinding.Years.Select(year => Opening(year.Number))];
        return openings.Exists(opening => Reports.Formula.IfItFits(opening) is null)
            ? []
            :
            [
                Fills("unwinding.opening", row => openings[row.Index]),
                Fills("unwinding.interest", Round($"{Post("[@closing]")}-{Post("[@opening]")}+[@payments]")),
                Fills("unwinding.payments", row => Post(Sum(row.Index + 1, rows => $"SUM([payments.amount#{rows}])"))),
                Fills("unwinding.closing", row => row.IsLast ? "0" : $"[unwinding.opening#{row.Index + 1}]"),
            ];
    }

    // The factors on the sheet "payments" lead to the moment of valuing, at which the first year starts.
    private string Opening(int year)
    {
        var own = Sum(year, rows => $"SUMPRODUCT([payments.amount#{rows}]*[payments.factor#{rows}])");
        var later = year == unwinding.Years.Count ? "" : $"+[@closing]/{GrowthTo(year + 1)}";
        return $"(({own})/{GrowthTo(1)}{later})*{GrowthTo(year)}";
    }

    private string GrowthTo(int year) => payments.Growth($"[unwinding.years#{year - 1}]");

    /// <summary>A term for each unbroken range of a year's rows. A payment that counts as made can break one.</summary>
    private string Sum(int year, Func<string, string> term) => string.Join('+', RowsByYear[year].Index()
        .GroupBy(row => row.Item - row.Index, row => row.Item)
        .Select(rows => term($"{rows.First()}..{rows.Last()}"))
        .DefaultIfEmpty("0"));
}
