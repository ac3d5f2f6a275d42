namespace PvCalculator.Web.Calculators;

/// <summary>
/// A loan's schedule in a workbook, with its extras and offset or without. Row 0 holds the opening balance. There is a row for
/// every payment that the term allows, and those after the loan has ended come to nothing.
/// </summary>
/// <remarks>These repeat the rules of Core's LoanPosting. Change both together.</remarks>
internal sealed class LoanScheduleFormulas(LoanCase solved, string name, bool isAhead, LoanFormulas sheet)
    : ScheduleFormulas(solved.Format)
{
    private readonly Loan loan = solved.Loan;
    private readonly LoanQuestion question = solved.Question;
    private readonly bool hasExtras = isAhead && solved.HasExtras;
    private readonly bool hasOffset = isAhead && solved.HasOffset;
    private readonly SheetRate rowRate = new("[@rate]", solved.Question.Compounding);

    private readonly List<(int First, ExtraRow Row)> extras =
        isAhead ? [.. solved.Question.Extras.Select(row => (solved.Plan.FirstPaymentWith(row.Extra), row))] : [];

    private readonly List<(int First, RateChangeRow<LoanPoint> Row)> changes =
    [
        .. solved.Question.NewRates.OrderBy(row => row.From.Date)
            .Select(row => (solved.Plan.FirstPaymentUnder(new(row.From, row.Rate.Value)), row))
            .OrderBy(change => change.Item1),
    ];

    private int FirstLevel => loan.InterestOnly + 1;

    public override IEnumerable<SheetPart> Parts() =>
    [
        new TablePart(name, LoanScheduleTable.Of(solved, isAhead, sheet.Periods, sheet.RowCount)),
        Column("rate", RateIn),
        Column("interest", Interest),
        Column("due", Due),
        Column("extra", Extra),
        Column("payment", period => Round(IsLast(period) ? Owed : $"IF({Ends},{Owed},{Paid})")),
        Column("principal", _ => Round("[@payment]-[@interest]")),
        Fills($"{name}.balance", row => Round(row.Index == 0 ? sheet.Principal : "[^balance]-[@principal]")),
    ];

    private static string Owed => "[^balance]+[@interest]";

    private string Offset => FormulaText.Input(LoanFields.Offset, loan.Offset);

    private string Charged => hasOffset ? $"MAX(0,[^balance]-{Offset})" : "[^balance]";

    private string Paid => hasExtras ? "[@due]+[@extra]" : "[@due]";

    private string Ends => $"{Round($"{Owed}-[@due]")}<={(solved.Finds(LoanUnknown.Term) ? sheet.Balloon : "0")}";

    private ColumnPart Column(string column, Func<int, string> formula) =>
        Fills($"{name}.{column}", row => row.Index == 0 ? null : formula(row.Index));

    private bool IsLast(int period) => !question.IsOpenEnded && period == sheet.RowCount;

    private string RateIn(int period) => changes.LastOrDefault(change => change.First <= period).Row is { } row
        ? $"[{LoanFields.NewRate.In(row.Number).Name}]"
        : "[:nominalRate]";

    private string UsualInterest(int period) => Post($"{Charged}*{sheet.Periods.InterestIn(period, rowRate)}");

    // Where the payment was typed with its term, the last interest entry takes up the rounding.
    private string Interest(int period)
    {
        if (!question.FindsRate || !IsLast(period))
        {
            return UsualInterest(period);
        }

        var takesUp = Round($"{sheet.Payment}+{sheet.Balloon}-[^balance]");
        return isAhead ? $"IF({IsAheadBy(period)},{UsualInterest(period)},{takesUp})" : takesUp;
    }

    private string HasPaidExtra(int period) => $"SUM([{name}.extra#0..{period - 1}])>0";

    private string IsAheadBy(int period) => !hasOffset ? HasPaidExtra(period)
        : hasExtras ? $"OR({Offset}>0,{HasPaidExtra(period)})"
        : $"{Offset}>0";

    private string Due(int period)
    {
        if (question.Method.PaymentFalls)
        {
            return Round(IsLast(period) ? Owed : $"MIN({question.Method.Formula(question, sheet)},{Owed})");
        }

        if (period < FirstLevel)
        {
            return "[@interest]";
        }

        string Found() => Round(sheet.Periods.ForLevelPayment.Payment(period, rowRate, "[^balance]", sheet.Balloon));
        string FoundAgain() => isAhead ? AtLeastInterest(period, Found()) : Found();
        var isLowered = hasExtras && loan.AfterExtra == AfterExtra.LowerPayment;
        if (period == FirstLevel)
        {
            var first = question.Amortises ? (hasOffset ? FoundAgain() : Found()) : Round(sheet.Payment);
            var mayFindAgain = hasExtras && period > 1 && (isLowered || question.Amortises);
            return mayFindAgain ? $"IF({HasPaidExtra(period)},{FoundAgain()},{first})" : first;
        }

        return question.Amortises && changes.Exists(change => change.First == period) ? FoundAgain()
            : isLowered && ExtrasWith(period - 1).Any() ? $"IF([^extra]>0,{FoundAgain()},[^due])"
            : "[^due]";
    }

    /// <summary>
    /// Once extras or an offset have taken the balance below the balloon, the interest is due at least. A balloon above the loan is
    /// meant to be grown to, so there the payment is only kept from turning negative.
    /// </summary>
    private string AtLeastInterest(int period, string payment)
    {
        var isBelowBalloon = $"AND({IsAheadBy(period)},[^balance]<{sheet.Balloon})";
        var interest = UsualInterest(period);
        var least = $"IF({sheet.Balloon}<={sheet.Principal},{interest},MIN({interest},0))";
        return $"IF({isBelowBalloon},MAX({least},{payment}),{payment})";
    }

    private IEnumerable<string> ExtrasWith(int period) =>
        from extra in extras
        where extra.Row.Extra.IsDue(period - extra.First)
        select Round($"[{LoanFields.Extra.In(extra.Row.Number).Name}]");

    private string Extra(int period) => ExtrasWith(period).ToList() is [_, ..] amounts && !IsLast(period)
        ? $"IF({Ends},0,MIN({Round($"{Owed}-[@due]")},{string.Join('+', amounts)}))"
        : "0";
}
