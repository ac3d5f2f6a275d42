namespace PvCalculator.Core.Tests;

public class AnnuityTests
{
    private static readonly Annuity YearlySavings = YearlyLoan with { Kind = AnnuityKind.Savings };
    private static readonly Annuity RisingByThree = YearlyLoan with { GrowthPercent = 3 };
    private static readonly InterestRate SixMonthly = Percent(6, Frequency.Monthly);

    [Fact]
    public void Each_unknown_put_back_satisfies_the_equation()
    {
        var random = new Random(5);
        for (var run = 0; run < 150; run++)
        {
            ExpectEachUnknown(DrawnAnnuity.From(random), present: random.Amount(9), payment: random.Amount(7));
        }
    }

    [Fact]
    public void Paying_only_the_interest_leaves_the_balance_for_a_thousand_years() =>
        MonthlyLoan.SolveFutureValue(100_000, 1_000, Percent(12, Frequency.Monthly), Term.Years(1_000))
            .Value.FutureValue.Should().Be(100_000);

    [Fact]
    public void A_canadian_mortgage_compounds_twice_a_year() =>
        MonthlyLoan.SolvePayment(100_000, 0, Percent(6, Frequency.Semiannually), Term.Years(25))
            .Value.Payment.Should().Be(639.81m);

    [Fact]
    public void Payments_that_add_up_to_the_loan_give_a_zero_rate() =>
        ExpectRates([0], present: 100, payment: 50, future: 0, years: 2);

    [Fact]
    public void A_broken_last_period_can_give_a_zero_rate() =>
        ExpectRates([0], present: 250, payment: 100, future: 0, years: 2.5m);

    [Fact]
    public void Both_of_two_rates_are_found() =>
        ExpectRates([10, 20], present: 100, payment: 230, future: -362, years: 2);

    [Fact]
    public void A_rate_that_only_touches_is_found() =>
        ExpectRates([10], present: 100, payment: 220, future: -341, years: 2);

    [Fact]
    public void A_deeply_negative_rate_is_found() =>
        ExpectRates([-50], present: 600, payment: 100, future: 0, years: 2);

    [Fact]
    public void A_huge_rate_over_centuries_is_found() =>
        ExpectRates([50_000], present: 1, payment: 500, future: 0, years: 400);

    [Fact]
    public void A_rate_with_no_payments_is_found() =>
        ExpectRates([300], present: 30, payment: 0, future: 240, years: 1.5m);

    [Theory]
    [InlineData(0.0001, 12_000)]
    [InlineData(-3, 240)]
    [InlineData(9_000, 24.5)]
    public void Long_negative_and_huge_rates_need_no_guess(decimal percent, decimal months)
    {
        const int Payment = 1_000;
        var growth = Exact.Growth(percent, Frequency.Monthly, (Exact)months / 12);
        var monthlyRate = (Exact)percent / 1_200;
        var present = Payment * (1 - (1 / growth)) / monthlyRate;

        var solution = MonthlyLoan.SolveRate(present.Round(18), Payment, 0, Term.Months(months), Frequency.Monthly);
        solution.Value.Rates.Should().ContainSingle().Which.NominalPercent.ShouldMatch((double)percent, 1e-10);
    }

    [Fact]
    public void A_perpetuity_is_worth_its_payment_over_the_rate_less_the_growth()
    {
        RisingByThree.SolvePresentValue(100, 0, Percent(5), Term.Forever).Value.PresentValue.Should().Be(5_000);
        RisingByThree.SolvePayment(5_000, 0, Percent(5), Term.Forever).Value.Payment.Should().Be(100);
        RisingByThree.SolveRate(5_000, 100, 0, Term.Forever, Frequency.Annually)
            .Value.Rate.NominalPercent.ShouldMatch(5);
    }

    [Fact]
    public void A_perpetuity_that_rises_as_fast_as_the_rate_has_no_value() =>
        RisingByThree.SolvePresentValue(100, 0, Percent(3), Term.Forever).Reason.Should().Be(NoAnswer.EndlessValue);

    [Fact]
    public void A_perpetuity_paid_in_advance_is_worth_one_payment_more()
    {
        var inAdvance = YearlyLoan with { Timing = PaymentTiming.Begin };
        inAdvance.SolvePresentValue(100, 0, Percent(5), Term.Forever).Value.PresentValue.Should().Be(2_100);
    }

    [Fact]
    public void A_payment_below_the_interest_never_repays()
    {
        MonthlyLoan.SolveTerm(200_000, 900, 0, SixMonthly).Reason.Should().Be(NoAnswer.PaymentBelowInterest);
        MonthlyLoan.InterestOnlyPayment(200_000, SixMonthly).Value.Should().Be(1_000);
    }

    [Fact]
    public void Savings_at_a_negative_rate_level_off()
    {
        YearlySavings.SolveTerm(0, 100, 5_000, Percent(-10)).Reason.Should().Be(NoAnswer.LevelsOff);
        YearlySavings.SteadyBalance(100, Percent(-10)).Value.Should().Be(1_000);
    }

    [Fact]
    public void A_goal_thousands_of_years_away_is_too_far() =>
        YearlySavings.SolveTerm(0, 1, 5_000, Percent(0)).Reason.Should().Be(NoAnswer.TermTooLong);

    [Fact]
    public void No_rate_fits_a_loan_that_is_only_drawn_on() =>
        YearlyLoan.SolveRate(100, -10, 0, Term.Years(5), Frequency.Annually).Reason.Should().Be(NoAnswer.NoRateFits);

    [Fact]
    public void Every_rate_fits_when_all_amounts_are_zero() =>
        YearlyLoan.SolveRate(0, 0, 0, Term.Years(5), Frequency.Annually).Reason.Should().Be(NoAnswer.EveryRateFits);

    [Fact]
    public void Rising_payments_need_a_whole_number_of_them()
    {
        var rising = YearlyLoan with { GrowthPercent = 2 };
        rising.SolvePayment(100, 0, SixMonthly, Term.Years(2.5m)).Reason.Should().Be(NoAnswer.GrowthNeedsWholePayments);
    }

    private static void ExpectEachUnknown(DrawnAnnuity drawn, decimal present, decimal payment)
    {
        var (annuity, percent, compounding, years) = drawn;
        var (rate, term) = (drawn.Rate, Term.Years(years));
        var (growth, paid) = drawn.CarryForward();
        var fromBalance = present * growth;
        var fromPayments = drawn.Direction * payment * paid;

        var future = (fromBalance + fromPayments).Round();
        annuity.SolveFutureValue(present, payment, rate, term).Value.FutureValue.Should().Be(future);

        var exactPresent = (future - fromPayments) / growth;
        annuity.SolvePresentValue(payment, future, rate, term).Value.PresentValue.Should().Be(exactPresent.Round());

        var exactPayment = drawn.Direction * (future - fromBalance) / paid;
        annuity.SolvePayment(present, future, rate, term).Value.Payment.Should().Be(exactPayment.Round());

        var fineFuture = (fromBalance + fromPayments).Round(12);
        var rates = annuity.SolveRate(present, payment, fineFuture, term, compounding).Value.Rates;
        rates.Should().Contain(found => Math.Abs(found.NominalPercent - (double)percent) < 1e-8);
        if (annuity.GrowthPercent == 0)
        {
            annuity.SolveTerm(present, payment, fineFuture, rate).Value.Years!.Value.ShouldMatch(years, 1e-9);
        }
    }

    private static void ExpectRates(double[] percents, decimal present, decimal payment, decimal future, decimal years)
    {
        var solution = YearlyLoan.SolveRate(present, payment, future, Term.Years(years), Frequency.Annually).Value;
        solution.Rates.Select(rate => rate.NominalPercent).ShouldMatchEach(percents, relative: 1e-10);
    }
}
