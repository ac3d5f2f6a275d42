namespace PvCalculator.Web.Tests.Calculators;

/// <summary>Loans as lenders set them, on 1,200 that can be worked by hand. At 12%, a month costs 1%.</summary>
public class LoanMethodTests
{
    private const string ByDay = "start=2025-01-01&dayCount=act/360";

    [Theory]
    [InlineData("solve=amount&payment=100&rate=0&term=1", "Over 1 year at 0% a year, paying $100 a month borrows $1,200.")]
    [InlineData(
        "solve=amount&payment=100&rate=0&term=1&feesAdded=50&balloon=300",
        "Over 1 year at 0% a year, paying $100 a month and a balloon borrows $1,450 (plus fees). Fees of $50 are added to the loan. "
        + "With the $300 balloon, the last payment is $400.00.")]
    [InlineData(
        "method=principal&rate=12&term=1",
        "Repaying $1,200 in equal parts over 1 year at 12% a year begins with a payment of $112.00 and ends with one of $101.00.")]
    [InlineData(
        "method=principal&rate=12&term=1&extra1=150",
        "Repaying $1,200 in equal parts over 1 year at 12% a year begins with a payment of $112.00. With the extras, the last is $50.50.")]
    [InlineData(
        "method=principal&rate=12&term=1&offset=200",
        "Repaying $1,200 in equal parts over 1 year at 12% a year begins with a payment of $110.00, counting the offset. "
        + "With the offset, the last is $100.00.")]
    [InlineData(
        "method=flat&rate=10&term=1", "Borrowing $1,200 at a flat 10% a year over 1 year costs $110.00 a month, which is a loan at 17.97% a year.")]
    [InlineData(
        "method=accelerated&rate=0&term=1&frequency=weekly",
        "Paying $25.00 a week, which is a quarter of the monthly payment, clears $1,200 at 0% a year in 48 weeks.")]
    [InlineData(
        "method=repayment&rate=0&share=50&extra1=600",
        "Borrowing $1,200 at 0% a year with an initial repayment of 50% costs $50.00 a month, and clears it in 1 year, counting the extras.")]
    [InlineData(
        "method=minimum&rate=0&share=50&floor=150", "Paying the minimum on $1,200 at 0% a year starts at $600.00 a month, and clears it in 4 months.")]
    [InlineData(
        "solve=term&payment=100&rate=12&offset=1200", "At 12% a year, paying $100 a month clears $1,200 in 1 year, counting the offset.")]
    public async Task The_sentence_says_what_the_method_does(string query, string says) =>
        (await Site.PageAsync($"/loan?amount=1200&{query}")).Text("#sentence").Should().Be(says);

    [Theory]
    [InlineData("method=flat&rate=10&term=1", "even on what you have repaid")]
    [InlineData("method=minimum&rate=0&share=50&floor=150", "Keep paying $600.00 instead, and it clears in 2 months.")]
    [InlineData("method=accelerated&rate=12&term=1&frequency=biweekly", "Against $106.62 a month for 1 year, it saves $")]
    [InlineData("rate=12&term=1&balloon=1200&offset=1200&interestOnly=11", "Keeping $1,200 in the offset account saves $144.00 of interest.")]
    [InlineData("rate=0&term=1&offset=9&extra1=100", "Paying $100 more with payment 1, with $9 in the offset account, clears it 1 month sooner")]
    [InlineData("method=principal&rate=0&term=1&newRate1=12&newRateAt1=7", "From payment 7, at 12%, the payment starts at $106.00.")]
    public async Task The_verdict_says_what_it_means_for_the_borrower(string query, string says) =>
        (await Site.PageAsync($"/loan?amount=1200&{query}")).Text(".verdict").Should().Contain(says);

    [Theory]
    [InlineData("rate=0&term=1&charge=5&fees=2%25&feesAdded=1 point&horizon=0.5", "totalCost 96 totalCharges 60 horizonCost 66 payment 101")]
    [InlineData("rate=0&term=1&charge=5", "paymentWithCharge 105 finalPayment 100")]
    [InlineData($"rate=12&term=1&{ByDay}&paymentBasis=equal", "payment 106.62")]
    [InlineData("rate=12&term=1&dayCount=30/360", "payment 106.62")]
    [InlineData("method=minimum-plus-interest&rate=12&share=10&floor=25", "payment 132")]
    [InlineData("method=minimum&rate=12&share=10&floor=5000", "payment 1212 payments 1")]
    [InlineData("method=accelerated&rate=12&term=1&frequency=biweekly", "payment 53.31 monthlyPayment 106.62")]
    public async Task The_figures_are_those_worked_by_hand(string query, string expected)
    {
        var results = (await Site.JsonAsync($"/api/loan?amount=1200&{query}"))["results"]!;
        foreach (var pair in expected.Split(' ').Chunk(2))
        {
            ((decimal)results[pair[0]]!).Should().Be(decimal.Parse(pair[1], CultureInfo.InvariantCulture), pair[0]);
        }
    }

    [Theory]
    [InlineData("method=principal&solve=rate", "solve", "sets the payment itself")]
    [InlineData("method=flat&rate=5&term=1&balloon=9", "balloon", "Clear it")]
    [InlineData("method=flat&rate=5&term=1&interestOnly=2", "interestOnly", "Clear it")]
    [InlineData("method=flat&rate=5&term=1&afterExtra=payment", "afterExtra", "end the loan sooner")]
    [InlineData("method=flat&rate=5&term=1&newRate1=6&newRateAt1=2", "newRate1", "Remove the changes")]
    [InlineData("method=flat&rate=-60&term=2", "rate", "No true rate")]
    [InlineData("method=accelerated&rate=5&term=1", "frequency", "every two weeks, or weekly")]
    [InlineData("method=accelerated&rate=5&term=3&termUnit=weeks&frequency=weekly", "term", "payments monthly")]
    [InlineData("method=minimum&rate=5&share=2&floor=0", "floor", "above 0")]
    [InlineData("method=minimum&rate=30&share=1&floor=5", "share", "higher share")]
    [InlineData("method=repayment&rate=5&share=0", "share", "higher share")]
    [InlineData("method=repayment&rate=2&share=2&newRate1=3&newRateAt1=5&newRate2=9&newRateAt2=9&newRate3=8&newRateAt3=20", "newRate2", "At 9%")]
    [InlineData("solve=amount&payment=100&rate=0&term=1&fees=1%25", "fees", "Enter a sum")]
    [InlineData("solve=amount&payment=100&rate=0&term=1&fees=1200", "fees", "would take all")]
    [InlineData("solve=amount&payment=100&rate=0&term=1&feesAdded=1200", "feesAdded", "would take all")]
    [InlineData("solve=amount&payment=0&rate=0&term=1", "payment", "borrows nothing")]
    [InlineData("rate=5&term=1&fees=-2%25", "fees", "from 0% to 100%")]
    public async Task A_refusal_names_the_input_to_blame(string query, string field, string says) =>
        (await Site.ErrorAtAsync(field, $"/loan?amount=1200&{query}")).Should().Contain(says);

    [Theory]
    [InlineData($"rate=12&term=1&{ByDay}&paymentBasis=equal", "takes the difference")]
    [InlineData("solve=term&rate=12&payment=200&paymentBasis=equal", "change nothing")]
    [InlineData("rate=12&term=1&offset=5000", "more than the loan")]
    [InlineData("solve=term&rate=12&payment=12&offset=1000", "Without the offset this loan is never paid off")]
    [InlineData("rate=12&term=1&offset=500&newRate1=9&newRateAt1=6", "lowers the new payment")]
    public async Task A_note_explains_what_may_surprise(string query, string says) =>
        (await Site.JsonAsync($"/api/loan?amount=1200&{query}")).Notes().Should().Contain(says);

    [Theory]
    [InlineData("level", "share floor", null)]
    [InlineData("principal", "share floor", null)]
    [InlineData("flat", "share floor", null)]
    [InlineData("accelerated", "share floor", null)]
    [InlineData("repayment", "term floor", "Initial repayment, a year (%)")]
    [InlineData("minimum", "term", "Of the balance (%)")]
    [InlineData("minimum-plus-interest", "term", "Of the balance (%)")]
    public async Task The_form_has_only_the_fields_that_the_method_takes(string method, string hidden, string? shareLabel)
    {
        var page = await Site.PageAsync($"/loan?amount=1200&rate=5&term=1&share=2&floor=25&frequency=weekly&method={method}");

        page.Attributes("[data-field][hidden]", "data-field").Should().Equal(hidden.Split(' '));
        page.Texts("[data-field=share]:not([hidden]) label").SingleOrDefault().Should().Be(shareLabel);
    }

    [Fact]
    public async Task The_plain_form_has_five_closed_folds_and_its_link_names_no_new_input()
    {
        var page = await Site.PageAsync("/loan?amount=1200&rate=5&term=1&method=level&paymentBasis=exact&share=2&floor=25");

        page.Texts("#calculator .fold:not([open])").Should().HaveCount(5);
        page.Attribute("#answer", "data-link").Should().Be("/loan?amount=1200&rate=5&term=1");
    }

    [Theory]
    [InlineData(
        "solve=amount&payment=100&rate=0&term=2&interestOnly=12",
        "Over 2 years at 0% a year, paying interest only and then $100 a month borrows $1,200. "
        + "The interest-only start lasts 1 year, with $0.00 of interest in the first payment.")]
    [InlineData("solve=amount&payment=100&rate=0&term=1&newRate1=8&newRateAt1=2", "if the rate never changes")]
    [InlineData($"amount=300000&rate=6&term=30&{ByDay}&paymentBasis=equal&extra1=10", "takes the difference")]
    [InlineData(
        "amount=300000&rate=12&term=30&start=2026-01-01&firstPayment=2026-01-02&paymentBasis=equal", "ends early, after 331 payments")]
    [InlineData("amount=1200&method=flat&rate=10&term=1&extra1=500", "only if the lender gives it back")]
    public async Task What_would_mislead_by_its_absence_is_said(string query, string says) =>
        (await Site.PageAsync($"/loan?{query}")).Text(".summary").Should().Contain(says);

    [Theory]
    [InlineData("amount=5000&rate=0&method=minimum-plus-interest&share=2&floor=25&newRate1=24&newRateAt1=13", "Keep paying")]
    [InlineData("amount=10000&rate=0&term=3&method=flat", "what you have repaid")]
    [InlineData("solve=amount&payment=150&rate=6&term=3&versus=solve%3Damount%26payment%3D100%26rate%3D7%26term%3D3", "cheaper")]
    public async Task What_would_be_false_is_not_said(string query, string words) =>
        (await Site.PageAsync($"/loan?{query}")).Text(".summary").Should().NotContain(words);

    [Theory]
    [InlineData("solve=term&payment=80&rate=0", "Time to clear it 1 year 3 months")]
    [InlineData("method=minimum&rate=0&share=50&floor=150", "Time to clear it 4 months")]
    [InlineData("rate=12&term=1&balloon=1200&offset=1200&interestOnly=11", "Interest saved $144.00")]
    public async Task The_pinned_figure_is_the_one_that_was_asked_about(string query, string says) =>
        string.Join(' ', (await Site.PageAsync($"/loan?amount=1200&{query}")).Texts(".headline > *")).Should().Be(says);
}
