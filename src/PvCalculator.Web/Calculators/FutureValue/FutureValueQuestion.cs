namespace PvCalculator.Web.Calculators;

public sealed record FutureValueQuestion(decimal Present, QuotedRate Rate, QuotedTerm Term)
    : IQuestion<FutureValueQuestion>
{
    public static Parsed<FutureValueQuestion> Read(Form form) =>
        from present in form.Amount(Fields.Pv)
        from rate in form.RateForOneSum()
        from term in form.TermOrDates(rate.CountsDays)
        select new FutureValueQuestion(present, rate, term);
}
