namespace PvCalculator.Web.Calculators;

/// <summary>Why an annuity question has no answer, with the input to blame and the figure that helps.</summary>
internal sealed class AnnuityRefusals(AnnuityQuestion question, Format format)
{
    private readonly Annuity annuity = question.Annuity;
    private readonly InterestRate rate = question.Rate.Value;
    private readonly string noun = question.PaymentNoun;
    private readonly string payments = $"{format.ShortMoney(question.Payment)} {question.Frequency.Each()}";
    private readonly string start = format.ShortMoney(question.Present);
    private readonly string goal = format.ShortMoney(question.Future);

    public static Refusal RealValueTooLarge { get; } = Fields.Inflation.Refuse(
        $"With prices falling this fast, the balance would be worth more than {Phrases.AmountLimit} in today's money. "
        + "Enter inflation nearer zero.");

    public Refusal For(NoAnswer reason) => reason switch
    {
        NoAnswer.PaymentBelowInterest => NeverPaidOff(),
        NoAnswer.BalanceStandsStill => AnnuityFields.Payment.Refuse(
            $"With {payments} at this rate the balance stays at {start}, so it never reaches {goal}. Change the {noun}."),
        NoAnswer.MovesAwayFromGoal => (question.Payment == 0 ? AnnuityFields.Payment : AnnuityFields.Fv).Refuse(
            $"With {payments} at this rate the balance moves from {start} away from {goal}, so it never gets there. "
            + $"Change the {noun} or the final balance."),
        NoAnswer.LevelsOff => LevelsOff(),
        NoAnswer.TermTooLong => TakesTooLong(),
        NoAnswer.ZeroTerm => Fields.Term.Refuse(
            $"With a term of 0 there are no {noun}s to work from. Enter a term above 0."),
        NoAnswer.EndlessValue => EndlessValue(),
        NoAnswer.PerpetuityHasNoEnd => PerpetuityHasNoEnd(),
        NoAnswer.GrowthNeedsWholePayments => GrowthNeedsWholePayments(),
        NoAnswer.EveryRateFits => AnnuityFields.Payment.Refuse(
            "These amounts cancel at every rate, so there is none to find. "
            + $"Enter a {noun} and a sum for it to pay off or build up."),
        NoAnswer.NoRateFits => AnnuityFields.Payment.Refuse(WhyNoRateFits()),
        NoAnswer.RateTooLarge => AnnuityFields.Payment.Refuse(
            "The rate that fits would multiply money by more than 10^300 in a year. Check the amounts."),
        NoAnswer.FactorTooLarge => AnnuityFields.Growth.Refuse(
            $"Over this term the yearly rise would take the {noun} out of all range. "
            + "Enter a rise nearer zero, or a shorter term."),
        _ => Fields.Term.Refuse(
            $"The answer would be more than {Phrases.AmountLimit}, the largest amount this calculator gives. "
            + "Try smaller amounts, another term or a rate nearer zero."),
    };

    private Refusal NeverPaidOff()
    {
        var interest = annuity.InterestOnlyPayment(question.Present, rate);
        var covers = interest.HasValue && interest.Value == question.Payment ? "only just covers" : "does not cover";
        return AnnuityFields.Payment.Refuse(
            $"{payments} {covers} the {Figure(interest)} of interest, so this loan is never paid off. "
            + $"Enter a payment above {Figure(interest)}.");
    }

    private Refusal LevelsOff()
    {
        var level = Figure(annuity.SteadyBalance(question.Payment, rate));
        return AnnuityFields.Payment.Refuse(
            $"With {payments} at this negative rate the balance levels off at {level}, so it never reaches {goal}. "
            + $"Enter a larger {noun}.");
    }

    private Refusal TakesTooLong()
    {
        var longest = annuity.SolvePayment(question.Present, question.Future, rate, Term.Years(Limits.MaxYears));
        var needed = Figure(longest.Reason is { } reason ? reason : longest.Value.Payment);
        return AnnuityFields.Payment.Refuse(
            $"At {payments} this takes more than 1,000 years. Even over that long, the {noun} would have to be {needed}.");
    }

    private Refusal EndlessValue() => question.Rises
        ? AnnuityFields.Growth.Refuse(
            $"Payments that rise by {format.Percent(annuity.GrowthPercent)} a year for ever have no finite value "
            + $"unless the rate is higher, and it is an effective {format.Percent(rate.EffectiveAnnualPercent)}. "
            + "Enter a smaller rise, or a term.")
        : Fields.Rate.Refuse(
            "Payments that never end have a finite value only at a rate above 0%. Enter a positive rate, or a term.");

    private Refusal PerpetuityHasNoEnd() => question is { IsLoan: true, Future: not 0 }
        ? AnnuityFields.Fv.Refuse(
            "Payments that go on for ever leave no final balance. Clear this field, or enter a term.")
        : Fields.Term.Refuse(
            "A term of forever has no final balance. "
            + "Enter a term, or choose a loan or pension and find its payment, starting balance or rate.");

    private Refusal GrowthNeedsWholePayments()
    {
        var count = format.Number(question.Term.PeriodsAt(annuity.Frequency) ?? 0);
        return AnnuityFields.Growth.Refuse(
            $"Rising {noun}s need a whole number of them, and this term has {count}. "
            + "Change the term, or clear the yearly rise.");
    }

    private string WhyNoRateFits() => question switch
    {
        { IsLoan: true, PaysFirst: true, Future: >= 0, Present: > 0 } when question.Payment >= question.Present =>
            $"The first payment of {payments} is made at once and covers the whole {start}, so no rate fits. "
            + "Enter a smaller payment.",
        { IsLoan: false, PaysFirst: false, Present: >= 0, Future: > 0 } when question.Payment >= question.Future =>
            $"The last deposit of {payments} earns no interest and covers the whole {goal}, so no rate fits. "
            + "Enter a smaller deposit or a larger goal.",
        _ => $"No rate above -100% takes {start} to {goal} with {payments}. "
            + "Check the amounts: a negative one flows the other way.",
    };

    private string Figure(Outcome<decimal> amount) =>
        amount.HasValue ? format.ShortMoney(amount.Value) : $"more than {Phrases.AmountLimit}";
}
