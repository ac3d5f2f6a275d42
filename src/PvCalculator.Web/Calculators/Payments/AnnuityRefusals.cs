using static PvCalculator.Web.Calculators.Payments.AnnuityQuestion;

namespace PvCalculator.Web.Calculators.Payments;

/// <summary>Why an annuity question has no answer, with the input to blame and the figure that helps.</summary>
internal static class AnnuityRefusals
{
    public static (Field Field, string Message) Explain(AnnuityQuestion question, NoAnswer reason, Format format)
    {
        var (annuity, noun, rate) = (question.Annuity, question.PaymentNoun, question.Rate.Value);
        string payment = $"{format.ShortMoney(question.Payment)} {annuity.Frequency.Each()}", start = format.ShortMoney(question.Present), goal = format.ShortMoney(question.Future);
        string Figure(Outcome<decimal> amount) => amount.HasValue ? format.ShortMoney(amount.Value) : $"more than {NumberFields.AmountLimit}";

        return reason switch
        {
            NoAnswer.PaymentBelowInterest when annuity.InterestOnlyPayment(question.Present, rate) is var interest => (PaymentField,
                $"{payment} {(interest.HasValue && interest.Value == question.Payment ? "only just covers" : "does not cover")} the {Figure(interest)} of interest, "
                + $"so this loan is never paid off. Enter a payment above {Figure(interest)}."),
            NoAnswer.BalanceStandsStill => (PaymentField, $"With {payment} at this rate the balance stays at {start}, so it never reaches {goal}. Change the {noun}."),
            NoAnswer.MovesAwayFromGoal => (question.Payment == 0 ? PaymentField : FvField,
                $"With {payment} at this rate the balance moves from {start} away from {goal}, so it never gets there. Change the {noun} or the amount at the end."),
            NoAnswer.LevelsOff => (PaymentField,
                $"With {payment} at this negative rate the balance levels off at {Figure(annuity.SteadyBalance(question.Payment, rate))}, so it never reaches {goal}. Enter a larger {noun}."),
            NoAnswer.TermTooLong => (PaymentField,
                $"At {payment} this takes more than 1,000 years. Even over that long, the {noun} would have to be "
                + $"{Figure(PaymentOverLongestTerm(question))}."),
            NoAnswer.ZeroTerm => (Fields.Term, $"With a term of 0 there are no {noun}s to work from. Enter a term above 0."),
            NoAnswer.EndlessValue when annuity.GrowthPercent == 0 => (Fields.Rate, "Payments that never end have a finite value only at a rate above 0%. Enter a positive rate, or a term."),
            NoAnswer.EndlessValue => (GrowthField,
                $"Payments that rise by {format.Percent(annuity.GrowthPercent)} a year for ever have no finite value unless the rate is higher, "
                + $"and it is an effective {format.Percent(rate.EffectiveAnnualPercent)}. Enter a smaller rise, or a term."),
            NoAnswer.PerpetuityHasNoEnd when question is { IsLoan: true, Future: not 0 } => (FvField, "Payments that go on for ever leave no balance at the end. Clear this field, or enter a term."),
            NoAnswer.PerpetuityHasNoEnd => (Fields.Term, "A term of forever has no final balance. Enter a term, or choose a loan or payout and find its payment, starting sum or rate."),
            NoAnswer.GrowthNeedsWholePayments when question.Unknown == Unknown.Term => (GrowthField, $"Rising {noun}s need a known term. Clear the yearly rise, or find something other than the term."),
            NoAnswer.GrowthNeedsWholePayments => (GrowthField,
                $"Rising {noun}s need a whole number of them, and this term has {format.Number(question.Term.PeriodsAt(annuity.Frequency) ?? 0)}. Change the term, or clear the yearly rise."),
            NoAnswer.EveryRateFits => (PaymentField, $"These amounts cancel at every rate, so there is none to find. Enter a {noun} and a sum for it to pay off or build up."),
            NoAnswer.NoRateFits => (PaymentField, NoRateFits(question, payment, start, goal)),
            NoAnswer.RateTooLarge => (PaymentField, "The rate that fits would multiply money by more than 10^300 in a year. Check the amounts."),
            NoAnswer.FactorTooLarge => (GrowthField, $"Over this term the yearly rise would take the {noun} out of all range. Enter a rise nearer zero, or a shorter term."),
            _ => (Fields.Term, $"The answer would be more than {NumberFields.AmountLimit}, the largest amount this calculator gives. Try smaller amounts, another term or a rate nearer zero."),
        };
    }

    private static Outcome<decimal> PaymentOverLongestTerm(AnnuityQuestion question)
    {
        var solution = question.Annuity.SolvePayment(question.Present, question.Future, question.Rate.Value, Term.Years(Limits.MaxYears));
        return solution.Reason is { } reason ? reason : solution.Value.Payment;
    }

    private static string NoRateFits(AnnuityQuestion question, string payment, string start, string goal) => question switch
    {
        { IsLoan: true, PaysFirst: true, Future: >= 0, Present: > 0 } when question.Payment >= question.Present =>
            $"The first payment of {payment} is made at once and covers the whole {start}, so no rate fits. Enter a smaller payment.",
        { IsLoan: false, PaysFirst: false, Present: >= 0, Future: > 0 } when question.Payment >= question.Future =>
            $"The last deposit of {payment} earns no interest and covers the whole {goal}, so no rate fits. Enter a smaller deposit or a larger goal.",
        _ => $"No rate above -100% takes {start} to {goal} with {payment}. Check the amounts: a negative one flows the other way.",
    };
}
