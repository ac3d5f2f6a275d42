using PvCalculator.Core;
using PvCalculator.Web.Reports;

namespace PvCalculator.Web.Calculators;

/// <summary>The spreadsheet formula for a loan's unknown; null where only the schedule gives it.</summary>
internal static class LoanFormula
{
    public static string? For(LoanCase solved)
    {
        var (question, loan) = (solved.Question, solved.Loan);
        if (loan.DayCount is not null)
        {
            return null;
        }

        var (principal, balloon) = (Sheet.Number(loan.Principal), Sheet.Number(-loan.Balloon));
        var (count, payment) = (question.Count - loan.InterestOnly, Sheet.Number(-question.Payment));
        var isOdd = loan is { InterestOnly: 0, FirstPeriod.IsOdd: true };
        if (solved.Finds(LoanUnknown.Rate))
        {
            var guess = Sheet.Guess(solved.Plan.Rate.EquivalentTo(loan.Frequency).PeriodicPercent!.Value);
            var perPayment = $"RATE({count},{payment},{principal},{balloon},0,{guess})";
            return isOdd || guess is null
                ? null
                : $"={Sheet.NominalFrom(perPayment, loan.Frequency, question.Compounding)}";
        }

        if (!solved.Finds(LoanUnknown.Payment) || !IsFirstRate(solved))
        {
            return null;
        }

        var rate = Sheet.PerPeriod(question.Rate, loan.Frequency);
        var (whole, part, parts) = loan.FirstPeriod;
        var grown = isOdd ? $"{principal}*(1+{part}/{parts}*{rate})*(1+{rate})^({whole - 1})" : principal;
        return $"=-PMT({rate},{count},{grown},{balloon})";
    }

    /// <summary>Whether the first level payment comes from the opening balance and the first rate.</summary>
    private static bool IsFirstRate(LoanCase solved) =>
        solved.Plan.Levels.FirstOrDefault(level => level.Payment is not null).Rate == solved.Plan.Rate
        && solved.Plan.Payment is not null
        && solved.Rows.Take(solved.Loan.InterestOnly).All(row => row.Extra == 0);
}
