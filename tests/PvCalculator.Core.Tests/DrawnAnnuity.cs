namespace PvCalculator.Core.Tests;

/// <summary>An annuity of any kind, with a rate and a term, drawn at random.</summary>
internal sealed record DrawnAnnuity(Annuity Annuity, decimal NominalPercent, Frequency Compounding, int Years)
{
    public InterestRate Rate => Percent(NominalPercent, Compounding);

    /// <summary>The way in which a payment moves the balance.</summary>
    public int Direction => Annuity.Kind == AnnuityKind.Loan ? -1 : 1;

    public static DrawnAnnuity From(Random random) => new(
        Annuity: new()
        {
            Kind = random.Pick(AnnuityKind.Loan, AnnuityKind.Savings),
            Frequency = random.Pick(Frequency.Annually, Frequency.Quarterly, Frequency.Monthly, Frequency.Weekly),
            Timing = random.Pick(PaymentTiming.End, PaymentTiming.Begin),
            GrowthPercent = random.Pick(0, 0, random.Percent(-3, 6)),
        },
        NominalPercent: random.Pick(0, random.Percent(-5, 20), random.Percent(0, 10)),
        Compounding: random.Compounding(),
        Years: random.Next(2, 31));

    /// <summary>What a balance of 1 and payments of 1 come to, a period at a time, with no closed formula.</summary>
    public (Exact OfBalance, Exact OfPayments) CarryForward()
    {
        var periodsAYear = (int)Annuity.Frequency;
        var perPeriod = Exact.Growth(NominalPercent, Compounding, (Exact)1 / periodsAYear);
        Exact balance = 1;
        Exact paid = 0;
        Exact payment = 1;
        for (var period = 1; period <= Years * periodsAYear; period++)
        {
            paid = Annuity.Timing == PaymentTiming.Begin ? (paid + payment) * perPeriod : (paid * perPeriod) + payment;
            balance *= perPeriod;
            if (period % periodsAYear == 0)
            {
                payment *= 1 + (Annuity.GrowthPercent / 100);
            }
        }

        return (balance, paid);
    }
}
