namespace PvCalculator.Web.Calculators;

/// <summary>A loan's answer in words: its method's lead sentence, and then one for each option that it has.</summary>
internal sealed class LoanSentence(LoanCase solved)
{
    private readonly Format format = solved.Format;
    private readonly LoanQuestion question = solved.Question;
    private readonly Loan loan = solved.Loan;
    private readonly LoanPhrases say = solved.Phrases;

    public string Text => string.Join(' ', new[]
    {
        question.Method.Sentence(solved, say),
        Extras, Changes, InterestOnly, AddedFees, Balloon, Charge, Compounding,
    }.OfType<string>());

    private bool IsAhead => solved.PaysExtras || solved.HasOffset;

    // Any other lead sentence is about the loan as it was agreed, and the verdict speaks of the extras.
    private string? Extras =>
        solved.Finds(LoanUnknown.Amount) ? null
        : solved.Finds(LoanUnknown.Term) && solved.PaysExtras && solved.PaymentChanges
            ? $"That is with {say.ExtrasOrOffset}, and the payment changes along the way."
        : IsAhead && (question.IsOpenEnded || question.Method.PaymentFalls || solved.Plan.Payment is null)
            ? $"That is with {say.ExtrasOrOffset}."
        : solved.Finds(LoanUnknown.Payment) && solved.Rows.Take(loan.InterestOnly).Any(row => row.Extra > 0)
            ? "That counts the extras paid before then."
        : null;

    // The amount is found at the rate as it was given. Changes of rate then act on that loan.
    private string? Changes =>
        solved.Finds(LoanUnknown.Amount) && solved.Plan.Levels.Any(level => level.Rate != solved.Plan.Rate)
            ? "That is before any change of rate, which changes the payment."
        : solved.Finds(LoanUnknown.Payment) && loan.InterestOnly > 0 && solved.PaymentChanges
            ? "The payment changes again later."
        : null;

    private string? InterestOnly =>
        loan.InterestOnly > 0 && (solved.Plan.Payment is not null || solved.Finds(LoanUnknown.Amount))
            ? $"The interest-only start lasts {say.FromStart(loan.InterestOnly)}."
            : null;

    private string? AddedFees =>
        loan.FeesAdded == 0 ? null : $"Fees of {format.ShortMoney(loan.FeesAdded)} are added to the loan.";

    private string? Balloon => loan.Balloon == 0 ? null
        : IsAhead
            ? $"The agreed balloon is {format.ShortMoney(loan.Balloon)}. "
                + $"With {say.ExtrasOrOffset}, the last payment is {say.Last}."
        : $"With the {format.ShortMoney(loan.Balloon)} balloon, the last payment is {say.Last}.";

    private string? Charge => solved.HasCharge && solved.Plan.PaymentWithCharge is { } both
        ? $"With the {format.ShortMoney(loan.Charge)} charge, "
            + $"you pay {format.Money(both)} {loan.Frequency.Each()}{say.When}."
        : null;

    // A flat loan's sentence has two rates, and only the one that is found compounds.
    private string? Compounding => question.Compounding == loan.Frequency || loan.DayCount is not null ? null
        : question.FindsRate
            ? $"The {format.ShortPercent(solved.Plan.Rate.NominalPercent)} is compounded {question.Compounding.Adverb()}."
        : $"Interest is compounded {question.Compounding.Adverb()}.";
}
