namespace PvCalculator.Web.Calculators;

public sealed record AnnuityCase(
    AnnuityQuestion Question, AnnuitySolution Solution, PaymentSchedule Schedule, Format Format) : ISolved
{
    /// <summary>As it was typed, unless it was the unknown. So are <see cref="Payment"/> and <see cref="Future"/>.</summary>
    public decimal Present => Finds(AnnuityPart.PresentValue) ? Solution.PresentValue : Question.Present;

    public decimal Payment => Finds(AnnuityPart.Payment) ? Solution.Payment : Question.Payment;

    public decimal Future => Finds(AnnuityPart.FutureValue) ? Solution.FutureValue ?? 0 : Question.Future;

    /// <summary>The final balance in today's money; null without inflation.</summary>
    public decimal? RealValue { get; init; }

    /// <summary>Whether the balance starts at its goal or past it, so that rising payments have nothing to do.</summary>
    public bool NeedsNoPayment => Question.FindsRisingTerm && Solution.Periods == 0;

    public AnnuityKind Kind => Question.Annuity.Kind;

    public string PaymentNoun => Question.PaymentNoun;

    internal AnnuityExhibits Exhibits => field ??= new(this);

    public bool Finds(AnnuityPart part) => Question.Unknown == part;
}
