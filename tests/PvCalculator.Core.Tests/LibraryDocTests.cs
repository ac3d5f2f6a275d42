namespace PvCalculator.Core.Tests;

/// <summary>The examples in docs/library.md.</summary>
public class LibraryDocTests
{
    [Fact]
    public void The_examples_give_what_the_page_says()
    {
        var rate = InterestRate.FromPercent(8, Frequency.Monthly);
        LumpSum.PresentValue(20_000m, rate, Term.Years(5)).Value.PresentValue.Should().Be(13_424.21m);
        LumpSum.ImpliedRate(5_000m, 7_500m, Term.Years(4)).Value.NominalPercent.Should().BeApproximately(10.668, 0.001);

        var loan = new Annuity().SolvePayment(300_000m, 0m, InterestRate.FromPercent(6, Frequency.Monthly), Term.Years(30)).Value;
        (loan.Payment, loan.BuildSchedule().Rows.Count).Should().Be((1_798.65m, 360));

        var flows = CashFlowSeries.Regular([-1_600m, 10_000m, -10_000m]);
        flows.Appraise(InterestRate.FromPercent(10)).Value.NetPresentValue.Should().Be(-773.55m);
        flows.FindRatesOfReturn().Percents.Select(percent => Math.Round(percent, 9)).Should().Equal(25, 400);

        new Annuity().SolveTerm(200_000m, 900m, 0m, rate).Reason.Should().Be(NoAnswer.PaymentBelowInterest);
    }
}
