namespace PvCalculator.Core.Tests;

/// <summary>A timeline gives what the narrower models give, wherever both can ask the question.</summary>
public class TimelineAgreementTests
{
    private const int Draws = 400;

    private static readonly Frequency[] PaymentFrequencies =
        [Frequency.Annually, Frequency.Quarterly, Frequency.Monthly, Frequency.Biweekly, Frequency.Weekly];

    [Fact]
    public void One_payment_is_a_lump_sum()
    {
        var random = new Random(1);
        for (var draw = 0; draw < Draws; draw++)
        {
            var (amount, rate) = (random.SignedAmount(11), Percent(random.Percent(-5, 15), random.Compounding()));
            var term = Term.Periods(random.Next(4_000) / 100m, random.Pick(PaymentFrequencies));
            new Timeline(new PaymentSeries(amount, term)).Value(rate).Value.Value
                .Should().Be(LumpSum.PresentValue(amount, rate, term).Value.PresentValue);
        }
    }

    [Fact]
    public void One_dated_payment_grows_as_a_lump_sum_does()
    {
        var random = new Random(2);
        for (var draw = 0; draw < Draws; draw++)
        {
            var start = Day("2019-12-31").AddDays(random.Next(900));
            var span = new DateSpan(start, start.AddDays(random.Next(9_000)), random.Pick(Enum.GetValues<DayCount>()));
            var rate = Percent(random.Percent(-2, 15), random.Pick(Frequencies.Simple, random.Compounding()));
            var amount = random.SignedAmount(11);
            var timeline =
                new Timeline(new PaymentSeries(amount, start)) { ValuedAt = span.End, DayCount = span.DayCount };
            timeline.Value(rate).Value.Value.Should().Be(LumpSum.FutureValue(amount, rate, span).Value.FutureValue);
        }
    }

    [Fact]
    public void A_series_is_an_annuity_for_its_value_its_payment_and_its_rate()
    {
        var random = new Random(3);
        for (var draw = 0; draw < Draws; draw++)
        {
            var annuity = new Annuity
            {
                Frequency = random.Pick(PaymentFrequencies),
                Timing = random.Pick(PaymentTiming.Begin, PaymentTiming.End),
                GrowthPercent = random.Pick(0, random.Percent(-3, 3)),
            };
            var term = random.Pick(Term.Forever, Term.Periods(random.Next(2, 300), annuity.Frequency));
            var (payment, rate) = (random.Amount(7) + 1, Percent(random.Percent(4, 15), random.Compounding()));
            var series = SeriesOf(annuity, payment, term);
            var present = annuity.SolvePresentValue(payment, 0, rate, term).Value.PresentValue;
            var lent = new PaymentSeries(-present - 1_000);

            new Timeline(series).Value(rate).Value.Value.Should().Be(present);
            new Timeline(lent, series with { Amount = 1, IsUnknown = true }).SolveAmount(rate).Value.Balancing!.Amount
                .Should().Be(annuity.SolvePayment(present + 1_000, 0, rate, term).Value.Payment);
            var rates = annuity.SolveRate(present + 1_000, payment, 0, term, rate.Compounding).Value.Rates;
            new Timeline(lent, series).FindRates(rate.Compounding).Value.Percents
                .ShouldMatchEach([.. rates.Select(found => found.NominalPercent)], 1e-8);
        }
    }

    [Fact]
    public void Dated_payments_are_a_series_of_cash_flows()
    {
        var random = new Random(4);
        for (var draw = 0; draw < Draws; draw++)
        {
            var flows = Enumerable.Range(0, random.Next(2, 20))
                .Select(_ => new DatedFlow(Day("2020-01-01").AddDays(random.Next(4_000)), random.SignedAmount(6)))
                .ToList();
            var timeline = new Timeline(flows.Select(flow => new PaymentSeries(flow.Amount, flow.Date)));
            var (series, rate) = (CashFlowSeries.Dated(flows), Percent(random.Percent(-5, 30)));

            timeline.Value(rate).Value.Entries.Select(entry => entry.RunningTotal!.Value)
                .Should().Equal(series.Discount(rate).Select(row => row.RunningTotal));
            timeline.FindRates().Value.Percents.ShouldMatchEach([.. series.FindRatesOfReturn().Percents], 1e-8);
        }
    }

    private static PaymentSeries SeriesOf(Annuity annuity, decimal payment, Term term) =>
        new(payment, Term.Periods(annuity.Timing == PaymentTiming.Begin ? 0 : 1, annuity.Frequency))
        {
            Every = Interval.Of(annuity.Frequency),
            Count = term.IsForever ? 1 : (int)term.Length,
            IsForever = term.IsForever,
            Rise = new(annuity.GrowthPercent),
        };
}
