namespace PvCalculator.Web.Calculators;

public sealed record TimeQuestion(decimal Present, decimal Goal, QuotedRate Rate)
    : IQuestion<TimeQuestion>
{
    public static Parsed<TimeQuestion> Read(Form form) =>
        from present in form.Amount(Fields.Pv)
        from goal in form.Amount(Fields.Fv)
        from rate in form.RateForOneSum(Fields.CompoundingOrSimple)
        from dayCount in form.DayCountIf(rate.CountsDays)
        select new TimeQuestion(present, goal, rate);
}
