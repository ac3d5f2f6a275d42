namespace PvCalculator.Web.Calculators;

public sealed record PresentValueQuestion(FutureSum Future, QuotedRate Rate, QuotedTerm Term, decimal? Offer)
    : IQuestion<PresentValueQuestion>
{
    internal static readonly Field Fees =
        Field.Amount("fees", "fees", "50") with { SideName = new("with", "a {0} fee", "no fee") };
    internal static readonly Field OfferField = Field.Amount("offer", "offer today", "7000");

    /// <summary>Whether inflation, tax or fees change the amount that is discounted.</summary>
    public bool IsAdjusted => Future != new FutureSum(Future.Amount);

    public static Parsed<PresentValueQuestion> Read(Form form) =>
        from amount in form.Amount(Fields.Fv)
        from rate in form.RateForOneSum()
        from term in form.TermOrDates(rate.CountsDays)
        from offer in form.OptionalAmount(OfferField)
        from inflation in form.YearlyPercent(Fields.Inflation)
        from tax in form.Share(Fields.Tax)
        from fees in form.OptionalAmount(Fees).Or(0)
        let future = new FutureSum(amount) { InflationPercent = inflation, TaxPercent = tax, Fees = fees }
        select new PresentValueQuestion(future, rate, term, offer);
}
