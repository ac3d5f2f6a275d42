namespace PvCalculator.Web.Calculators;

/// <summary>Why a question about one sum has no answer.</summary>
public static class SumRefusals
{
    /// <summary>For a sum that a given rate cannot move over its term.</summary>
    public static Refusal Unmoved(NoAnswer reason, Field amount, QuotedRate rate, QuotedTerm term) =>
        reason == NoAnswer.NothingLeft && rate.Compounding.IsBankDiscount
            ? Fields.Rate.Refuse(
                "Over this term, a bank discount at this rate would take the whole sum and leave no price. "
                + "Shorten the term, or lower the rate.")
            : PastLimit(reason, amount, term);

    /// <summary>For an answer that would pass a limit.</summary>
    public static Refusal PastLimit(NoAnswer reason, Field amount, QuotedTerm term) => reason switch
    {
        NoAnswer.FactorTooLarge => term.Field.Refuse(
            "Over a term this long, the rate would multiply or divide money by more than 10^300. "
            + "Shorten the term, or bring the rate nearer zero."),
        NoAnswer.NothingLeft => Fields.Rate.Refuse(
            "Simple interest at this negative rate would use up the whole sum within the term. "
            + "Shorten the term, or bring the rate nearer zero."),
        _ => TooLarge(amount),
    };

    public static Refusal TooLarge(Field amount) => amount.Refuse(
        $"The answer would be more than {Phrases.AmountLimit}, the largest amount this calculator gives. "
        + "Try a smaller amount, a shorter term or a rate nearer zero.");

    /// <summary>For two sums that no rate or time can link.</summary>
    public static Refusal Unlinked(NoAnswer reason) => reason switch
    {
        NoAnswer.ZeroPresentValue => Fields.Pv.Refuse(
            "Nothing grows from zero. Enter an amount today other than 0."),
        NoAnswer.ZeroFutureValue => Fields.Fv.Refuse(
            "A sum can shrink towards zero, but reaches it only at a rate of -100%. "
            + "Enter a future amount other than 0."),
        _ => Fields.Fv.Refuse(
            "Interest cannot turn a positive sum negative, or the reverse. Give both amounts the same sign."),
    };
}
