namespace PvCalculator.Web.Calculators;

/// <summary>An extra payment, under its row's number in the link.</summary>
public sealed record ExtraRow(int Number, ExtraPayment Extra);

/// <summary>The loan form, read. The unknown, and what its method does not take, are left at their defaults.</summary>
/// <param name="Compounding">As the frequency, where interest by the day leaves it no part to play.</param>
public sealed partial record LoanQuestion(LoanUnknown Unknown, Loan Loan, Compounding Compounding)
    : IQuestion<LoanQuestion>
{
    public LoanMethod Method { get; init; }

    public QuotedRate Rate { get; init; }

    /// <summary>That of the monthly loan behind accelerated payments.</summary>
    public Compounding MonthlyCompounding { get; init; } = Frequency.Monthly;

    /// <summary>In percent: the initial repayment, or a card's share.</summary>
    public decimal Share { get; init; }

    public decimal Floor { get; init; }

    public LoanFee Fees { get; init; }

    public LoanFee FeesAdded { get; init; }

    public decimal Payment { get; init; }

    /// <summary>The term as it was given, or just its unit where it is the unknown.</summary>
    public QuotedTerm Term { get; init; }

    public Term? Horizon { get; init; }

    public IReadOnlyList<ExtraRow> Extras { get; init; } = [];

    public IReadOnlyList<RateChangeRow<LoanPoint>> NewRates { get; init; } = [];

    /// <summary>The number of payments in the term; null where that is not whole.</summary>
    public int? Count => Interval.Of(TermFrequency).CountIn(Term.Value);

    /// <summary>The term of an accelerated loan is that of the monthly loan behind it.</summary>
    public Frequency TermFrequency => Method == LoanMethod.Accelerated ? Frequency.Monthly : Frequency;

    public bool TakesTerm =>
        Unknown != LoanUnknown.Term && Method is not LoanMethod.InitialShare && !IsCard;

    public bool IsCard => Method is LoanMethod.Minimum or LoanMethod.MinimumPlusInterest;

    /// <summary>Whether the level payment comes from the term, and so is found again at a change of rate.</summary>
    public bool Amortises => Method == LoanMethod.Level && Unknown is LoanUnknown.Payment or LoanUnknown.Amount;

    /// <summary>Whether payments go on until the loan is repaid, with no last one set in advance.</summary>
    public bool IsOpenEnded => !TakesTerm || Method == LoanMethod.Accelerated;

    /// <summary>Whether the rate that is charged is the one that fits the payments.</summary>
    public bool FindsRate => Unknown == LoanUnknown.Rate || Method == LoanMethod.Flat;

    /// <summary>Whether each payment follows the balance.</summary>
    public bool PaymentFalls => Method == LoanMethod.EqualPrincipal || IsCard;

    public Frequency Frequency => Loan.Frequency;

    public bool HasDates => Loan.Start is not null;

    public InterestRate MonthlyRate => InterestRate.FromPercent(Rate.Percent, MonthlyCompounding);

    public Outcome<LoanPlan> Solve() => (Method, Unknown) switch
    {
        (LoanMethod.Level, LoanUnknown.Payment) => Loan.SolvePayment(Rate.Value, Count!.Value),
        (LoanMethod.Level, LoanUnknown.Amount) => Loan.SolveAmount(Rate.Value, Payment, Count!.Value),
        (LoanMethod.Level, LoanUnknown.Term) => Loan.SolveTerm(Rate.Value, Payment),
        (LoanMethod.Level, _) => Loan.SolveRate(Payment, Count!.Value, Compounding),
        (LoanMethod.EqualPrincipal, _) => Loan.RepayEqualPrincipal(Rate.Value, Count!.Value),
        (LoanMethod.Flat, _) => Loan.RepayFlat(Rate.Value, Count!.Value),
        (LoanMethod.Accelerated, _) => Loan.RepayAccelerated(Rate.Value, MonthlyRate, Count!.Value),
        (LoanMethod.InitialShare, _) => Loan.RepayWithInitialShare(Rate.Value, Share),
        _ => Loan.RepayMinimum(Rate.Value, new(Share, Floor) { AddsInterest = Method == LoanMethod.MinimumPlusInterest }),
    };
}
