namespace PvCalculator.Web.Calculators;

/// <summary>Two monthly loans, weighed by their interest and fees over the same years or in all.</summary>
internal sealed class TwoLoans(Source first)
{
    public const string UnlikeTerms =
        "The two loans run for different times, which by itself changes their cost. To weigh the rates alone, give them the same years.";

    public LoanCase First { get; } = first.Case<LoanCase>();

    public LoanCase Second { get; } = first.Other!.Case<LoanCase>();

    /// <summary>"over 5 years", "in all".</summary>
    public string Span => HasHorizon ? $"over {First.Format.Term(First.Question.Horizon!.Value)}" : "in all";

    /// <summary>Whether the cost is counted before both loans have ended.</summary>
    public bool HasHorizon => First.AtHorizon?.Balance > 0 || Second.AtHorizon?.Balance > 0;

    /// <summary>The years that the costs cover, or 0 for all. Costs over other years cannot be subtracted from these.</summary>
    public double Years => HasHorizon ? First.Question.Horizon!.Value.TotalYears : 0;

    public bool HaveOneTerm => First.Question.Count == Second.Question.Count;

    /// <summary>How much more the first costs than the second.</summary>
    public Value Excess => CostOf(First).Minus(CostOf(Second));

    public WorkingStep Difference
    {
        get
        {
            var (dearer, cheaper) = Excess.Sign > 0 ? (First, Second) : (Second, First);
            var format = First.Format;
            return new("Difference", $"{CostOf(dearer).Show(format)} − {CostOf(cheaper).Show(format)} = {Excess.Size.Show(format)}, "
                + $"from each loan's interest and fees {Span}");
        }
    }

    public Value CostOf(LoanCase loan) => Value.Money(HasHorizon ? loan.AtHorizon!.Value.Cost : loan.Plan.TotalCost);

    /// <summary>How long a loan takes to make up for higher fees; null where it has none to make up for, or never does.</summary>
    public static string? TimeToUndercut(LoanCase loan, LoanCase other) =>
        loan.Loan.Fees + loan.Loan.FeesAdded > other.Loan.Fees + other.Loan.FeesAdded
        && loan.Plan.PaymentsToUndercut(other.Plan) is > 0 and var payments
            ? loan.Phrases.Length(payments)
            : null;
}
