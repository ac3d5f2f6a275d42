using PvCalculator.Core;
using PvCalculator.Text;

namespace PvCalculator.Web.Calculators;

/// <summary>What may surprise in a loan's answer.</summary>
internal sealed class LoanNotes(LoanCase solved)
{
    // A last payment this far from the others is more than the usual few cents.
    private const decimal FarShare = 0.05m;

    private readonly Format format = solved.Format;
    private readonly LoanPlan plan = solved.Plan;
    private readonly Loan loan = solved.Loan;

    private int Count => solved.Rows.Count;

    public IEnumerable<string> All() => new[]
    {
        EarlyExtra(), LateExtras(), LateRates(), Respread(), OnlyExtrasRepay(), GrowingBalance(), HeldUp() ?? Drift(),
    }.OfType<string>();

    private string? LateExtras()
    {
        var late =
            loan.Extras.Where(extra => plan.FirstPaymentWith(extra) >= Count + (solved.Rows[^1].Extra > 0 ? 1 : 0));
        return TooLate("extra", [.. late.Select(extra => format.ShortMoney(extra.Amount))]);
    }

    private string? LateRates()
    {
        var late = loan.RateChanges.Where(change => plan.FirstPaymentUnder(change) > Count);
        return TooLate("rate of", [.. late.Select(change => format.Percent(change.Rate.NominalPercent))]);
    }

    private string? TooLate(string what, List<string> figures) => figures.Count == 0
        ? null
        : $"The loan ends with payment {format.Number((decimal)Count)}, so the {what} "
            + $"{Phrases.Join(figures.Distinct().Take(3))} comes too late to change it.";

    private string? Respread()
    {
        var firstExtra = solved.Rows.FirstOrDefault(row => row.Extra > 0).Period;
        var changesLater = loan.RateChanges.Select(plan.FirstPaymentUnder)
            .Any(from => from > firstExtra && from <= Count);
        var cause = changesLater ? "the rate changes" : "repayment begins";
        var isRespread = changesLater || (firstExtra <= loan.InterestOnly && loan.InterestOnly < Count);
        return firstExtra > 0 && isRespread && solved.Finds(LoanUnknown.Payment)
            && loan.AfterExtra == AfterExtra.ShorterTerm
            ? $"When {cause}, the balance is spread over the rest of the original term again. "
                + "Extras before then lower the new payment, and only those after it end the loan sooner."
            : null;
    }

    private string? HeldUp() => plan.Levels.FirstOrDefault(level => level.IsHeldUp) is { Payment: { } payment } held
        ? $"Found again, payment {format.Number((decimal)held.From)} would be less than its interest, "
            + $"so from there it is that interest, {format.Money(payment)}. This can end the loan early."
        : null;

    private string? EarlyExtra() => loan.Extras.Any(extra => extra.At.Date < loan.Start)
        ? "An extra payment is dated before the loan, so it goes with the first payment."
        : null;

    private string? OnlyExtrasRepay() => plan.WithoutExtras is null
        ? "Without the extras this loan is never paid off, so there is no saving to give, and no APR."
        : null;

    private string? GrowingBalance() =>
        solved.Rows[^1].Period > 1 && solved.Rows.SkipLast(1).Max(row => row.Balance) > loan.Principal
        ? "For a time the payments do not cover the interest, so the balance rises above what was borrowed."
        : null;

    private string? Drift()
    {
        var (last, level) = (solved.Rows[^1].Payment - loan.Balloon, plan.Levels[^1].Payment ?? 0);
        var isFar = Math.Abs(last - level) > Math.Max(1, FarShare * level) || Count < solved.Question.Count;
        return isFar && solved.Finds(LoanUnknown.Payment) && !solved.HasExtras
            ? "Rounding each payment and each interest entry builds up over this term, "
                + $"so the loan ends after {format.Count(Count, "payment")} "
                + $"with one of {format.Money(solved.Rows[^1].Payment)}."
            : null;
    }
}
