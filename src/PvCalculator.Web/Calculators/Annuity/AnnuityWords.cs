namespace PvCalculator.Web.Calculators;

internal sealed class AnnuityWords(AnnuityCase solved)
{
    private readonly Format format = solved.Format;
    private readonly AnnuityQuestion question = solved.Question;
    private readonly AnnuitySolution solution = solved.Solution;
    private readonly decimal growth = solved.Question.Annuity.GrowthPercent;

    public Explanation Explain() => new()
    {
        Sentence = solved.NeedsNoPayment
            ? AlreadyThere()
            : $"{(question.Term.IsForever ? ForEver() : OverTerm())} {AtRate()}.",
        Verdict = InTodaysMoney(),
        Assumptions = [.. Assumptions()],
        Working = [.. new AnnuityWorking(solved).Steps()],
        NextStep = new AnnuityLinks(solved).Drawdown,
        Related = [.. new AnnuityLinks(solved).All()],
    };

    /// <summary>"$500 a month", or "$500 a month, rising 2% a year," with its closing comma.</summary>
    public static string Payments(decimal amount, AnnuityQuestion question, Format format)
    {
        var growth = question.Annuity.GrowthPercent;
        var level = $"{format.ShortMoney(amount)} {question.Frequency.Each()}";
        var change = $"{(growth > 0 ? "rising" : "falling")} {format.Percent(Math.Abs(growth))} a year";
        return question.Rises ? $"{level}, {change}," : level;
    }

    /// <summary>
    /// "25 years 2 months": the time to the end of the last period that has a payment.
    /// Payments by the week or the fortnight leave weeks over.
    /// </summary>
    public static string TimeTaken(AnnuityCase solved)
    {
        var (question, solution, schedule, format) = solved;
        var count = schedule.End == ScheduleEnd.Closed ? schedule.Rows.Count : (int)Math.Ceiling(solution.Periods ?? 0);
        var unit = question.Frequency > Frequency.Monthly ? Frequency.Weekly : Frequency.Monthly;
        return format.YearsAnd(count * unit.PerYear() / question.Frequency.PerYear(), unit);
    }

    private string ForEver()
    {
        var (present, payments) = (format.ShortMoney(solved.Present), Payments(solved.Payment));
        return solved.Finds(AnnuityPart.PresentValue)
            ? $"{payments} for ever is worth {present} today"
            : $"{present} pays out {payments} for ever";
    }

    private string OverTerm()
    {
        var (present, future) = (format.ShortMoney(solved.Present), format.ShortMoney(solved.Future));
        var term = solved.Finds(AnnuityPart.Term) ? TimeTaken(solved) : format.Term(question.Term);
        var payments = Payments(Math.Abs(solved.Payment));
        var movesBalance = $"{payments} takes a balance of {present} to {future} in {term}";
        return solved switch
        {
            { Payment: < 0, Question.IsLoan: true } => $"Borrowing {movesBalance}",
            { Payment: < 0 } => $"Withdrawing {movesBalance}",
            { Question.IsLoan: false, Present: 0 } => $"Saving {payments} builds up {future} in {term}",
            { Question.IsLoan: false } => $"Saving {payments} takes {present} to {future} in {term}",
            { Question.Unknown: AnnuityPart.PresentValue, Future: 0 } => $"{payments} for {term} is worth {present} today",
            { Question.Unknown: AnnuityPart.PresentValue } =>
                $"{payments} for {term}, with {future} at the end, is worth {present} today",
            { Future: 0 } => $"Paying {payments} clears {present} in {term}",
            _ => $"Paying {movesBalance}",
        };
    }

    private string Payments(decimal amount) => Payments(amount, question, format);

    private string AtRate()
    {
        var rate = solved.Finds(AnnuityPart.Rate)
            ? format.ShortPercent(solution.Rate.NominalPercent, [.. solution.Rates.Select(other => other.NominalPercent)])
            : format.Percent(question.Rate.Percent);
        return question.Compounding == question.Frequency
            ? $"at {rate} a year"
            : $"at {rate} a year, compounded {question.Compounding.Adverb()}";
    }

    private string AlreadyThere()
    {
        var (present, goal) = (format.ShortMoney(solved.Present), format.ShortMoney(solved.Future));
        var side = question.IsLoan ? "below" : "above";
        return $"The balance of {present} is already at or {side} {goal}, so it takes no {question.PaymentNoun}s.";
    }

    private Verdict? InTodaysMoney()
    {
        if (solved is not { RealValue: { } real, Question.Inflation: { } inflation and not 0 })
        {
            return null;
        }

        var prices = $"{(inflation > 0 ? "rise" : "fall")} {format.Percent(Math.Abs(inflation))} a year";
        return new($"If prices {prices}, the final balance is worth {format.ShortMoney(real)} in today's money.");
    }

    private IEnumerable<Assumption> Assumptions()
    {
        var noun = Phrases.Capitalize(question.PaymentNoun);
        (AnnuityPart Part, Assumption Given)[] five =
        [
            (AnnuityPart.PresentValue, new("Starting balance", format.Money(question.Present))),
            (AnnuityPart.Payment, new(noun, format.Money(question.Payment))),
            (AnnuityPart.FutureValue, new("Final balance", format.Money(question.Future))),
            (AnnuityPart.Rate, new("Rate", $"{format.Percent(question.Rate.Percent)} a year")),
            (AnnuityPart.Term, new("Term", format.Term(question.Term))),
        ];
        Assumption[] rise = question.Rises ? [new("Yearly rise", format.Percent(growth))] : [];
        Assumption[] prices = question.Inflation is { } inflation ? [new("Inflation", $"{format.Percent(inflation)} a year")] : [];
        var timing = question.PaysFirst ? "start" : "end";
        return
        [
            new("Situation", question.IsLoan ? "a loan or pension" : "a savings plan"),
            .. five.Where(entry => !solved.Finds(entry.Part)).Select(entry => entry.Given),
            new($"{noun}s", $"{question.Frequency.Adverb()}, at the {timing} of each period"),
            RateWords.Assume(question.Compounding),
            .. rise,
            .. prices,
        ];
    }
}
