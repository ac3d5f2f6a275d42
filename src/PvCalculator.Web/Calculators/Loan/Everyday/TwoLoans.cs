namespace PvCalculator.Web.Calculators;

/// <summary>Two monthly loans, weighed by their interest and fees over the same years or in all.</summary>
internal sealed class TwoLoans(Source first)
{
    public const string UnlikeTerms =
        "The two loans run for different times, which by itself changes their cost. "
        + "To weigh the rates alone, give them the same years.";

    public LoanCase First { get; } = first.Case<LoanCase>();

    public LoanCase Second { get; } = first.Other!.Case<LoanCase>();

    /// <summary>"over 5 years", "in all".</summary>
    public string Span => Horizon is { } horizon ? $"over {horizon.Span}" : "in all";

    /// <summary>That of a loan which is still running then; null where the costs are counted to the end.</summary>
    public LoanHorizon? Horizon =>
        new[] { First.Horizon, Second.Horizon }.FirstOrDefault(horizon => horizon?.Position.Balance > 0);

    public bool HaveOneTerm => First.Question.Count == Second.Question.Count;

    /// <summary>How much more the first costs than the second.</summary>
    public Value Excess => CostOf(First).Minus(CostOf(Second));

    public WorkingStep Difference
    {
        get
        {
            var (dearer, cheaper) = Excess.Sign > 0 ? (First, Second) : (Second, First);
            var format = First.Format;
            return new(
                "Difference",
                $"{CostOf(dearer).Show(format)} − {CostOf(cheaper).Show(format)} = {Excess.Size.Show(format)}, "
                    + $"from each loan's interest and fees {Span}");
        }
    }

    private Basis Basis => Horizon?.Basis ?? default;

    public Value CostOf(LoanCase loan) => Horizon is null ? Value.Money(loan.Plan.TotalCost) : loan.Horizon!.Cost.Value;

    /// <summary>The size of <see cref="Excess"/>. The first loan is A.</summary>
    public Result Gap(string label, bool firstWinsTie = false)
    {
        (char, char)? leaders = Excess.Sign switch
        {
            > 0 => ('B', 'A'),
            0 when !firstWinsTie => null,
            _ => ('A', 'B'),
        };
        return new(label, Excess.Size) { Basis = Basis with { Leaders = leaders }, FirstChoiceLoses = Excess.Sign > 0 };
    }

    public Named<Result> Cost(string name, string label, LoanCase loan) =>
        new(name, new(label, CostOf(loan)) { Basis = Basis });

    /// <summary>Null where both loans have ended.</summary>
    public Named<Result>? Owed(string name, string label, LoanCase loan) =>
        Horizon is null ? null : new(name, new(label, loan.Horizon!.Balance.Value) { Basis = Basis });

    /// <summary>How long a loan takes to make up for higher fees; null where they are not, or it never does.</summary>
    public static string? TimeToUndercut(LoanCase loan, LoanCase other) =>
        loan.Loan.Fees + loan.Loan.FeesAdded > other.Loan.Fees + other.Loan.FeesAdded
        && loan.Plan.PaymentsToUndercut(other.Plan) is > 0 and var payments
            ? loan.Phrases.Length(payments)
            : null;
}
