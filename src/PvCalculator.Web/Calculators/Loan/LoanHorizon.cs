namespace PvCalculator.Web.Calculators;

/// <summary>
/// The results at a loan's horizon. They are taken after a number of payments, which is not always the time that was
/// asked for: the first payment may come late, or none may fall on the horizon.
/// </summary>
internal sealed class LoanHorizon(LoanCase solved, Term horizon, LoanPosition position)
{
    private readonly Format format = solved.Format;
    private readonly Loan loan = solved.Loan;

    public Result Cost => new($"Cost over {Span}", Value.Money(position.Cost), solved.Costs)
    {
        Basis = Basis,
        Cheaper = solved.Cheaper($"over {Span}"),
    };

    public Result Balance => new($"Owed after {Span}", Value.Money(position.Balance), When) { Basis = Basis };

    private DateOnly? Date => position.Payments == 0 ? loan.Start : solved.Plan.DueDate(position.Payments);

    private bool IsOnTime => !loan.FirstPeriod.IsOdd && Interval.Of(loan.Frequency).CountIn(horizon) is not null;

    private string Span => IsOnTime ? format.Term(horizon) : format.Count(position.Payments, "payment");

    // Two loans can be weighed if their payments cover the same years, and neither starts a whole period later.
    private (double Years, int PeriodsLate) Basis => (
        Math.Floor(Math.Round(horizon.PeriodsAt(loan.Frequency)!.Value, 9)) / loan.Frequency.PerYear(),
        Math.Max(0, loan.FirstPeriod.Whole - 1));

    private string? When => Date is not { } date ? null
        : IsOnTime ? $"payment {format.Number((decimal)position.Payments)}, on {Phrases.ShortDate(date)}"
        : $"on {Phrases.ShortDate(date)}";

    public static LoanHorizon? Of(LoanCase solved) =>
        solved is { Question.Horizon: { } horizon, AtHorizon: { } position } ? new(solved, horizon, position) : null;
}
