namespace PvCalculator.Core.Tests;

public class AnnuityTests
{
    private static readonly Annuity Monthly = new();
    private static readonly Annuity Yearly = new() { Frequency = Frequency.Annually };

    [Fact]
    public void Each_unknown_put_back_satisfies_the_equation()
    {
        var random = new Random(5);
        for (var run = 0; run < 150; run++)
        {
            var (annuity, percent, compounding, years) = Draw(random);
            var (rate, term) = (InterestRate.FromPercent(percent, compounding), Term.Years(years));
            var (present, payment) = (random.Amount(9), random.Amount(7));

            // The balance is carried forward one payment at a time, with no closed formula.
            var (perPeriod, sign) = (Exact.Growth(percent, compounding, (Exact)1 / (int)annuity.Frequency), annuity.Kind == AnnuityKind.Loan ? -1 : 1);
            Exact growth = 1, paid = 0, next = 1;
            for (var period = 1; period <= years * (int)annuity.Frequency; period++)
            {
                paid = annuity.Timing == PaymentTiming.Begin ? (paid + next) * perPeriod : (paid * perPeriod) + next;
                growth *= perPeriod;
                next *= period % (int)annuity.Frequency == 0 ? 1 + (annuity.GrowthPercent / 100) : 1;
            }

            var exactFuture = (present * growth) + (sign * payment * paid);
            var future = exactFuture.Round();
            annuity.SolveFutureValue(present, payment, rate, term).Value.FutureValue.Should().Be(future);
            annuity.SolvePresentValue(payment, future, rate, term).Value.PresentValue.Should().Be(((future - (sign * payment * paid)) / growth).Round());
            annuity.SolvePayment(present, future, rate, term).Value.Payment.Should().Be((sign * (future - (present * growth)) / paid).Round());
            annuity.SolveRate(present, payment, exactFuture.Round(12), term, compounding).Value.Rates
                .Should().Contain(found => Math.Abs(found.NominalPercent - (double)percent) < 1e-8);
            if (annuity.GrowthPercent == 0)
            {
                annuity.SolveTerm(present, payment, exactFuture.Round(12), rate).Value.Years!.Value.ShouldMatch(years, 1e-9);
            }
        }
    }

    [Fact]
    public void Every_schedule_adds_up_and_closes()
    {
        var random = new Random(6);
        for (var run = 0; run < 500; run++)
        {
            var (annuity, percent, compounding, years) = Draw(random);
            annuity = annuity with { Decimals = random.Pick(0, 2, 3) };
            var (rate, term) = (InterestRate.FromPercent(percent, compounding), Term.Months((12 * years) + (annuity.GrowthPercent == 0 ? random.Next(12) : 0)));
            var (present, future) = annuity.Kind == AnnuityKind.Loan ? (random.Amount(9), random.Pick(0, random.Amount(2))) : (random.Amount(2), random.Amount(9));
            var solution = annuity.SolvePayment(present, future, rate, term).Value;
            solution = run % 3 == 0 && annuity.SolveTerm(present, solution.Payment, future, rate) is { HasValue: true } byTerm ? byTerm.Value : solution;

            var schedule = solution.BuildSchedule();
            var (balance, direction) = (solution.PresentValue, annuity.Kind == AnnuityKind.Loan ? -1 : 1);
            foreach (var row in schedule.Rows)
            {
                balance += row.Interest + (direction * row.Payment);
                (row.Balance, row.Principal, decimal.Round(row.Interest, annuity.Decimals), decimal.Round(row.Payment, annuity.Decimals))
                    .Should().Be((balance, row.Payment + (direction * row.Interest), row.Interest, row.Payment));
            }

            balance.Should().Be(solution.FutureValue);
            schedule.Rows.Count.Should().BeLessThanOrEqualTo((int)Math.Ceiling(solution.Periods!.Value));
            (solution.PresentValue + schedule.TotalInterest + (direction * schedule.TotalPaid)).Should().Be(solution.FutureValue);
            schedule.ByYear().Sum(year => year.Interest).Should().Be(schedule.TotalInterest);
        }
    }

    [Fact]
    public void A_small_loan_posts_as_it_would_by_hand() =>
        Yearly.SolvePayment(1_000, 0, InterestRate.FromPercent(10), Term.Years(3)).Value.BuildSchedule().Rows.Should().Equal(
            new ScheduleRow(1, 402.11m, 100, 302.11m, 697.89m), new ScheduleRow(2, 402.11m, 69.79m, 332.32m, 365.57m), new ScheduleRow(3, 402.13m, 36.56m, 365.57m, 0));

    [Fact]
    public void A_payment_rounded_down_gains_no_extra_row()
    {
        // The exact payment is 599.5505…
        var rate = InterestRate.FromPercent(6, Frequency.Monthly);
        var byTerm = Monthly.SolveTerm(100_000, 599.55m, 0, rate).Value;
        byTerm.Periods.Should().BeGreaterThan(360);
        byTerm.BuildSchedule().Rows.Should().HaveCount(360);
        Monthly.SolvePayment(100_000, 0, rate, Term.Years(30)).Value.BuildSchedule().Rows.Should().HaveCount(360);
    }

    [Fact]
    public void Rounding_that_builds_up_is_reported()
    {
        // The payment rounds to the interest alone, so nothing is repaid until the end.
        var schedule = Monthly.SolvePayment(1_000, 0, InterestRate.FromPercent(12, Frequency.Monthly), Term.Years(100)).Value.BuildSchedule();
        (schedule.End, schedule.FinalPayment).Should().Be((ScheduleEnd.Drifted, 1_010m));
    }

    [Fact]
    public void Paying_only_the_interest_leaves_the_balance_for_a_thousand_years() =>
        Monthly.SolveFutureValue(100_000, 1_000, InterestRate.FromPercent(12, Frequency.Monthly), Term.Years(1_000)).Value.FutureValue.Should().Be(100_000);

    [Fact]
    public void A_canadian_mortgage_compounds_twice_a_year() =>
        Monthly.SolvePayment(100_000, 0, InterestRate.FromPercent(6, Frequency.Semiannually), Term.Years(25)).Value.Payment.Should().Be(639.81m);

    [Theory]
    [InlineData(100, 50, 0, 2, new[] { 0.0 })]
    [InlineData(100, 230, -362, 2, new[] { 10.0, 20 })]
    [InlineData(100, 220, -341, 2, new[] { 10.0 })]
    [InlineData(600, 100, 0, 2, new[] { -50.0 })]
    [InlineData(1, 500, 0, 400, new[] { 50_000.0 })]
    [InlineData(250, 100, 0, 2.5, new[] { 0.0 })]
    [InlineData(30, 0, 240, 1.5, new[] { 300.0 })]
    public void Every_rate_that_fits_is_found(decimal present, decimal payment, decimal future, decimal years, double[] expected) =>
        Yearly.SolveRate(present, payment, future, Term.Years(years), Frequency.Annually).Value.Rates.Select(rate => rate.NominalPercent)
            .Should().Equal(expected, (found, wanted) => Math.Abs(found - wanted) <= 1e-10 * Math.Abs(wanted));

    [Theory]
    [InlineData("0.0001", 12_000)]
    [InlineData("-3", 240)]
    [InlineData("9000", 24.5)]
    public void Long_negative_and_huge_rates_need_no_guess(string percent, decimal months)
    {
        var rate = decimal.Parse(percent, CultureInfo.InvariantCulture);
        var present = 1_000 * (1 - (1 / Exact.Growth(rate, Frequency.Monthly, (Exact)months / 12))) / ((Exact)rate / 1_200);
        Monthly.SolveRate(present.Round(18), 1_000, 0, Term.Months(months), Frequency.Monthly).Value.Rates.Should().ContainSingle().Which.NominalPercent.ShouldMatch((double)rate, 1e-10);
    }

    [Fact]
    public void A_perpetuity_is_worth_its_payment_over_the_rate_less_the_growth()
    {
        var (rising, five) = (Yearly with { GrowthPercent = 3 }, InterestRate.FromPercent(5));
        rising.SolvePresentValue(100, 0, five, Term.Forever).Value.PresentValue.Should().Be(5_000);
        rising.SolvePayment(5_000, 0, five, Term.Forever).Value.Payment.Should().Be(100);
        rising.SolveRate(5_000, 100, 0, Term.Forever, Frequency.Annually).Value.Rate.NominalPercent.ShouldMatch(5);
        rising.SolvePresentValue(100, 0, InterestRate.FromPercent(3), Term.Forever).Reason.Should().Be(NoAnswer.EndlessValue);
        (Yearly with { Timing = PaymentTiming.Begin }).SolvePresentValue(100, 0, five, Term.Forever).Value.PresentValue.Should().Be(2_100);
    }

    [Fact]
    public void No_answer_has_a_reason_and_a_figure()
    {
        var (six, savings) = (InterestRate.FromPercent(6, Frequency.Monthly), Yearly with { Kind = AnnuityKind.Savings });
        Monthly.SolveTerm(200_000, 900, 0, six).Reason.Should().Be(NoAnswer.PaymentBelowInterest);
        Monthly.InterestOnlyPayment(200_000, six).Value.Should().Be(1_000);
        savings.SolveTerm(0, 100, 5_000, InterestRate.FromPercent(-10)).Reason.Should().Be(NoAnswer.LevelsOff);
        savings.SteadyBalance(100, InterestRate.FromPercent(-10)).Value.Should().Be(1_000);
        savings.SolveTerm(0, 1, 5_000, InterestRate.FromPercent(0)).Reason.Should().Be(NoAnswer.TermTooLong);
        Yearly.SolveRate(100, -10, 0, Term.Years(5), Frequency.Annually).Reason.Should().Be(NoAnswer.NoRateFits);
        Yearly.SolveRate(0, 0, 0, Term.Years(5), Frequency.Annually).Reason.Should().Be(NoAnswer.EveryRateFits);
        (Yearly with { GrowthPercent = 2 }).SolvePayment(100, 0, six, Term.Years(2.5m)).Reason.Should().Be(NoAnswer.GrowthNeedsWholePayments);
    }

    private static (Annuity Annuity, decimal Percent, Frequency Compounding, int Years) Draw(Random random) =>
    (
        new()
        {
            Kind = random.Pick(AnnuityKind.Loan, AnnuityKind.Savings),
            Frequency = random.Pick(Frequency.Annually, Frequency.Quarterly, Frequency.Monthly, Frequency.Weekly),
            Timing = random.Pick(PaymentTiming.End, PaymentTiming.Begin),
            GrowthPercent = random.Pick(0, 0, random.Percent(-3, 6)),
        },
        random.Pick(0, random.Percent(-5, 20), random.Percent(0, 10)),
        random.Compounding(),
        random.Next(2, 31));
}
