namespace PvCalculator.Core.Tests;

public class ScheduleTests
{
    [Fact]
    public void Every_schedule_adds_up_and_closes()
    {
        var random = new Random(6);
        for (var run = 0; run < 500; run++)
        {
            var drawn = DrawnAnnuity.From(random);
            var annuity = drawn.Annuity with { Decimals = random.Pick(0, 2, 3) };
            var oddMonths = annuity.GrowthPercent == 0 ? random.Next(12) : 0;
            var term = Term.Months((12 * drawn.Years) + oddMonths);
            var (present, future) = DrawBalances(random, annuity.Kind);

            var solution = annuity.SolvePayment(present, future, drawn.Rate, term).Value;
            var solvesForTerm = run % 3 == 0;
            if (solvesForTerm)
            {
                var byTerm = annuity.SolveTerm(present, solution.Payment, future, drawn.Rate);
                solution = byTerm.HasValue ? byTerm.Value : solution;
            }

            ExpectToAddUp(solution, drawn.Direction, annuity.Decimals);
        }
    }

    [Fact]
    public void A_given_payment_is_posted_as_given_to_the_last()
    {
        var random = new Random(7);
        for (var run = 0; run < 200; run++)
        {
            var drawn = DrawnAnnuity.From(random);
            var annuity = drawn.Annuity with { GrowthPercent = 0 };
            var (payment, term) = (random.Next(1, 500_000) / 100m, Term.Years(drawn.Years));
            var solution = annuity.Kind == AnnuityKind.Loan
                ? annuity.SolvePresentValue(payment, 0, drawn.Rate, term).Value
                : annuity.SolveFutureValue(0, payment, drawn.Rate, term).Value;

            ExpectToAddUp(solution, drawn.Direction, annuity.Decimals);
            solution.BuildSchedule().Rows.Should().HaveCount(drawn.Years * (int)annuity.Frequency)
                .And.OnlyContain(row => row.Payment == payment);
        }
    }

    [Fact]
    public void The_last_interest_takes_up_the_rounding_of_given_payments()
    {
        // Three payments of 100 at 10% are worth 248.685…, and 10% of the last balance would be 9.09.
        var schedule = YearlyLoan.SolvePresentValue(100, 0, Percent(10), Term.Years(3)).Value.BuildSchedule();
        schedule.Rows.Should().Equal(
            new ScheduleRow(1, Payment: 100, Interest: 24.87m, Principal: 75.13m, Balance: 173.56m),
            new ScheduleRow(2, Payment: 100, Interest: 17.36m, Principal: 82.64m, Balance: 90.92m),
            new ScheduleRow(3, Payment: 100, Interest: 9.08m, Principal: 90.92m, Balance: 0));
    }

    [Fact]
    public void A_small_loan_posts_as_it_would_by_hand()
    {
        var schedule = YearlyLoan.SolvePayment(1_000, 0, Percent(10), Term.Years(3)).Value.BuildSchedule();
        schedule.Rows.Should().Equal(
            new ScheduleRow(1, Payment: 402.11m, Interest: 100, Principal: 302.11m, Balance: 697.89m),
            new ScheduleRow(2, Payment: 402.11m, Interest: 69.79m, Principal: 332.32m, Balance: 365.57m),
            new ScheduleRow(3, Payment: 402.13m, Interest: 36.56m, Principal: 365.57m, Balance: 0));
    }

    [Fact]
    public void A_payment_rounded_down_gains_no_extra_row()
    {
        // The exact payment is 599.5505…
        var rate = Percent(6, Frequency.Monthly);
        var byTerm = MonthlyLoan.SolveTerm(100_000, 599.55m, 0, rate).Value;
        byTerm.Periods.Should().BeGreaterThan(360);
        byTerm.BuildSchedule().Rows.Should().HaveCount(360);

        var byPayment = MonthlyLoan.SolvePayment(100_000, 0, rate, Term.Years(30)).Value;
        byPayment.BuildSchedule().Rows.Should().HaveCount(360);
    }

    [Fact]
    public void Rounding_that_builds_up_is_reported()
    {
        // The payment rounds to the interest alone, so nothing is repaid until the end.
        var loan = MonthlyLoan.SolvePayment(1_000, 0, Percent(12, Frequency.Monthly), Term.Years(100)).Value;
        var schedule = loan.BuildSchedule();
        schedule.End.Should().Be(ScheduleEnd.Drifted);
        schedule.FinalPayment.Should().Be(1_010m);
    }

    private static (decimal Present, decimal Future) DrawBalances(Random random, AnnuityKind kind) =>
        kind == AnnuityKind.Loan
            ? (random.Amount(9), random.Pick(0, random.Amount(2)))
            : (random.Amount(2), random.Amount(9));

    private static void ExpectToAddUp(AnnuitySolution solution, int direction, int decimals)
    {
        var schedule = solution.BuildSchedule();
        var balance = solution.PresentValue;
        foreach (var row in schedule.Rows)
        {
            balance += row.Interest + (direction * row.Payment);
            row.Should().Be(row with
            {
                Balance = balance,
                Principal = row.Payment + (direction * row.Interest),
                Interest = decimal.Round(row.Interest, decimals),
                Payment = decimal.Round(row.Payment, decimals),
            });
        }

        balance.Should().Be(solution.FutureValue);
        schedule.Rows.Count.Should().BeLessThanOrEqualTo((int)Math.Ceiling(solution.Periods!.Value));

        var balanceByTotals = solution.PresentValue + schedule.TotalInterest + (direction * schedule.TotalPaid);
        balanceByTotals.Should().Be(solution.FutureValue);
        schedule.ByYear().Sum(year => year.Interest).Should().Be(schedule.TotalInterest);
    }
}
