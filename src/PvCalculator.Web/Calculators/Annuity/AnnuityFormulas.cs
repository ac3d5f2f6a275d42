namespace PvCalculator.Web.Calculators;

/// <remarks>These repeat the rules of Core's AnnuityPosting. Change both together.</remarks>
internal sealed class AnnuityFormulas(AnnuityCase solved) : ScheduleFormulas(solved.Format)
{
    private readonly AnnuityQuestion question = solved.Question;
    private readonly AnnuitySolution solution = solved.Solution;
    private readonly PaymentSchedule schedule = solved.Schedule;
    private readonly AnnuityEquationFormulas formula = new(solved);

    /// <summary>The sign with which a payment comes off the balance.</summary>
    private readonly string less = solved.Question.IsLoan ? "-" : "+";

    public override string? Formula => formula.Unknown;

    private bool FindsTerm => solved.Finds(AnnuityPart.Term);

    private int RowCount => FindsTerm ? WithRoom(schedule.Rows.Count, question.Frequency) : schedule.Rows.Count;

    private RisingTermFormulas RisingTerm => new(solved, WithRoom((int)solution.Periods!.Value, question.Frequency));

    private string ExactFuture => Either(AnnuityPart.FutureValue, AnnuityFields.Fv, question.Future);

    private string ExactPayment => Either(AnnuityPart.Payment, AnnuityFields.Payment, question.Payment);

    public override IEnumerable<SheetPart> Parts()
    {
        if (question.FindsRisingTerm ? solved.NeedsNoPayment : Formula is null)
        {
            return [];
        }

        var rate = new SheetRate("[:nominalRate]", question.Compounding);
        var perPayment = Value.Percent(solution.PercentPerPayment);
        var findsRate = solved.Finds(AnnuityPart.Rate);
        SheetPart[] search = findsRate && formula.Search is { } forRate ? [forRate] : [];
        return
        [
            Gives("payment", Round(ExactPayment)),
            Gives("presentValue", Round(Either(AnnuityPart.PresentValue, AnnuityFields.Pv, question.Present))),
            Gives("futureValue", question.Term.IsForever ? null : Round(ExactFuture)),
            Gives("realValue", Round(RealValue())),
            Gives("nominalRate", findsRate ? formula.FoundRate : FormulaText.Input(Fields.Rate, question.Rate.Percent)),
            Gives("rates", "[:nominalRate]") with { Item = solution.Rates.ToList().IndexOf(solution.Rate) },
            Gives("effectiveAnnualRate", rate.EquivalentTo(Frequency.Annually)),
            Gives("periods", Periods()),
            Gives("years", $"[:periods]{FormulaText.Over(question.Frequency)}"),
            .. search,
            .. question.FindsRisingTerm ? RisingTerm.Parts() : [],
            new StepPart("i", "Rate between payments", perPayment, rate.PerPeriod(question.Frequency)),

            // A schedule that rounding has ended early, or a limit has cut short, follows no one rule.
            .. schedule is { End: ScheduleEnd.Closed or ScheduleEnd.Open, Rows.Count: > 0 } ? Schedule() : [],
        ];
    }

    private string Either(AnnuityPart part, Field field, decimal given) =>
        solved.Finds(part) ? Formula! : FormulaText.Input(field, given);

    private string? RealValue() => question.Inflation is { } inflation
        ? $"({ExactFuture})/(1+{FormulaText.Input(Fields.Inflation, inflation)})^([:periods]{FormulaText.Over(question.Frequency)})"
        : null;

    private string? Periods() => question.FindsRisingTerm ? RisingTerm.Periods
        : FindsTerm ? Unless(formula.StandsStill, Forwards(Formula))
        : question.Term.IsForever ? null
        : SheetTerm.Fixed(question.Term).Periods(question.Frequency);

    private IEnumerable<SheetPart> Schedule()
    {
        yield return Fills("schedule.payment", row => ByStage(row, Level(row), Closing(row)));
        yield return Fills("schedule.interest", row => ByStage(row, Interest(row), ClosingInterest(row)));
        yield return Fills("schedule.principal", Round($"[@payment]{less}[@interest]"));
        yield return Fills("schedule.balance", row => Round($"{Before(row)}{less}[@principal]"));
        if (schedule.End == ScheduleEnd.Open)
        {
            yield break;
        }

        var outgrown = FindsTerm ? $"[:count]>{RowCount}" : null;
        yield return Gives("totalPaid", Unless(outgrown, Round("SUM([schedule.payment])")));
        yield return Gives("totalInterest", Unless(outgrown, Round("SUM([schedule.interest])")));
        var last = FindsTerm ? "INDEX([schedule.payment],[:count])" : $"[schedule.payment#{RowCount - 1}]";
        yield return Gives("finalPayment", Unless(outgrown, last));
        if (FindsTerm)
        {
            var rowsInUse = question.FindsRisingTerm ? "[:periods]" : RowsInUse();
            yield return new StepPart("count", "Rows in use", Value.Number(schedule.Rows.Count), rowsInUse);
            yield return new TablePart("schedule", WithSpareRows(solved.Exhibits.Schedule()));
        }
    }

    // A sliver of a period that only the rounding of the payment has caused gets no row of its own.
    private string RowsInUse()
    {
        const string Part = "([:periods]-INT([:periods]))";
        var reach = $"0.5/10^{solved.Format.Decimals}*FV([:i],[:periods],-1,0,{(question.PaysFirst ? 1 : 0)})";
        var isSliver = $"AND([:periods]>1,{Part}<0.01,{Part}*ABS([:payment])<={reach})";
        return $"IF({isSliver},INT([:periods]),ROUNDUP([:periods]-1E-9,0))";
    }

    private Table WithSpareRows(Table posted)
    {
        var spare = Enumerable.Range(schedule.Rows.Count + 1, RowCount - schedule.Rows.Count)
            .Select(period => AnnuityExhibits.ToRow(new(period, 0, 0, 0, schedule.Rows[^1].Balance)));
        return new(posted.Title, posted.Columns, posted.Rows.Concat(spare));
    }

    private string ByStage(SheetRow row, string regular, string closing) =>
        FindsTerm ? $"IF([@period]<[:count],{regular},IF([@period]=[:count],{closing},0))"
        : row.IsLast && schedule.End == ScheduleEnd.Closed ? closing
        : regular;

    private static string Before(SheetRow row) => row.Index == 0 ? "[:presentValue]" : "[^balance]";

    private string Level(SheetRow row) => formula.FollowsGrowth
        ? Post($"({ExactPayment})*(1+{FormulaText.Input(AnnuityFields.Growth, question.Annuity.GrowthPercent)})"
            + $"^{row.Index / question.Frequency.PerYear()}")
        : Round("[:payment]");

    private string Interest(SheetRow row) =>
        Post(question.PaysFirst ? $"[:i]*({Before(row)}{less}{Level(row)})" : $"[:i]*{Before(row)}");

    private string Closing(SheetRow row) => schedule.KeepsEveryPayment ? Level(row)
        : question.FindsRisingTerm ? $"MAX({PaymentToClose(row, InterestToClose(row, "[:i]"))},MIN(0,{Level(row)}))"
        : PaymentToClose(row, "[@interest]");

    private string PaymentToClose(SheetRow row, string interest) =>
        Round($"{(question.IsLoan ? "" : "-")}({Before(row)}+{interest}-[:futureValue])");

    private string ClosingInterest(SheetRow row)
    {
        if (schedule.KeepsEveryPayment)
        {
            return Round($"[:futureValue]-({Before(row)}{less}{Level(row)})");
        }

        if (question.FindsRisingTerm)
        {
            return Round($"[:futureValue]-({Before(row)}{less}[@payment])");
        }

        // A typed term ends on its part period. One that was found does so only if a whole one would overshoot.
        var forPart = $"((1+[:i])^([:periods]-{row.Index})-1)";
        var beyond = Cleared($"{Before(row)}*(1+[:i])-[:futureValue]");
        var overshoots = $"{beyond}*[:payment]{(question.IsLoan ? "<=" : ">=")}0";
        var rate =
            FindsTerm ? $"IF({overshoots},{forPart},[:i])" : double.IsInteger(solution.Periods ?? 0) ? "[:i]" : forPart;
        return InterestToClose(row, rate);
    }

    private string InterestToClose(SheetRow row, string rate) => question.PaysFirst
        ? Round($"[:futureValue]-{Post($"[:futureValue]/(1+{rate})")}")
        : Post($"{rate}*{Before(row)}");
}
