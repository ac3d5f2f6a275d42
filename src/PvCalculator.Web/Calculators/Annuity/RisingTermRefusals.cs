namespace PvCalculator.Web.Calculators;

/// <summary>What happens to a balance that rising payments do not take to its goal, and a payment that would.</summary>
internal sealed class RisingTermRefusals(AnnuityQuestion question, Format format)
{
    private const int SampleYears = 30;

    private readonly Annuity annuity = question.Annuity;
    private readonly InterestRate rate = question.Rate.Value;
    private readonly string noun = question.PaymentNoun;
    private readonly string start = format.ShortMoney(question.Present);
    private readonly string goal = format.ShortMoney(question.Future);

    public Refusal For(NoAnswer reason) => AnnuityFields.Payment.Refuse(
        $"With {AnnuityWords.Payments(question.Payment, question, format)} {WhatHappens(reason)}. {Advice()}");

    private string WhatHappens(NoAnswer reason)
    {
        var nearest = annuity.NearestApproach(question.Present, question.Payment, question.Future, rate);
        var balance = format.ShortMoney(nearest.Balance);
        var fallsShort = $"does not reach {goal} within 1,000 years";
        return reason switch
        {
            NoAnswer.AmountTooLarge => $"the {noun} would pass {Phrases.AmountLimit} before the balance reached {goal}",
            NoAnswer.PaymentBelowInterest =>
                $"the interest is not covered, so the balance grows from {start} and {fallsShort}",
            NoAnswer.BalanceStandsStill => $"the balance stays at {start}, so it {fallsShort}",
            NoAnswer.TermTooLong => $"the balance is still {balance} after 1,000 years, and has not reached {goal}",
            _ when nearest.Balance == Money.Round(question.Present, format.Decimals) =>
                $"the balance moves the wrong way from {start}, and {fallsShort}",
            _ => $"the balance gets as far as {balance} after {format.Count(nearest.Years, "year")}. "
                + $"Then it turns back, and {fallsShort}",
        };
    }

    private string Advice() => EnoughPayment() is { } payment
        ? $"A first {noun} of {format.ShortMoney(payment)} would get there within {SampleYears} years."
        : $"Enter a larger {noun}, or a rate and a rise nearer zero.";

    // The payment for that term may have been rounded down, and then it takes one more minor unit.
    private decimal? EnoughPayment()
    {
        var solved = annuity.SolvePayment(question.Present, question.Future, rate, Term.Years(SampleYears));
        var minorUnit = new decimal(1, 0, 0, isNegative: false, (byte)format.Decimals);
        decimal?[] candidates = solved.HasValue ? [solved.Value.Payment, solved.Value.Payment + minorUnit] : [];
        return candidates.FirstOrDefault(payment => IsEnough(payment!.Value));
    }

    private bool IsEnough(decimal payment) => Limits.IsAmount(payment)
        && annuity.SolveTerm(question.Present, payment, question.Future, rate) is { HasValue: true, Value.Years: <= SampleYears };
}
