namespace PvCalculator.Web.Calculators;

/// <summary>What may surprise in an annuity's answer.</summary>
internal static class AnnuityNotes
{
    private const string AnswerStands = "The answer comes from the exact equation, and stands.";

    public static IEnumerable<string> On(AnnuityCase solved) =>
        new[] { SeveralRates(solved), NegativeAnswer(solved), PaidAhead(solved), ScheduleEnding(solved) }.OfType<string>();

    private static string? PaidAhead(AnnuityCase solved) =>
        solved is { Question: { Unknown: AnnuityPart.Term, IsLoan: true, PaysFirst: true }, Solution.Periods: > 0 }
            ? $"Each payment comes at the start of its {solved.Question.Frequency.PeriodNoun()}, "
                + $"so the last is made one {solved.Question.Frequency.PeriodNoun()} before this time is up."
            : null;

    private static string? SeveralRates(AnnuityCase solved)
    {
        var rates = solved.Solution.Rates;
        if (rates.Count < 2)
        {
            return null;
        }

        var list = solved.Format.ShortPercents([.. rates.Select(rate => rate.NominalPercent)]);
        return $"{(rates.Count == 2 ? "Two" : "Several")} rates fit: {list}. "
            + "The money changes direction more than once, because the sum at the end flows against the payments. "
            + "The other results use the rate nearest zero.";
    }

    private static string? NegativeAnswer(AnnuityCase solved) => solved.Question switch
    {
        { Unknown: AnnuityPart.Payment, IsLoan: true, Present: >= 0, Future: >= 0 } when solved.Payment < 0 =>
            "The payment is negative: the final balance is more than interest alone would make it, "
            + "so money is drawn, not paid.",
        { Unknown: AnnuityPart.Payment, IsLoan: false, Present: >= 0, Future: >= 0 } when solved.Payment < 0 =>
            "The deposit is negative: the opening balance passes the goal by itself, so you could take this much out.",
        { Unknown: AnnuityPart.FutureValue, IsLoan: true, Present: > 0 } when solved.Future < 0 =>
            "The final balance is negative: the payments come to more than it takes to clear the sum. "
            + "Find the term to see when it is cleared.",
        { Unknown: AnnuityPart.PresentValue, IsLoan: false, Future: >= 0, Payment: > 0 } when solved.Present < 0 =>
            "The opening balance is negative: the deposits pass the goal by themselves.",
        _ => null,
    };

    private static string? ScheduleEnding(AnnuityCase solved)
    {
        var (_, solution, schedule, format) = solved;
        var (noun, last) = (solved.PaymentNoun, schedule.FinalPayment ?? 0);
        var posted = format.Count(schedule.Rows.Count, noun);
        return schedule.End switch
        {
            ScheduleEnd.Closed when solved.Question.FindsRisingTerm && schedule.FinalPayment == 0 && solution.Payment > 0 =>
                $"The last {solved.Question.Frequency.PeriodNoun()} needs no {noun}: the balance gets there without it, "
                + "and the schedule stops at that point.",
            ScheduleEnd.Closed when solved.Finds(AnnuityPart.Term) && schedule.Rows.Count < solution.Periods =>
                $"What is left after {posted} is only rounding, so the last one takes it up.",
            ScheduleEnd.Closed when solution.Payment == 0 && last != 0 =>
                $"The last {noun} of {format.Money(last)} only makes up for rounding each interest entry in the schedule.",
            ScheduleEnd.Drifted when schedule.KeepsEveryPayment =>
                "Rounding each interest entry builds up over this term, so the last one in the schedule, "
                + $"{format.Money(schedule.Rows[^1].Interest)}, makes up for it. {AnswerStands}",
            ScheduleEnd.Drifted =>
                $"Rounding each {noun} and each interest entry builds up over this term, "
                + $"so the schedule ends after {posted} with one of {format.Money(last)}. {AnswerStands}",
            ScheduleEnd.PastLimit =>
                $"The schedule stops after {posted}, where its figures would pass {Phrases.AmountLimit}, "
                + $"so it has no totals. {AnswerStands}",
            _ => null,
        };
    }
}
